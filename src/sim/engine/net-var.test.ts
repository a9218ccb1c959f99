import { expect, test } from 'vitest';
import { bareWorld, record } from '../testing.ts';
import { netBool, netByte, netShortArray, netTinyByte } from './net-var.ts';

function wired(make) {
  const inst = bareWorld().spawn('thing');
  const sent = [];
  inst.world.outbox = { sendValue: (_, __, value) => sent.push(value) };
  return { variable: make(inst, 'thing.value', 'dirty'), sent, dirty: record(inst, 'dirty') };
}

test('setting sends and raises the dirty event only on a change', () => {
  const { variable, sent, dirty } = wired(netByte);
  for (const value of [0, 3, 3, 4]) variable.set(value);
  expect([sent, dirty.length]).toEqual([[3, 4], 2]);
});

test('setting locally sends nothing, and makes the next set send even the same value', () => {
  const { variable, sent, dirty } = wired(netTinyByte);
  variable.setLocal(5);
  expect([variable.value, sent, dirty]).toEqual([5, [], []]);
  variable.set(5);
  variable.set(5);
  expect([sent, dirty.length]).toEqual([[5], 1]);
});

test('arrays and flags are compared by value', () => {
  const [list, flag] = [wired(netShortArray), wired(netBool)];
  for (const value of [[], [1, 2], [1, 2]]) list.variable.set(value);
  for (const value of [false, true, true]) flag.variable.set(value);
  expect([list.sent, flag.sent]).toEqual([[[1, 2]], [true]]);
});

test.each([
  [netTinyByte, 7, 8],
  [netTinyByte, 0, 0.5],
  [netByte, 255, 256],
  [netByte, 0, -1],
  [netShortArray, [65535], [65536]],
])('%o holds %j but not %j', (make, fits, overflows) => {
  const { variable } = wired(make);
  variable.set(fits);
  expect(() => variable.set(overflows)).toThrow('holds whole numbers');
  expect(variable.value).toEqual(fits);
});
