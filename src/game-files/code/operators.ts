import { isTruthy, Table, Unknown, type Value } from './values.ts';

const LONGEST_TEXT = 10_000;

const ON_NUMBERS: Readonly<Record<string, ((a: number, b: number) => number | boolean) | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a - Math.floor(a / b) * b,
  '^': power,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

/** As C has it, which differs from JavaScript for a base of 1. */
export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

/** Other numbers are printed differently from machine to machine. */
export function asText(value: Value): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isInteger(value) && Math.abs(Number(value)) < 1e14 && !Object.is(value, -0) ? String(value) : undefined;
}

/** Undefined where the result is not known. */
export function binary(operator: string, left: Value, right: Value): Value | undefined {
  if (left instanceof Unknown || right instanceof Unknown) return undefined;
  if (operator === '==' || operator === '~=') return (left === right) === (operator === '==');
  if (operator !== '..')
    return typeof left === 'number' && typeof right === 'number' ? ON_NUMBERS[operator]?.(left, right) : undefined;
  const [start, end] = [left, right].map(asText);
  return start !== undefined && end !== undefined && start.length + end.length <= LONGEST_TEXT
    ? start + end
    : undefined;
}

export function unary(operator: string, value: Value): Value | undefined {
  if (value instanceof Unknown) return undefined;
  if (operator === 'not') return !isTruthy(value);
  if (operator === '-') return typeof value === 'number' ? -value : undefined;
  if (value instanceof Table) return value.list()?.length;
  return typeof value === 'string' ? value.length : undefined;
}
