import { withDecimalPoints } from '../../scenario/tunable-input.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';

const AMOUNT = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const part = (unit: string): string => `(?:${AMOUNT}(?:${unit}))?`;
const TIME = new RegExp(`^${part('d|days?')}${part(':|m|min|minutes?')}${part('s|sec|seconds?|')}$`);

/** Reads a time since the start, such as "5", "1:30", "2d 3:05" or "tick 150". */
export function parseTime(text: string, perDay: number): number | null {
  const typed = withDecimalPoints(text.toLowerCase().replace(/(?<!\d)\s+|\s+(?!\d)/g, ''));
  // Ticks are whole, so a comma in them can only mark thousands.
  const [, before, after] = /^ticks?([\d,]+)$|^([\d,]+)ticks?$/.exec(typed) ?? [];
  if (before ?? after) return Number((before ?? after).replaceAll(',', ''));
  const match = typed ? TIME.exec(typed) : null;
  if (!match) return null;
  const [days, minutes, seconds] = match.slice(1).map((amount) => Number(amount ?? 0));
  return Math.round(days * perDay + (60 * minutes + seconds) * TICKS_PER_SECOND);
}
