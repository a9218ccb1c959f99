import { afterEach, describe, expect, test, vi } from 'vitest';
import { openSave, openSettings } from '../../src/game-files/open-file.ts';
import { sampleSave, toLua, writeSave } from '../../src/game-files/testing.ts';
import { sumOf } from '../../src/sim/engine/maths.ts';
import { ticksFor } from '../../src/sim/engine/time.ts';
import { Tuning } from '../../src/sim/engine/tuning.ts';
import { advance } from '../../src/sim/simulation.ts';
import { emptyWorld, step, STRIP, ticksUntil } from '../../src/sim/testing.ts';
import { Calendar } from '../../src/sim/world/calendar.ts';
import { ticksPerDay } from '../../src/sim/world/seasons.ts';
import { Weather } from '../../src/sim/world/weather.ts';
import { known } from './adapter.ts';
import { readMeasurements, withoutInhabitants } from './measurements.ts';
import { fixDraws } from './responses-adapter.ts';

const DAY = ticksPerDay(new Tuning());
const calendar = readMeasurements('calendar');
const weather = readMeasurements('weather');

/** A new world with the case's settings, or its save. Both go through the readers of the game's files. */
function worldFor({ settings, save }, seed = 1) {
  const options = { seed, map: STRIP };
  if (!save) {
    const { values } = openSettings(Buffer.from(`return ${toLua({ override_enabled: true, overrides: settings })}`));
    return emptyWorld({ ...values, 'snow.model': 'weather' }, options);
  }
  const file = { ...sampleSave(), world_network: { persistdata: save } };
  file.map.topology.overrides = settings;
  const opened = openSave(Buffer.from(writeSave(file)));
  return emptyWorld(
    { ...opened.settings.values, 'snow.model': 'weather' },
    { ...options, map: withoutInhabitants(opened.world.data) },
  );
}

afterEach(() => vi.restoreAllMocks());

test('an unknown channel is refused', () => expect(() => known({}, 'wind', 'channel')).toThrow('"wind"'));

test.each(calendar.cases)('calendar: $name', (each) => {
  const world = worldFor(each);
  const days = each.days.map(() => {
    const { season, remainingdaysinseason, moonphase, cycles } = world.state;
    const [daySegments, duskSegments, nightSegments] = world.manager(Calendar).segments;
    const row = {
      season,
      remainingDays: remainingdaysinseason,
      daySegments,
      duskSegments,
      nightSegments,
      moon: moonphase,
    };
    ticksUntil(world, () => world.state.cycles > cycles);
    return calendar.columns.map((column) => known(row, column, 'column'));
  });
  expect(days).toEqual(each.days);
});

describe.runIf(weather.cases.length + weather.distributions.length > 0)('weather', () => {
  test.each(weather.cases)('$name', (each) => {
    fixDraws(each.draw);
    vi.spyOn(Weather.prototype, 'noise').mockReturnValue(each.noise);
    const world = worldFor(each);
    const samples = each.snow.map((_, i) => {
      advance(world, [], ticksFor(weather.firstSample + i * weather.sampleEvery));
      const { temperature, moisture, rate } = world.manager(Weather);
      return { temperature, moisture, precipitation: rate, snow: world.state.snowlevel };
    });
    for (const [channel, { within, share }] of Object.entries(weather.tolerances)) {
      const close = samples.filter(
        (sample, i) => Math.abs(known(sample, channel, 'channel') - each[channel][i]) <= within,
      );
      expect(close.length / samples.length, channel).toBeGreaterThanOrEqual(share);
    }
  });

  test.each(weather.distributions)('first winters: $name', (each) => {
    const winters = Array.from({ length: 100 }, (_, seed) => {
      const world = worldFor(each, seed);
      while (!world.state.iswinter) step(world, DAY);
      const icy = [];
      for (; world.state.iswinter; step(world, 60)) icy.push(world.state.snowlevel > 0.1);
      return { firstIceDays: (icy.indexOf(true) * 60) / DAY, iceShare: icy.filter(Boolean).length / icy.length };
    });
    for (const key of ['firstIceDays', 'iceShare']) {
      const ours = sumOf(winters.map((winter) => winter[key])) / winters.length;
      const allowed = 4 * each[key].sd * Math.sqrt(1 / winters.length + 1 / each.runs);
      expect(Math.abs(ours - each[key].mean), `${key} is ${ours}`).toBeLessThanOrEqual(allowed);
    }
  });
});
