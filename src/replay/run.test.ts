import { expect, test } from 'vitest';
import { MEGABYTE } from '../scenario/limits.ts';
import { openPreset } from '../scenario/presets.ts';
import { withCommands } from '../scenario/scenario.ts';
import { planOf } from '../scenario/testing.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import { measure } from '../sim/metrics.ts';
import { iceLog } from '../sim/systems/ice/slippery-feet.ts';
import { forecastCalendar } from './calendar-forecast.ts';
import { EventLog } from './event-log.ts';
import { traceLab } from './lab-curves.ts';
import { worldAt } from './outcome.ts';
import { Run } from './run.ts';

const { scenario } = openPreset('default');
const plan = planOf(scenario);
const everything = (run) => run.log.latest(Infinity, () => true, Infinity);

test('copies stay under their cap, and seeking still arrives at the straight run', () => {
  const run = new Run(plan, 2 * MEGABYTE);
  run.lookAhead(100_000);
  expect(run.checkpoints.bytes).toBeGreaterThan(MEGABYTE / 2);
  expect(run.checkpoints.bytes).toBeLessThanOrEqual(2 * MEGABYTE);
  for (const tick of [70_001, 3, 28_800]) {
    run.seek(tick);
    expect(hashWorld(run.world)).toBe(hashWorld(worldAt(plan, tick)));
  }
});

test('a jump that runs out of time leaves the playhead where it was', () => {
  const run = new Run(plan);
  expect([run.seek(50_000, () => true), run.world.tick, run.reached]).toEqual([false, 0, 10]);
});

test('a new command keeps what was recorded before it, and ends with the record of a fresh run', () => {
  const earlier = new Run(plan);
  earlier.lookAhead(20_000);
  const edited = planOf(withCommands(scenario, [{ tick: 9600, type: 'setSeason', season: 'spring' }]));
  const [kept, fresh] = [new Run(edited, undefined, earlier), new Run(edited)];
  expect(kept.reached).toBe(4800);
  for (const run of [kept, fresh]) run.seek(20_000);
  expect([hashWorld(kept.world), everything(kept)]).toEqual([hashWorld(fresh.world), everything(fresh)]);
  expect(kept.samples.of('birds')).toEqual(fresh.samples.of('birds'));
});

test('a short scene keeps its fine samples, however far the run is recorded', () => {
  const icy = planOf(openPreset('ice').scenario);
  const run = new Run(icy);
  run.lookAhead(300_000);
  const minute = run.samples.of('slips').filter(({ tick }) => tick <= 1800);
  expect([minute.length, minute.at(-1)]).toEqual([181, { tick: 1800, value: measure(worldAt(icy, 1800)).slips }]);
});

test('a full log forgets its oldest half', () => {
  const log = new EventLog();
  for (let tick = 1; tick <= 40_000; tick++) log.onReport(tick, iceLog.slip, null, 'P');
  expect([log.at(0).tick, log.at(log.length - 1)]).toEqual([
    16_385,
    { tick: 40_000, kind: iceLog.slip, at: null, detail: 'P' },
  ]);
});

test('the forecast agrees with the running calendar, commands included', () => {
  const staged = planOf(
    withCommands(scenario, [
      { tick: 100, type: 'setPhase', phase: 'night' },
      { tick: 9000, type: 'setSeason', season: 'summer' },
    ]),
  );
  const stretches = forecastCalendar(staged, 40_000);
  expect(stretches.at(-1).to).toBe(40_000);
  for (const { from, season, isNight, day } of stretches)
    expect(worldAt(staged, from).state).toMatchObject({ season, isnight: isNight, cycles: day - 1 });
});

test('the lab plots the affected channels alone, with the client behind and events marked', () => {
  const { plots, marks } = traceLab(planOf(openPreset('lab-size-tween').scenario));
  expect(plots.map(({ label }) => label)).toEqual(['Scale']);
  const [{ server, client }] = plots[0].curves;
  expect([server[18], client[21]]).toEqual([expect.closeTo(1.3), server[18]]);
  expect(marks.map(({ tick, event }) => [tick, event])).toEqual([
    [3, 'sizetweener_start'],
    [34, 'sizetweener_end'],
  ]);
});
