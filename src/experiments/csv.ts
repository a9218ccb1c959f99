import { METRIC_IDS } from '../sim/metrics.ts';
import type { Row, Sweep } from './sweep.ts';

/** Quotes what needs it, and marks text that a spreadsheet would run as a formula. */
export function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function line(cells: readonly (string | number)[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

export function csvHeader({ axes }: Sweep): string {
  return line([...axes.map(({ id }) => id), 'seed', 'tick', ...METRIC_IDS, 'hash', 'scenario']);
}

export function csvRow({ scenario }: Sweep, { values, seed, tick, metrics, hash }: Row): string {
  return line([...values, seed, tick, ...METRIC_IDS.map((id) => metrics[id]), hash, scenario.name]);
}
