import type { VNode } from 'preact';
import { count } from '../../scenario/input-error.ts';
import { isSame } from '../../scenario/scenario.ts';
import { METRICS } from '../../sim/metrics.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { studyStore } from '../../store/studies.ts';
import { Button } from '../parts/button.tsx';
import { withMargin } from '../sweep/sweep-results.tsx';
import { useStore } from '../use-store.ts';
import { GoalForm } from './goal-form.tsx';
import { Proposals } from './proposals.tsx';
import { Tornado } from './tornado.tsx';
import { rangeText } from './typed-goal.ts';

const INTRODUCTION =
  'Say what you want, such as 25 penguins met, and Rookery finds values that give it. Or ask which of the game’s figures matter. Goals stay in the scenario and its link.';

function Answers(): VNode {
  const { answer, asked, progress, notes } = useStore(studyStore, (state) => state);
  const { tunables } = useStore(scenarioStore, ({ scenario }) => scenario);
  const isOutdated = answer && answer.kind !== 'solution' && !isSame(tunables, asked?.tunables);
  return (
    <div class="column padded stack">
      {progress && (
        <div class="row">
          <span>{count(progress.done, 'run')} so far</span>
          <progress aria-label="Progress of this round" value={progress.done / progress.asked} />
          <Button onClick={progress.cancel}>Stop</Button>
        </div>
      )}
      {notes.map((note) => (
        <p class="problem" role="alert">
          {note}
        </p>
      ))}
      {isOutdated && <p class="problem">You have changed the tuning since this was measured.</p>}
      {!answer && !progress && <p class="quiet">{INTRODUCTION}</p>}
      {answer?.kind === 'ranking' && <Tornado {...answer} />}
      {answer?.kind === 'solution' && asked && <Proposals solution={answer.solution} asked={asked} />}
      {answer?.kind === 'present' && (
        <p role="status">
          {METRICS[answer.metric].label} is {withMargin(answer.value)} now. Type what it should be.
        </p>
      )}
      {answer?.kind === 'check' &&
        answer.check.goals.map((goal) => (
          <p class={goal.met ? '' : 'problem'} role="status">
            {METRICS[goal.metric].label} is {withMargin(goal)}, which is {goal.met ? 'within' : 'outside'}{' '}
            {rangeText(goal)}.
          </p>
        ))}
    </div>
  );
}

export function GoalsPanel(): VNode {
  return (
    <div class="split narrow-first">
      <GoalForm />
      <Answers />
    </div>
  );
}
