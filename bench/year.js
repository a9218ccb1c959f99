import { existsSync, readFileSync } from 'node:fs';
import { worldAt } from '../src/replay/outcome.ts';
import { Run } from '../src/replay/run.ts';
import { openSave } from '../src/game-files/open-file.ts';
import { withSave } from '../src/game-files/with-save.ts';
import { buildMap } from '../src/scenario/build-map.ts';
import { planFor, ticksInDays } from '../src/scenario/plan.ts';
import { openPreset } from '../src/scenario/presets.ts';
import { withTunables } from '../src/scenario/scenario.ts';
import { hashWorld } from '../src/sim/engine/hash.ts';
import { Random } from '../src/sim/engine/random.ts';
import { DT } from '../src/sim/engine/time.ts';
import { measure } from '../src/sim/metrics.ts';
import { advance } from '../src/sim/simulation.ts';
import { median, ratio, sideBySide, time } from './measure.js';

const { scenario } = openPreset('default');
const SEEKS = 300;
const WEEKS = 10;
const YEARS = 5;

function yearOn(forest) {
  const save = existsSync(forest) ? openSave(readFileSync(forest)) : null;
  const played = save ? withSave(scenario, save) : scenario;
  const plan = planFor(played, buildMap(played, save?.world));
  return { plan, ticks: ticksInDays(70, plan.tuning), where: save ? 'a real forest' : 'a generated island' };
}

export async function yearVsRealTime(forest) {
  const { plan, ticks, where } = yearOn(forest);
  let world;
  const [wall] = await sideBySide(5, () => time(() => (world = worldAt(plan, ticks))));
  return {
    value: (ticks * DT * 1000) / wall,
    detail: `${(wall / 1000).toFixed(2)} s on ${where}, hash ${hashWorld(world)}`,
  };
}

/**
 * The median time of each side's year. A side plays the week that it is given, and says how long that took. They take
 * turns week by week, since a shared machine's speed can change within a year.
 */
async function yearsByTurns(...sides) {
  const years = [];
  for (let year = 0; year <= YEARS; year++) {
    const totals = sides.map(() => 0);
    for (let week = 0; week < WEEKS; week++) {
      for (const [side, play] of sides.entries()) totals[side] += await play(week);
    }
    years.push(totals);
  }
  // The first warms the compiler up.
  return sides.map((_, side) => median(years.slice(1).map((year) => year[side])));
}

/** The page plays ten ticks at a time. */
export async function recordVsRun(forest) {
  const { plan, ticks } = yearOn(forest);
  const weekTicks = ticks / WEEKS;
  let run;
  let world;
  const record = (week) => {
    if (week === 0) run = new Run(plan);
    return time(() => {
      for (let played = 0; played < weekTicks; played += 10) run.play(run.world.tick + 10);
    });
  };
  const bare = (week) => {
    if (week === 0) world = worldAt(plan, 0);
    return time(() => advance(world, plan.commands, world.tick + weekTicks));
  };
  return ratio(await yearsByTurns(record, bare));
}

export async function seekVsReplay(forest) {
  const { plan, ticks } = yearOn(forest);
  const [run, random] = [new Run(plan), new Random(1, 'seeks')];
  run.seek(ticks);
  const slowSeek = () =>
    Array.from({ length: SEEKS }, () => time(() => run.seek(random.integer(0, ticks)))).sort((a, b) => a - b)[
      SEEKS * 0.95
    ];
  const copies = `, with ${Math.round(run.checkpoints.bytes / 2 ** 20)} MB of copies`;
  return ratio(await sideBySide(3, slowSeek, () => time(() => worldAt(plan, ticks))), 'ms', copies);
}

const TENFOLD = {
  'players.wanderers': 10,
  'players.coastWalkers': 10,
  'migration.flocks': 60,
  'island.hives': 10,
  'penguins.maxColonies': 59,
  'penguins.spawnInterval': 3,
};

/** Both are measured through a winter, from the day by which all their colonies stand. */
export async function tenfoldCost() {
  const plans = [withTunables(scenario, TENFOLD), scenario].map((each) => planFor(each, buildMap(each)));
  const day = ticksInDays(1, plans[0].tuning);
  const worlds = plans.map((plan) => worldAt(plan, 3 * day));
  const colonies = worlds.map((world) => measure(world).colonies).join(' against ');
  const sides = worlds.map((world) => () => (1000 * time(() => advance(world, [], world.tick + day))) / day);
  return ratio(await sideBySide(9, ...sides), 'µs a tick', `, with ${colonies} colonies`);
}
