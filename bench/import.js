import { existsSync, readFileSync } from 'node:fs';
import { GCProfiler } from 'node:v8';
import luaparse from 'luaparse';
import { RULING_RAMP, shadingOf } from '../src/experiments/maps/colours.ts';
import { Survey } from '../src/experiments/maps/survey.ts';
import { withSave } from '../src/game-files/with-save.ts';
import { buildMap } from '../src/scenario/build-map.ts';
import { planFor } from '../src/scenario/plan.ts';
import { BLANK_SCENARIO } from '../src/scenario/scenario.ts';
import { SITE_MAP } from '../src/sim/systems/penguins/maps.ts';
import { worldAt } from '../src/replay/outcome.ts';
import { openSave } from '../src/game-files/open-file.ts';
import { sampleSave, writeSave } from '../src/game-files/testing.ts';
import { Tuning } from '../src/sim/engine/tuning.ts';
import { generateWorld } from '../src/sim/world/generator/generate.ts';
import { islandTunables } from '../src/sim/world/generator/island-tunables.ts';
import { WorldMap } from '../src/sim/world/world-map.ts';
import { bakeGround } from '../src/view/ground/bake.ts';
import { ratio, sideBySide, time } from './measure.js';

/** A save of our own, so many times the usual 3.8 MB in tiles, rooms and entities alike. */
function madeSave(times) {
  const island = { ...new Tuning().read(islandTunables), size: Math.round(425 * Math.sqrt(times)), rooms: 300 * times };
  const save = sampleSave(generateWorld(1, island));
  const tree = (i) => ({
    x: i / 7,
    z: -i / 3,
    id: 100_000 + i,
    data: { growable: { stage: 2, time: 1234.5 + i }, burnt: false, workable: { workleft: 10 } },
  });
  save.ents.evergreen = Array.from({ length: 18_000 * times }, (_, i) => tree(i));
  return Buffer.from(writeSave(save));
}

/** All that stands between the bytes and a first frame. */
function open(bytes) {
  const { data } = openSave(bytes).world;
  return [new WorldMap(data), bakeGround(data)];
}

export async function importVsParse(forest) {
  const bytes = existsSync(forest) ? readFileSync(forest) : madeSave(1);
  const text = bytes.toString('latin1').replace(/\0+$/, '');
  const sides = [
    () => time(() => open(bytes)),
    () => time(() => luaparse.parse(text, { encodingMode: 'pseudo-latin1' })),
  ];
  return ratio(await sideBySide(9, ...sides), 'ms', ` for ${(bytes.length / 1e6).toFixed(1)} MB`);
}

/** From a running world to the pixels that the page draws. */
export async function sitesVsImport(forest) {
  const bytes = existsSync(forest) ? readFileSync(forest) : madeSave(1);
  const save = openSave(bytes);
  const scenario = withSave(BLANK_SCENARIO, save, { asSaved: true });
  const world = worldAt(planFor(scenario, buildMap(scenario, save.world)), 0);
  const sites = () => {
    const survey = new Survey(world.map.data, SITE_MAP.judge(world, world.tuning));
    survey.goOn();
    return shadingOf(survey.field, RULING_RAMP);
  };
  return ratio(
    await sideBySide(
      9,
      () => time(sites),
      () => time(() => open(bytes)),
    ),
  );
}

export async function tenfoldSaveTime() {
  return ratio(await sideBySide(5, ...[madeSave(10), madeSave(1)].map((bytes) => () => time(() => open(bytes)))));
}

/** The most that the heap and its buffers hold, over what they held before: just before each collection, and at the end. */
function peakMegabytes(work) {
  const held = ({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory;
  const now = () =>
    held({ usedHeapSize: process.memoryUsage().heapUsed, externalMemory: process.memoryUsage().external });
  globalThis.gc();
  globalThis.gc();
  const [before, profiler] = [now(), new GCProfiler()];
  profiler.start();
  work();
  return (
    (Math.max(now(), ...profiler.stop().statistics.map(({ beforeGC }) => held(beforeGC.heapStatistics))) - before) /
    2 ** 20
  );
}

export async function tenfoldSaveMemory() {
  return ratio(
    await sideBySide(3, ...[madeSave(10), madeSave(1)].map((bytes) => () => peakMegabytes(() => open(bytes)))),
    'MB',
  );
}
