import type { TunableValue } from '../sim/engine/tunables.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import type { Row, Sweep } from './sweep.ts';

/** Quotes what needs it, and marks text that a spreadsheet would run as a formula. */
export function csvCell(value: TunableValue): string {
  if (typeof value !== 'string') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function line(cells: readonly TunableValue[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** Programs count on the first release's columns, so later metrics go after all of them. */
const EARLY_METRICS = METRIC_IDS.slice(0, METRIC_IDS.indexOf('stormExposure') + 1);
const LATE_METRICS = METRIC_IDS.slice(EARLY_METRICS.length);

export function csvHeader({ axes }: Sweep): string {
  return line([...axes.map(({ id }) => id), 'seed', 'tick', ...EARLY_METRICS, 'hash', 'scenario', ...LATE_METRICS]);
}

export function csvRow({ scenario }: Sweep, { values, seed, tick, metrics, hash }: Row): string {
  const valuesOf = (ids: readonly MetricId[]): number[] => ids.map((id) => metrics[id]);
  return line([...values, seed, tick, ...valuesOf(EARLY_METRICS), hash, scenario.name, ...valuesOf(LATE_METRICS)]);
}
