import { quote } from '../../scenario/input-error.ts';
import type { Goal } from '../../scenario/scenario.ts';
import { parseNumber } from '../../scenario/tunable-input.ts';
import { showError } from '../../store/status-store.ts';

/** A single number stands for a range of this share on either side. */
const LEEWAY = 0.1;

/** Reads "25", "20 to 30", "20-30" or "20..30". Anything else is refused, and gives null. */
export function readTypedRange(text: string): Pick<Goal, 'low' | 'high'> | null {
  const ends = text.split(/\.\.|to|[–-]/, 3).map((end) => parseNumber(end.replace(',', '.')));
  if (ends.length > 2 || !ends.every(Number.isFinite)) {
    showError(
      'That goal was not set',
      `${quote(text)} cannot be read. Type a number, such as 25, or a range, such as 20 to 30.`,
    );
    return null;
  }
  const [low, high] =
    ends.length === 2
      ? ends.toSorted((a, b) => a - b)
      : [1 - LEEWAY, 1 + LEEWAY].map((share) => Number((share * ends[0]).toPrecision(3)));
  return { low, high };
}

export function rangeText({ low, high }: Goal): string {
  return `${low} to ${high}`;
}
