import { closest } from 'fastest-levenshtein';
import { accepts, describeRange, type Spec, type TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { type Figure, FIGURES } from '../sim/figures.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { changedBy } from './scenario.ts';

export function nearestName(name: string, known: readonly string[]): string {
  return closest(name.slice(0, LIMITS.nameLength), known);
}

/** A tunable or a scale. */
export function figureNamed(id: string): Figure {
  const figure = FIGURES.get(id);
  if (figure) return figure;
  const byGameKey = [...TUNABLES.values()].find(({ gameKey }) => gameKey === id);
  const suggestion = byGameKey?.id ?? nearestName(id, [...FIGURES.keys()]);
  throw new InputError(`There is no tunable ${quote(id)}. Did you mean "${suggestion}"?`);
}

export function checkValue(name: string, spec: Spec, value: unknown): TunableValue {
  if (!accepts(spec, value)) throw new InputError(`"${name}" must be ${describeRange(spec)}, not ${quote(value)}.`);
  // Links and files cannot tell −0 from 0.
  return value === 0 ? 0 : value;
}

export function checkValues(values: Readonly<Record<string, unknown>>): Changes {
  return Object.fromEntries(Object.entries(values).map(([id, value]) => [id, checkValue(id, figureNamed(id), value)]));
}

export function checkChanges(values: Readonly<Record<string, unknown>>): Changes {
  return changedBy({}, checkValues(values));
}

/** A plain decimal number, or NaN: `Number` alone would read a blank as 0. */
export function parseNumber(text: string): number {
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
}

/** The page writes thousands with a comma, and many people write decimals with one. "1,200" could be either, so it stays. */
export function withDecimalPoints(text: string): string {
  return /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/.test(text) ? text : text.replaceAll(',', '.');
}

/** What to say of a text with such a comma, in words that follow the text. */
export function adviceOnCommas(text: string): string | undefined {
  return withDecimalPoints(text).includes(',') ? 'could be thousands or a decimal. Leave the comma out' : undefined;
}

/** Reads a number, a switch or a choice, as a figure takes it. */
export function parseValue(id: string, written: string): TunableValue {
  const number = parseNumber(written);
  const word = written === 'true' || written === 'false' ? written === 'true' : written;
  return checkValue(id, figureNamed(id), Number.isNaN(number) ? word : number);
}

/** Reads `id=value`. */
export function parseAssignment(text: string): Changes {
  const [, id, written] = /^\s*([^=]*?)\s*=\s*(.*?)\s*$/s.exec(text) ?? [];
  if (id === undefined) throw new InputError(`${quote(text)} should be id=value, such as penguins.flockSize=12.`);
  return { [id]: parseValue(id, written) };
}
