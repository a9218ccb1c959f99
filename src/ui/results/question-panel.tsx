import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStore } from 'zustand';
import { count } from '../../scenario/input-error.ts';
import { isSame, type Scenario } from '../../scenario/scenario.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { filledForm, type QuestionKind, questionStore } from '../../store/studies/question-store.ts';
import { Button } from '../parts/button.tsx';
import { Proposals } from './proposals.tsx';
import { QuestionForm } from './question-form.tsx';
import { SweepResults } from './sweep-results.tsx';
import { Tornado } from './tornado.tsx';
import { useScenario } from '../hooks.ts';

const INTRODUCTIONS: Record<QuestionKind, string> = {
  ranking: 'Tries each of the game’s figures lower and higher, and ranks them by how far they move the outcome.',
  goal: 'Say what the outcome should be, and Rookery looks for small changes that give it. Goals stay in the scenario.',
  sweep: 'Runs the scenario for several values of a figure, on the same seeds, and draws how the outcome follows.',
};

function Findings({ kind, metric }: { kind: QuestionKind; metric: MetricId }): VNode | null {
  const { ranking: ranked, goal, sweep } = useStore(questionStore, (state) => state.answers);
  if (kind === 'ranking' && ranked?.found) return <Tornado {...ranked} found={ranked.found} />;
  if (kind === 'goal' && goal?.found) return <Proposals {...goal} found={goal.found} />;
  return kind === 'sweep' && sweep?.found ? <SweepResults {...sweep.found} metric={metric} /> : null;
}

/** The form, and beside it the answer to one kind of question. */
export function QuestionPanel({ kind }: { kind: QuestionKind }): VNode {
  const { form: typed, answers, running } = useStore(questionStore, (state) => state);
  const scenario = useScenario();
  const form = useMemo(() => filledForm(typed, scenario), [typed, scenario]);
  const answer = answers[kind];
  const runOf = ({ tunables, commands, seed }: Scenario): unknown[] => [tunables, commands, seed];
  const isOutdated = answer?.found && kind !== 'goal' && !isSame(runOf(scenario), runOf(answer.asked));
  return (
    <div class="split narrow-first">
      <QuestionForm kind={kind} form={form} scenario={scenario} />
      <div class="column padded stack">
        {running?.kind === kind && (
          <div class="row">
            <span>{count(running.done, 'run')} so far</span>
            <progress aria-label="Progress of this round" value={running.done / running.asked} />
            <Button onClick={running.stop}>Stop</Button>
          </div>
        )}
        {answer?.notes.map((note) => (
          <p class="problem" role="alert">
            {note}
          </p>
        ))}
        {isOutdated && <p class="problem">This was measured before your last edit.</p>}
        {!answer && <p class="quiet">{INTRODUCTIONS[kind]}</p>}
        <Findings kind={kind} metric={form.metric} />
      </div>
    </div>
  );
}
