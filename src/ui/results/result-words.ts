import type { Estimate, Summary } from '../../experiments/statistics.ts';
import type { Difference } from '../../experiments/verdicts.ts';
import type { Goal } from '../../scenario/scenario.ts';
import { clamp } from '../../sim/engine/maths.ts';
import { DT } from '../../sim/engine/time.ts';
import type { TunableValue } from '../../sim/engine/tunables.ts';
import { type Changes, Tuning } from '../../sim/engine/tuning.ts';
import type { Figure, FigureChange } from '../../sim/figures.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { numberText, placesFor, roughly, valueText } from '../../view/words.ts';

/** The places that a margin leaves worth showing. */
function placesWithin({ mean, margin }: Estimate): number {
  if (!margin) return placesFor(mean);
  return clamp(1 - Math.floor(Math.log10(margin * 3)), 0, placesFor(mean) + 1);
}

export function meanText(estimate: Estimate): string {
  return numberText(estimate.mean, placesWithin(estimate));
}

export function withMargin(estimate: Estimate): string {
  const { margin } = estimate;
  return meanText(estimate) + (margin ? ` ± ${numberText(margin, placesWithin(estimate))}` : '');
}

export function signedWithMargin(change: Estimate): string {
  return (change.mean > 0 ? '+' : '') + withMargin(change).replace('-', '−');
}

export function withUnit(text: string, metric: MetricId): string {
  return [text, METRICS[metric].unit ?? []].flat().join(' ');
}

export function spreadText({ seeds, p10, p90 }: Summary): string {
  return `The mean of ${seeds} runs. 8 in 10 gave ${roughly(p10)} to ${roughly(p90)}.`;
}

export function rangeText({ low, high }: Goal): string {
  return `${low} to ${high}`;
}

export const DIFFERENCE_WORDS: Record<Difference, string> = {
  real: 'a real change',
  small: 'too small to see',
  none: 'no change',
  unsure: 'not yet sure',
};

/** A length of game time, in the unit that suits it. */
export function daysText(days: number, tuning: Changes): string {
  if (days >= 1) return `${numberText(days, 1)} ${days === 1 ? 'day' : 'days'}`;
  const seconds = days * ticksPerDay(new Tuning(tuning)) * DT;
  return seconds >= 120 ? `${numberText(seconds / 60, 1)} min` : `${numberText(seconds, 0)} s`;
}

export function figureText(changed: Figure, value: TunableValue): string {
  const unit = 'unit' in changed ? changed.unit : undefined;
  if (!unit) return valueText(value);
  return valueText(value) + (unit === '×' ? unit : ` ${unit}`);
}

/** Such as "Trail width 1.5×". */
export function changeText({ figure, to }: FigureChange): string {
  return `${figure.label} ${figureText(figure, to)}`;
}
