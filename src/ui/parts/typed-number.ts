import { quote } from '../../scenario/input-error.ts';
import { parseNumber } from '../../scenario/tunable-input.ts';
import { showError } from '../../store/page/status-store.ts';

/** Reads a decimal point or a decimal comma. Anything else is refused, and gives null. */
export function readTypedNumber(label: string, text: string): number | null {
  const typed = text.trim().replace('−', '-');
  const isAmbiguous = /^[1-9]\d{0,2},000$/.test(typed);
  const value = parseNumber(typed.replace(',', '.'));
  if (Number.isFinite(value) && !isAmbiguous) return value;
  const fault = isAmbiguous
    ? 'could be thousands or a decimal. Leave the comma out'
    : 'is not a number. Type one such as 12 or 0.7';
  showError(`${label} was not changed`, `${quote(text)} ${fault}.`);
  return null;
}
