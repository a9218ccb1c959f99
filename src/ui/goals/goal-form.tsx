import { X } from 'lucide';
import type { VNode } from 'preact';
import { GAME_FIGURES } from '../../experiments/candidates.ts';
import { METRIC_IDS, METRICS, metricTitle } from '../../sim/metrics.ts';
import { groupOf, tunableWithId } from '../../sim/tuning.ts';
import { mainRun, playbackStore } from '../../store/playback-store.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import {
  checkPresentTuning,
  chosenMetric,
  daysFor,
  findWhatMatters,
  getMeThere,
  setGoals,
  studyStore,
} from '../../store/studies.ts';
import { Button } from '../parts/button.tsx';
import { NumberField, Select, TextField } from '../parts/fields.tsx';
import { useStore } from '../use-store.ts';
import { rangeText, readTypedRange } from './typed-goal.ts';

export const METRIC_CHOICES = METRIC_IDS.map((value) => ({ value, label: metricTitle(METRICS[value]) }));
const FIGURE_CHOICES = GAME_FIGURES.map((figure) => ({
  value: figure.id,
  label: figure.label,
  group: groupOf(figure).title,
}));

function Chip({ text, onRemove }: { text: string; onRemove: () => void }): VNode {
  return (
    <li class="row spread">
      <span>{text}</span>
      <Button icon={X} label={`Remove: ${text}`} onClick={onRemove} />
    </li>
  );
}

export function GoalForm(): VNode {
  const { seeds, use } = useStore(studyStore, (state) => ({
    seeds: state.seeds,
    use: state.use,
    metric: state.metric,
    days: state.days,
  }));
  const { goals = [] } = useStore(scenarioStore, ({ scenario }) => scenario);
  const [run] = useStore(playbackStore, (state) => [mainRun(state)]);
  const metric = chosenMetric();
  const own = goals.find((goal) => goal.metric === metric);
  const others = goals.filter((goal) => goal !== own);
  const setRange = (text: string): void => {
    const range = text.trim() ? readTypedRange(text) : undefined;
    if (range !== null) setGoals(range ? [...others, { ...own, metric, ...range }] : others);
  };
  const setDays = (days: number): void => {
    studyStore.setState({ days });
    setGoals(goals);
  };
  return (
    <div class="scroll padded stack sweep-form goal-form">
      <Select
        label="Measure"
        value={metric}
        choices={METRIC_CHOICES}
        onChange={(value) => studyStore.setState({ metric: value })}
      />

      <TextField
        label="Should be"
        placeholder="25, or 20 to 30"
        value={own ? rangeText(own) : ''}
        onChange={setRange}
      />
      {others.length > 0 && (
        <ul aria-label="Other goals">
          {others.map((goal) => (
            <Chip
              text={`${METRICS[goal.metric].label}: ${rangeText(goal)}`}
              onRemove={() => setGoals(goals.filter((each) => each !== goal))}
            />
          ))}
        </ul>
      )}
      <div class="row">
        <Button
          primary
          disabled={!run}
          tip="Proposes small changes that meet every goal"
          onClick={() => void getMeThere()}
        >
          Get me there
        </Button>
        <Button
          disabled={!run}
          tip="What the present tuning gives, and whether that meets the goals"
          onClick={() => void checkPresentTuning()}
        >
          Check
        </Button>
        <Button
          disabled={!run}
          tip="Ranks the game’s figures by how far each moves it"
          onClick={() => void findWhatMatters(metric)}
        >
          What matters?
        </Button>
      </div>
      <div class="row">
        <NumberField label="After days" value={daysFor(goals)} onChange={setDays} />
        <NumberField label="Seeds" value={seeds} onChange={(value) => studyStore.setState({ seeds: value })} />
      </div>
      <Select
        label="May change"
        value=""
        choices={[
          { value: '', label: use.length > 0 ? 'Only these, and…' : 'Any figure' },
          ...FIGURE_CHOICES.filter(({ value }) => !use.includes(value)),
        ]}
        onChange={(id) => studyStore.setState({ use: [...use, id] })}
      />
      <ul>
        {use.map((id) => (
          <Chip
            text={tunableWithId(id).label}
            onRemove={() => studyStore.setState({ use: use.filter((each) => each !== id) })}
          />
        ))}
      </ul>
    </div>
  );
}
