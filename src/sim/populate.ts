import { GameCamera } from './effects/game-camera.ts';
import type { World } from './engine/world.ts';
import { BUZZARD, BuzzardFlocks } from './systems/buzzards/buzzard-flocks.ts';
import { spawnShadow } from './systems/buzzards/shadows.ts';
import { shadowTunables } from './systems/buzzards/tunables.ts';
import { spawnBeeQueen } from './systems/honey/bee-queen.ts';
import { queenTunables } from './systems/honey/tunables.ts';
import { MigrationManager } from './systems/migration/migration-manager.ts';
import { releaseFlock } from './systems/migration/species.ts';
import { migrationTunables } from './systems/migration/tunables.ts';
import { MoonstormManager } from './systems/moonstorms/moonstorm-manager.ts';
import { Moonstorms } from './systems/moonstorms/moonstorms.ts';
import { stormTunables } from './systems/moonstorms/tunables.ts';
import { PenguinSpawner } from './systems/penguins/penguin-spawner.ts';
import { spawnPenguin } from './systems/penguins/penguin.ts';
import { joinPlayer } from './systems/players/player.ts';
import { playerTunables } from './systems/players/tunables.ts';
import { spawnStructure } from './systems/props/floating-lantern.ts';
import { coastRoute } from './world/coast.ts';
import type { Landmark } from './world/world-data.ts';

/** Brings a map to life: its landmarks, what its save held, and the players and flocks that the tuning asks for. */
export function populate(world: World): void {
  world.root.add(GameCamera);
  world.root.add(Moonstorms);
  const storms = world.root.add(MoonstormManager);
  if (world.read(stormTunables).enabled) storms.growAnywhere();
  for (const landmark of world.map.data.landmarks) raiseLandmark(world, landmark);
  admitPlayers(world);
  restoreFlocks(world);
  restoreColonies(world);
}

function raiseLandmark(world: World, landmark: Landmark): void {
  if (landmark.kind === 'structure') spawnStructure(world, landmark);
  else world.spawn(landmark.kind, landmark);
  if (landmark.kind === 'beequeenhive' && world.read(queenTunables).atHives) spawnBeeQueen(world, landmark);
  if (landmark.kind === 'buzzardspawner') {
    for (let i = 0; i < world.read(shadowTunables).perSpawner; i++) spawnShadow(world, landmark);
  }
}

function admitPlayers(world: World): void {
  const { wanderers, coastWalkers } = world.read(playerTunables);
  const { portal, data } = world.map;
  for (let i = 0; i < wanderers; i++) joinPlayer(world, `Wanderer ${i + 1}`, portal).behave('wander');
  const coast = coastWalkers > 0 ? coastRoute(data, portal) : null;
  for (let i = 0; i < coastWalkers; i++) {
    const walker = joinPlayer(world, `Coast walker ${i + 1}`, portal);
    if (coast) walker.joinCoast(coast, i / coastWalkers);
  }
}

function restoreFlocks(world: World): void {
  const { map, tuning } = world;
  const manager = world.root.add(MigrationManager);
  world.root.add(BuzzardFlocks);
  if (!tuning.read(migrationTunables).enabled) return;
  const saved = map.data.migration;
  manager.onLoad(saved);
  const members = saved.flocks.filter(({ uid }) => manager.getPopulationGroup(uid)).flatMap((flock) => flock.members);
  manager.loadPostPass(new Map([...new Set(members)].map((id) => [id, world.spawn('migrant')])), saved);

  const regions = [...map.regions.values()];
  const linked = regions.filter((region) => !region.isBridge && map.neighboursOf(region.name).length > 0);
  const starts = linked.length > 0 ? linked : regions;
  for (let count = manager.allPopulations().length; count < tuning.read(migrationTunables).flocks; count++) {
    const taken = manager.allPopulations().map((flock) => flock.currentNode);
    const vacant = starts.filter(({ name }) => !taken.includes(name));
    const region = world.random('flock starts').pick(vacant.length > 0 ? vacant : starts);
    if (region) releaseFlock(world, BUZZARD, region.name);
  }
}

function restoreColonies(world: World): void {
  const spawner = world.root.add(PenguinSpawner);
  if (!world.state.iswinter) return;
  const { colonies, penguins } = world.map.data;
  spawner.onLoad({ colonies });
  for (const saved of penguins) {
    if (colonies[saved.colony - 1]) spawner.addToColony(saved.colony, spawnPenguin(world, saved, saved.mutated));
  }
}
