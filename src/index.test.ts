import { expect, test } from 'vitest';
import { InputError, openPreset, simulate } from './index.ts';

test('a copy of a simulation goes on by itself, to the same outcome', () => {
  const original = simulate(openPreset('ice').scenario).runTicks(100);
  const later = original.copy().runDays(0.1).outcome();
  expect(original.outcome().tick).toBe(100);
  expect(original.runTicks(1440).outcome()).toEqual(later);
});

test('bad input is an InputError that names the cause', () => {
  const onASave = { world: { kind: 'saved', fingerprint: '0123456789abcdef', name: 'Forest' } };
  expect(() => simulate({ tunables: { 'ice.slipRate': NaN } })).toThrow(
    new InputError('"ice.slipRate" must be a number from 0 to 10, not NaN.'),
  );
  expect(() => simulate(onASave)).toThrow('saved world');
  expect(() => simulate({ world: { kind: 'lab' } }).runTicks(-1)).toThrow('The number of ticks must be a whole number');
});
