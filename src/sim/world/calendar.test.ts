import { describe, expect, test } from 'vitest';
import { emptyWorld, step, stripData, ticksUntil, trace } from '../testing.ts';
import { Calendar } from './calendar.ts';
import { smoothNoise } from './climate.ts';
import { Weather } from './weather.ts';
import { WorldMap } from './world-map.ts';

const SEGMENT = 900;
const DAY = 16 * SEGMENT;
const daily = (world, days, read) => Array.from({ length: days }, () => [read(), step(world, DAY)][0]);

describe('the calendar', () => {
  test.each([
    ['autumn', [8, 6, 2]],
    ['winter', [5, 5, 6]],
    ['spring', [5, 8, 3]],
    ['summer', [11, 1, 4]],
  ])('a day in the middle of %s is %j segments', (season, segments) => {
    const world = emptyWorld({ 'start.season': season, 'start.day': season === 'autumn' ? 1 : 9 });
    expect(
      ['dusk', 'night', 'day'].map((next) => ticksUntil(world, () => world.state.phase === next) / SEGMENT),
    ).toEqual(segments);
  });

  test('seasons last 20, 15, 20 and 15 days, and count down from their length', () => {
    const world = emptyWorld();
    const days = daily(world, 71, () => `${world.state.season} ${world.state.remainingdaysinseason}`);
    expect([0, 19, 20, 34, 35, 55, 69, 70].map((day) => days[day])).toEqual([
      'autumn 20',
      'autumn 1',
      'winter 15',
      'winter 1',
      'spring 20',
      'summer 15',
      'summer 1',
      'autumn 20',
    ]);
  });

  test('the moon waxes and wanes in 20 days', () => {
    const world = emptyWorld();
    expect(daily(world, 21, () => world.state.moonphase[0]).join('')).toBe('nqqqhhhtttfttthhhqqqn');
  });

  test('a season of no days is skipped, even when it is chosen as the start', () => {
    const world = emptyWorld({
      'start.season': 'autumn',
      'seasons.autumnLength': 0,
      'seasons.winterLength': 1,
      'seasons.springLength': 0,
    });
    expect(daily(world, 2, () => world.state.season)).toEqual(['winter', 'summer']);
  });

  test('a day with no daylight starts at dusk', () => {
    expect(emptyWorld({ 'clock.dayType': 'noday' }).state.phase).toBe('dusk');
  });

  test('a save’s date is taken up to the second', () => {
    const date = {
      cycles: 22,
      season: 'winter',
      remainingDays: 13,
      phase: 'dusk',
      remainingTime: 10,
      moonDay: 11,
      snow: 0.4,
    };
    const world = emptyWorld({}, { map: new WorldMap(stripData({ date })) });
    expect(world.state).toMatchObject({
      cycles: 22,
      iswinter: true,
      remainingdaysinseason: 13,
      moonphase: 'full',
      snowlevel: 0.4,
    });
    expect(ticksUntil(world, () => world.state.isnight)).toBe(300);
  });

  test.each([
    ['longday', [12, 3, 1]],
    ['longnight', [7, 5, 4]],
    ['noday', [0, 11, 5]],
    ['nonight', [10, 6, 0]],
    ['onlydusk', [0, 16, 0]],
  ])('an autumn day of the kind %s is %j segments', (kind, segments) =>
    expect(emptyWorld({ 'clock.dayType': kind }).manager(Calendar).segments).toEqual(segments),
  );
});

describe('snow', () => {
  test('builds in 600 s of winter, and melts in 120 s after it', () => {
    const world = emptyWorld({ 'start.season': 'winter', 'start.day': 14 });
    expect(ticksUntil(world, () => world.state.snowlevel === 1) / 30).toBeCloseTo(600, 0);
    ticksUntil(world, () => !world.state.iswinter);
    expect(ticksUntil(world, () => world.state.snowlevel === 0) / 30).toBeCloseTo(120, 0);
  });

  test('stays where it is pinned', () => {
    const world = emptyWorld({ 'snow.pinned': true, 'snow.pinnedLevel': 0.3 });
    expect(new Set(trace(world, 50, () => world.state.snowlevel))).toEqual(new Set([0.3]));
  });
});

describe('the weather', () => {
  test('wanders within 0.25–0.75 without a jump, and is 0.5 at whole numbers', () => {
    const values = Array.from({ length: 20_001 }, (_, i) => smoothNoise(i / 100));
    expect([Math.min(...values), Math.max(...values), values[700]]).toEqual([0.25, 0.75, 0.5]);
    expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(0.02);
  });

  test('is 0.6 times as warm in caves', () => {
    const [forest, cave] = ['forest', 'cave'].map((kind) => emptyWorld({}, { map: new WorldMap(stripData({ kind })) }));
    expect(cave.manager(Weather).temperature).toBeCloseTo(0.6 * forest.manager(Weather).temperature);
  });
});

test('the weather’s noise is the game’s', () => {
  expect([31.35455, 263.62104].map(smoothNoise)).toEqual([expect.closeTo(0.6343, 3), expect.closeTo(0.5875, 3)]);
});
