import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { explainZero } from '../../experiments/run-length.ts';
import { count } from '../../scenario/input-error.ts';
import { type NamedTuning, presentTuning, tuningsOf } from '../../scenario/variants.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { showError } from '../../store/page/status-store.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { calendarOf } from '../../store/studies/outcome-metrics.ts';
import { type Measured, measuredIn, type OutcomeRequest, outcomeStore } from '../../store/studies/outcome-store.ts';
import { capitalised, roughly } from '../../view/words.ts';
import { useScenario } from '../hooks.ts';
import { TextField } from '../parts/fields.tsx';
import { FromTo } from '../parts/from-to.tsx';
import {
  daysText,
  DIFFERENCE_WORDS,
  meanText,
  rangeText,
  signedWithMargin,
  withUnit,
} from '../results/result-words.ts';
import { Dots } from './dots.tsx';

type Questions = typeof import('../../store/studies/questions.ts');

function ask(question: (questions: Questions) => Promise<void>): void {
  import('../../store/studies/questions.ts').then(question, (error) => showError('That cannot be asked now', error));
}

function verdictText(metric: MetricId, measured: Measured | undefined, isBaseline: boolean): string {
  if (!measured?.summary) return 'Measuring…';
  const { change, changeMargin, difference, p10, p90, seeds } = measured.summary;
  if (!measured.isJudged) return `Measuring: ${count(seeds, 'run')}…`;
  if (measured.values.every((value) => value === measured.values[0]) && isBaseline) return 'The same in every run';
  const isCount = measured.values.every(Number.isInteger);
  const [low, high] = [p10, p90].map((value) => roughly(isCount ? Math.round(value) : value));
  if (isBaseline) return `Most runs: ${low} to ${withUnit(high, metric)}`;
  if (difference === 'none') return 'No change in any run';
  if (difference === 'small') return 'Too small to see';
  return `${capitalised(DIFFERENCE_WORDS[difference])}: ${withUnit(signedWithMargin({ mean: change, margin: changeMargin }), metric)}`;
}

interface OutcomeProps {
  readonly metric: MetricId;
  readonly request: OutcomeRequest;
  /** The baseline, and the present tuning if that is another. */
  readonly tunings: readonly NamedTuning[];
}

function OutcomeRow({ metric, request, tunings }: OutcomeProps): VNode {
  const { measurements, isSettled } = useStore(outcomeStore);
  const isDragging = useStore(scenarioStore, ({ draft }) => draft !== null);
  const goal = useScenario().goals?.find((each) => each.metric === metric);
  const { label, help } = METRICS[metric];
  // While a control is held, what was measured is not of the tuning on screen.
  const columns = tunings.map(({ key, tunables }) =>
    isDragging && key !== 'baseline' ? undefined : measuredIn(measurements, tunables, metric),
  );
  const present = columns.at(-1);
  const values = columns.flatMap((column) => column?.values ?? []).filter((value) => value !== undefined);
  const ends = [...values, ...(goal ? [goal.low, goal.high] : [])];
  const least = Math.min(...ends);
  const span = Math.max(...ends) - least;
  const placeOf = (value: number): string => `${span > 0 ? (100 * (value - least)) / span : 50}%`;
  const means = columns.map((column) => (column?.summary ? meanText(column.summary) : '…'));
  const isZero = isSettled && values.every((value) => value === 0);
  return (
    <section
      class={present?.isJudged ? 'outcome' : 'outcome open'}
      aria-label={label}
      data-outcome={metric}
      data-settled={isSettled && !isDragging ? 'true' : undefined}
    >
      <div class="row spread">
        <strong data-tip={help}>{label}</strong>
        <FromTo from={means.at(-2)} to={withUnit(means[means.length - 1], metric)} />
      </div>
      {isZero ? (
        <p class="quiet zero">
          {explainZero(calendarOf(request.scenario), metric, request.days).replace(`"${label}" is `, '')}
        </p>
      ) : (
        <div class="strips">
          {goal && (
            <span class="goal" style={{ left: placeOf(goal.low), right: `calc(100% - ${placeOf(goal.high)})` }} />
          )}
          {tunings.map((tuning, i) => (
            <Dots
              tuning={tuning}
              isPresent={i === tunings.length - 1}
              metric={metric}
              measured={columns[i]}
              request={request}
              placeOf={placeOf}
            />
          ))}
        </div>
      )}
      <div class="row">
        <span class={`verdict ${present?.isJudged ? present.summary?.difference : ''}`}>
          {!isZero && verdictText(metric, present, tunings.length === 1 && !isDragging)}
        </span>
        <button
          type="button"
          class="link"
          aria-label={`What matters for: ${label}`}
          onClick={() => ask(({ askWhatMatters }) => askWhatMatters(metric))}
        >
          What matters?
        </button>
        <span data-tip="Type half, 25, or 20 to 30, and Rookery looks for changes that give it">
          <TextField
            label={`Goal for: ${label}`}
            bare
            placeholder="Goal…"
            value={goal ? rangeText(goal) : ''}
            onChange={(text) => ask(({ setGoal }) => setGoal(metric, text))}
          />
        </span>
      </div>
    </section>
  );
}

/** What follows from the present tuning, beside the baseline. */
export function Outcomes(): VNode {
  const { request, measurements, problem } = useStore(outcomeStore);
  const scenario = useStore(scenarioStore, (state) => state.draft ?? state.scenario);
  if (!request)
    return <p class="quiet padded outcomes">Nothing that is measured moves in this scene. Judge it by eye.</p>;
  const [baseline] = tuningsOf(scenario);
  const present = presentTuning(scenario);
  const tunings = present.key === 'baseline' ? [baseline] : [baseline, present];
  const seeds = measuredIn(measurements, present.tunables, request.metrics[0])?.summary?.seeds;
  return (
    <div class="outcomes" role="group" aria-label="Outcomes">
      {request.metrics.map((metric) => (
        <OutcomeRow key={metric} metric={metric} request={request} tunings={tunings} />
      ))}
      {problem && <p class="problem padded">{problem}</p>}
      <p class="quiet footnote">
        Means of {seeds ? count(seeds, 'run') : 'runs'} of {daysText(request.days, scenario.tunables)}. A dot is a run:
        click to watch it.
      </p>
    </div>
  );
}
