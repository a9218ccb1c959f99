import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { isSame } from '../../scenario/scenario.ts';
import type { NamedTuning } from '../../scenario/variants.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import type { Measured, OutcomeRequest } from '../../store/studies/outcome-store.ts';
import { roughly } from '../../view/words.ts';
import { withUnit } from '../results/result-words.ts';
import { watchRun } from '../results/watch-run.ts';

/** Dots take turns among so many heights, so that those of one value do not all hide each other. */
const LANES = 3;

interface DotsProps {
  readonly tuning: NamedTuning;
  readonly isPresent: boolean;
  readonly metric: MetricId;
  readonly measured: Measured | undefined;
  readonly request: OutcomeRequest;
  /** Where a value lies along the strip, as a CSS length. */
  readonly placeOf: (value: number) => string;
}

/** A dot for each run of one tuning, and a stroke at their mean. */
export function Dots({ tuning, isPresent, metric, measured, request, placeOf }: DotsProps): VNode {
  const watched = useStore(scenarioStore, (state) => state.watched);
  const runs = (measured?.values ?? []).flatMap((value, i) =>
    value === undefined ? [] : { value, seed: request.scenario.seed + i },
  );
  const sorted = runs.toSorted((a, b) => a.value - b.value);
  const tunables = isPresent ? null : tuning.tunables;
  const extremes = new Map([
    [0, ', the lowest'],
    [sorted.length - 1, ', the highest'],
  ]);
  return (
    <div
      class={tuning.key === 'baseline' ? 'dots baseline' : 'dots'}
      role="group"
      aria-label={`Runs of ${tuning.name}`}
    >
      {measured?.summary && <i style={{ left: placeOf(measured.summary.mean) }} />}
      {sorted.map(({ value, seed }, rank) => {
        const label = `Seed ${seed}: ${withUnit(roughly(value), metric)}${extremes.get(rank) ?? ''}`;
        const title = `${tuning.name} · ${METRICS[metric].label} · ${label}`;
        return (
          <button
            key={seed}
            type="button"
            class={extremes.has(rank) ? 'extreme' : undefined}
            style={{ left: placeOf(value), '--lane': extremes.has(rank) ? 1 : rank % LANES }}
            tabIndex={extremes.has(rank) ? 0 : -1}
            aria-label={label}
            aria-current={watched?.seed === seed && isSame(watched.tunables, tunables)}
            data-tip={`${tuning.name}. ${label}.\nClick to watch it.`}
            onClick={() => void watchRun({ seed, tunables, title }, metric, request.days)}
          />
        );
      })}
    </div>
  );
}
