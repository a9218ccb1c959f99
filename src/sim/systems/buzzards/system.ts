import type { Point } from '../../engine/maths.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { allowSleep } from '../../world/sleep.ts';
import type { Landmark } from '../../world/world-data.ts';
import { MigrationManager } from '../migration/migration-manager.ts';
import { migrationPrefabs } from '../migration/names.ts';
import { releaseFlock } from '../migration/species.ts';
import { measuresFlocks } from '../migration/system.ts';
import { migrationTunables } from '../migration/tunables.ts';
import { Hail } from '../rifts/hail.ts';
import { BUZZARD, BuzzardFlocks } from './buzzard-flocks.ts';
import { BuzzardSpawner } from './buzzard-spawner.ts';
import { LunarCircler } from './lunar-circler.ts';
import { lunarShadowTunables } from './lunar-tunables.ts';
import { buzzardLog, buzzardPrefabs, TIME_SHADOWED } from './names.ts';
import { Outings } from './outings.ts';
import { spawnShadow } from './shadows.ts';
import { shadowScales, shadowTunables } from './tunables.ts';

function restoreSavedFlocks(world: World): void {
  const manager = world.manager(MigrationManager);
  const saved = world.map.data.migration;
  manager.onLoad(saved);
  const loaded = saved.flocks.filter(({ uid }) => manager.getPopulationGroup(uid));
  const memberIds = new Set(loaded.flatMap((flock) => flock.members));
  const members = new Map([...memberIds].map((id) => [id, world.spawn(migrationPrefabs.migrant)]));
  manager.loadPostPass(members, saved);
}

/** Makes up the number of flocks, each in a region of its own while there are any. */
function addStartingFlocks(world: World): void {
  const { map } = world;
  const manager = world.manager(MigrationManager);
  if (world.read(migrationTunables).flocks === 0) return;
  const regions = [...map.regions.values()];
  const linked = regions.filter((region) => !region.isBridge && map.neighboursOf(region.name).length > 0);
  const starts = linked.length > 0 ? linked : regions;
  for (let count = manager.allPopulations().length; count < world.read(migrationTunables).flocks; count++) {
    const taken = manager.allPopulations().map((flock) => flock.currentNode);
    const vacant = starts.filter(({ name }) => !taken.includes(name));
    const region = world.random('flock starts').pick(vacant.length > 0 ? vacant : starts);
    if (region) releaseFlock(world, BUZZARD, region.name);
  }
}

function settleSpawner(world: World, landmark: Point & Pick<Landmark, 'buzzards'>): void {
  const hasBirds = world.root.get(Hail) !== undefined;
  if (isCave(world) || !(hasBirds || world.isShown)) return;
  const spawner = world.spawn(buzzardPrefabs.buzzardspawner, landmark);
  if (!hasBirds) {
    for (let i = 0; i < world.read(shadowTunables).perSpawner; i++) spawnShadow(world, landmark);
    return;
  }
  spawner.add(BuzzardSpawner).onLoad(landmark.buzzards);
  if (world.isShown) allowSleep(spawner.add(Outings).inst);
}

function placeShadow(world: World, at: Point): void {
  refuseInCaves(world, 'buzzards');
  if (world.isShown) spawnShadow(world, at);
}

export const buzzardSystem = system({
  id: 'buzzards',
  isNeeded: measuresFlocks,
  tunables: [shadowTunables, lunarShadowTunables],
  scales: shadowScales,
  prefabs: buzzardPrefabs,
  metrics: [TIME_SHADOWED],
  events: buzzardLog,
  updates: { movement: [LunarCircler] },
  landmarks: { buzzardspawner: settleSpawner },
  populate(world) {
    world.root.add(BuzzardFlocks);
    if (isCave(world) || !world.read(migrationTunables).enabled) return;
    restoreSavedFlocks(world);
    addStartingFlocks(world);
  },
  things: {
    shadow: {
      noun: 'circling shadow',
      hint: 'It shows only at the times that "Shadows show" allows.',
      place: placeShadow,
    },
  },
});
