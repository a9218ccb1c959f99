import { Plus, X } from 'lucide';
import type { VNode } from 'preact';
import { GAME_FIGURES } from '../../experiments/candidates.ts';
import type { Steps } from '../../experiments/sweep.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { FIGURES, figureWithId, type NumberFigure } from '../../sim/figures.ts';
import { METRIC_IDS, METRICS, metricTitle } from '../../sim/metrics.ts';
import { groupOf } from '../../sim/tuning.ts';
import { type FilledForm, fillForm, type QuestionKind, suggestRange } from '../../store/studies/question-store.ts';
import { askWhatMatters, removeGoal, runSweep, setGoal, solveGoals } from '../../store/studies/questions.ts';
import { Button } from '../parts/button.tsx';
import { type Choice, NumberField, Select, TextField } from '../parts/fields.tsx';
import { rangeText } from './result-words.ts';

const METRIC_CHOICES = METRIC_IDS.map((value) => ({ value, label: metricTitle(METRICS[value]) }));
const NUMBER_FIGURES = [...FIGURES.values()].filter((each): each is NumberFigure => 'min' in each);

function choicesOf(figures: readonly NumberFigure[]): Choice<NumberFigure>[] {
  return figures.map((value) => ({ value, label: value.label, group: groupOf(value).title }));
}

interface FieldsProps {
  readonly form: FilledForm;
  readonly scenario: Scenario;
}

function Chip({ text, onRemove }: { text: string; onRemove: () => void }): VNode {
  return (
    <div class="row spread">
      <span>{text}</span>
      <Button icon={X} label={`Remove: ${text}`} onClick={onRemove} />
    </div>
  );
}

function GoalFields({ form: { metric, use }, scenario: { goals = [] } }: FieldsProps): VNode {
  const own = goals.find((goal) => goal.metric === metric);
  const anyFigure = { value: null, label: use.length > 0 ? 'Only these, and…' : 'Any figure' };
  return (
    <>
      <TextField
        label="Should be"
        placeholder="half, 25, or 20 to 30"
        value={own ? rangeText(own) : ''}
        onChange={(text) => void setGoal(metric, text)}
      />
      {goals
        .filter((goal) => goal !== own)
        .map((goal) => (
          <Chip text={`${METRICS[goal.metric].label}: ${rangeText(goal)}`} onRemove={() => removeGoal(goal.metric)} />
        ))}
      <Select<NumberFigure | null>
        label="May change"
        value={null}
        choices={[anyFigure, ...choicesOf(GAME_FIGURES.filter(({ id }) => !use.includes(id)))]}
        onChange={(chosen) => chosen && fillForm({ use: [...use, chosen.id] })}
      />
      {use.map((id) => (
        <Chip text={figureWithId(id).label} onRemove={() => fillForm({ use: use.filter((each) => each !== id) })} />
      ))}
    </>
  );
}

function RangeFields({ form: { ranges }, scenario: { tunables }, index }: FieldsProps & { index: number }): VNode {
  const range = ranges[index];
  const set = (next: Steps): void => fillForm({ ranges: ranges.with(index, next) });
  const [other] = GAME_FIGURES.filter(({ id, group }) => id !== range.id && group === figureWithId(range.id).group);
  const addSecond = (): void => fillForm({ ranges: [range, suggestRange(other ?? GAME_FIGURES[0], tunables)] });
  return (
    <div role="group" aria-label={index === 0 ? 'First figure' : 'Second figure'} class="stack">
      <div class="row">
        <Select
          label={index === 0 ? 'Vary' : 'And'}
          value={figureWithId(range.id) as NumberFigure}
          choices={choicesOf(NUMBER_FIGURES)}
          onChange={(chosen) => set(suggestRange(chosen, tunables))}
        />
        {ranges.length === 1 ? (
          <Button icon={Plus} label="Vary a second figure" onClick={addSecond} />
        ) : (
          <Button icon={X} label="Stop varying this" onClick={() => fillForm({ ranges: ranges.toSpliced(index, 1) })} />
        )}
      </div>
      <div class="row">
        <NumberField label="From" value={range.from} onChange={(from) => set({ ...range, from })} />
        <NumberField label="To" value={range.to} onChange={(to) => set({ ...range, to })} />
        <NumberField label="Steps" value={range.steps} onChange={(steps) => set({ ...range, steps })} />
      </div>
    </div>
  );
}

const ASKING: Record<QuestionKind, { readonly label: string; ask(form: FilledForm): Promise<void> }> = {
  ranking: { label: 'Rank the figures', ask: ({ metric }) => askWhatMatters(metric) },
  goal: { label: 'Find changes', ask: solveGoals },
  sweep: { label: 'Run the sweep', ask: runSweep },
};

export function QuestionForm({ kind, ...props }: FieldsProps & { kind: QuestionKind }): VNode {
  const { form, scenario } = props;
  return (
    <div class="scroll padded stack question-form">
      <Select
        label="Outcome"
        value={form.metric}
        choices={METRIC_CHOICES}
        onChange={(metric) => fillForm({ metric })}
      />
      {kind === 'goal' && <GoalFields {...props} />}
      {kind === 'sweep' && form.ranges.map((_, index) => <RangeFields {...props} index={index} />)}
      <div class="row">
        <NumberField label="Days" value={form.days} onChange={(days) => fillForm({ days })} />
        <NumberField label="Seeds" value={form.seeds} onChange={(seeds) => fillForm({ seeds })} />
      </div>
      <Button primary disabled={kind === 'goal' && !scenario.goals} onClick={() => void ASKING[kind].ask(form)}>
        {ASKING[kind].label}
      </Button>
    </div>
  );
}
