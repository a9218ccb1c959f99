import { quote } from '../../scenario/input-error.ts';
import { adviceOnCommas, parseNumber, withDecimalPoints } from '../../scenario/tunable-input.ts';
import { showError } from '../../store/page/status-store.ts';

/** Reads a decimal point or a decimal comma. Anything else is refused, and gives null. */
export function readTypedNumber(label: string, text: string): number | null {
  const value = parseNumber(withDecimalPoints(text).replace('−', '-'));
  if (Number.isFinite(value)) return value;
  const fault = adviceOnCommas(text) ?? 'is not a number. Type one such as 12 or 0.7';
  showError(`${label} was not changed`, `${quote(text)} ${fault}.`);
  return null;
}
