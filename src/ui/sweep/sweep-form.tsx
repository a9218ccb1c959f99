import { Plus, X } from 'lucide';
import type { VNode } from 'preact';
import type { Range } from '../../experiments/sweep.ts';
import { clamp } from '../../sim/engine/maths.ts';
import type { NumberSpec } from '../../sim/engine/tunables.ts';
import { TUNABLE_GROUPS, TUNABLES, valueOf, type Tunable } from '../../sim/tuning.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { startSweep, sweepDays, sweepStore } from '../../store/sweeps.ts';
import { MOST_WORKERS } from '../../store/worker-pool.ts';
import { METRIC_CHOICES } from '../goals/goal-form.tsx';
import { Button } from '../parts/button.tsx';
import { NumberField, Select, TextField } from '../parts/fields.tsx';
import { readTypedNumber } from '../parts/typed-number.ts';
import { useRuns, useStore } from '../use-store.ts';

type NumberTunable = Tunable & NumberSpec;

const NUMBERS = [...TUNABLES.values()].filter((tunable): tunable is NumberTunable => 'min' in tunable);
const TUNABLE_CHOICES = NUMBERS.map(({ id, label, group }) => ({
  value: id,
  label,
  group: TUNABLE_GROUPS.find((each) => each.id === group)?.title,
}));
const WORKER_CHOICES = Array.from({ length: MOST_WORKERS }, (_, i) => ({ value: i + 1, label: String(i + 1) }));
const SUGGESTED_STEPS = 5;

/** From half the present value to one and a half times it. */
function suggestRange(id: string): Range {
  const tunable = NUMBERS.find((each) => each.id === id) ?? NUMBERS[0];
  const { min, max, whole } = tunable;
  const present = Number(valueOf(scenarioStore.getState().scenario.tunables, tunable));
  const tidy = (value: number): number => clamp(whole ? Math.round(value) : Number(value.toPrecision(2)), min, max);
  const [from, to] = present === 0 ? [min, max] : [tidy(present * 0.5), tidy(present * 1.5)];
  return { id, from, to, steps: whole ? Math.min(SUGGESTED_STEPS, to - from + 1) : SUGGESTED_STEPS };
}

function RangeFields({ ranges, index }: { ranges: readonly Range[]; index: number }): VNode {
  const range = ranges[index];
  const set = (next: Range): void => sweepStore.setState({ ranges: ranges.with(index, next) });
  return (
    <div role="group" aria-label={index === 0 ? 'First tunable' : 'Second tunable'} class="stack">
      <div class="row">
        <Select
          label={index === 0 ? 'Vary' : 'And'}
          value={range.id}
          choices={TUNABLE_CHOICES}
          onChange={(id) => set(suggestRange(id))}
        />
        {ranges.length === 1 ? (
          <Button
            icon={Plus}
            label="Vary a second tunable"
            onClick={() =>
              sweepStore.setState({
                ranges: [range, suggestRange(NUMBERS.find(({ id }) => id !== range.id)?.id ?? '')],
              })
            }
          />
        ) : (
          <Button
            icon={X}
            label="Stop varying this"
            onClick={() => sweepStore.setState({ ranges: ranges.toSpliced(index, 1) })}
          />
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

export function SweepForm(): VNode {
  const { ranges, seeds, metric, target, workers, cancel } = useStore(sweepStore, (state) => state);
  // The usual length follows the plan of the run.
  useRuns();
  const set = sweepStore.setState;
  return (
    <div class="scroll padded stack sweep-form">
      {ranges.map((_, index) => (
        <RangeFields ranges={ranges} index={index} />
      ))}
      <div class="row">
        <NumberField label="Days" value={sweepDays()} onChange={(value) => set({ days: value })} />
        <NumberField label="Seeds" value={seeds} onChange={(value) => set({ seeds: value })} />
        <Select
          label="Workers"
          value={workers}
          choices={WORKER_CHOICES}
          onChange={(value) => set({ workers: value })}
        />
      </div>
      <div class="row">
        <Select
          label="Measure"
          value={metric}
          choices={METRIC_CHOICES}
          onChange={(value) => set({ metric: value, target: null })}
        />
        <TextField
          label="Target"
          inputMode="decimal"
          placeholder="none"
          value={String(target ?? '')}
          onChange={(text) => set({ target: text.trim() === '' ? null : (readTypedNumber('Target', text) ?? target) })}
        />
      </div>
      {cancel ? (
        <Button onClick={cancel}>Cancel the sweep</Button>
      ) : (
        <Button primary onClick={() => void startSweep()}>
          Run the sweep
        </Button>
      )}
    </div>
  );
}
