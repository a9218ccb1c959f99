import * as v from 'valibot';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';

export function numberFrom(min: number, max: number): v.GenericSchema<number> {
  const range = `must be a number from ${min} to ${max}`;
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  return v.pipe(
    v.number(range),
    v.minValue(min, range),
    v.maxValue(max, range),
    v.transform((value) => value + 0),
  );
}

export function wholeFrom(min: number, max: number): v.GenericSchema<number> {
  const range = `must be a whole number from ${min} to ${max}`;
  return v.pipe(v.number(range), v.integer(range), v.minValue(min, range), v.maxValue(max, range));
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return v.picklist(options, `must be one of ${options.join(', ')}`);
}

/** The length is checked first, so that an absurd list is refused without being read. */
export function listOf<S extends v.GenericSchema>(
  item: S,
  most: number,
  least = 0,
): v.GenericSchema<unknown, v.InferOutput<S>[]> {
  const size = `must be a list of ${least > 0 ? `${least} to` : 'at most'} ${most.toLocaleString('en-US')}`;
  const fits = (list: unknown): boolean => Array.isArray(list) && list.length >= least && list.length <= most;
  return v.pipe(v.custom<unknown[]>(fits, size), v.array(item));
}

const NAME_RULE = `must be text of 1 to ${LIMITS.nameLength} characters`;
/** Names tie commands together, so an accent must be the same however it was typed. */
export const Name = v.pipe(
  v.string(NAME_RULE),
  v.normalize(),
  v.nonEmpty(NAME_RULE),
  v.maxLength(LIMITS.nameLength, NAME_RULE),
);
const NOTE_RULE = `must be text of at most ${LIMITS.noteLength.toLocaleString('en-US')} characters`;

export const Note = v.pipe(v.string(NOTE_RULE), v.maxLength(LIMITS.noteLength, NOTE_RULE));

export const Fingerprint = v.pipe(v.string(), v.regex(/^[0-9a-f]{16}$/, 'must be 16 hexadecimal digits'));
export const Flag = v.boolean('must be true or false');
export const Coordinate = numberFrom(-LIMITS.coordinate, LIMITS.coordinate);
export const Tick = wholeFrom(0, LIMITS.tick);
export const Seed = wholeFrom(0, Number.MAX_SAFE_INTEGER);
export const Table = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be an object of names and values',
);

function describe(issue: v.BaseIssue<unknown>, subject: string): string {
  const path = issue.path?.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('') ?? '';
  const where = path
    ? `In ${subject}, ${quote(path.replace(/^\./, ''))}`
    : subject.replace(/^./, (first) => first.toUpperCase());
  if (issue.expected === 'never') return `${where} is not a known field. Check its spelling, or remove it.`;
  if (issue.input === undefined) return `${where} is missing.`;
  const rule = issue.message.startsWith('must') ? issue.message : `must be ${issue.expected}`;
  const found = Array.isArray(issue.input)
    ? `a list of ${issue.input.length.toLocaleString('en-US')}`
    : quote(issue.input);
  return `${where} ${rule}, not ${found}.`;
}

export function validate<S extends v.GenericSchema>(schema: S, input: unknown, subject: string): v.InferOutput<S> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (!result.success) throw new InputError(describe(result.issues[0], subject));
  return result.output;
}
