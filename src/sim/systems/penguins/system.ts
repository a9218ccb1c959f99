import { creatureAt, creatureLog, creatureTunables } from '../../actors/creature.ts';
import { command, PLACE, PLACES, refuse } from '../../engine/command.ts';
import { WARNING } from '../../engine/event-kind.ts';
import type { Point } from '../../engine/maths.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { isLand } from '../../world/terrain.ts';
import { NightLight } from '../lights/night-light.ts';
import { Hunger } from './hunger.ts';
import { COLONY_MAP, SITE_MAP } from './maps.ts';
import { penguinMetrics } from './metrics.ts';
import { penguinLog, penguinPrefabs } from './names.ts';
import { PenguinSpawner } from './penguin-spawner.ts';
import { PENGUINS_MET, PenguinSpotter } from './penguin-spotter.ts';
import { penguinTunables } from './penguin-tunables.ts';
import { Penguin, spawnPenguin } from './penguin.ts';
import { rookeryTunables } from './rookery-tunables.ts';
import { spawnStructure } from './structure.ts';
import { BuiltWalls } from './walls.ts';

function restoreColonies(world: World): void {
  const spawner = world.root.add(PenguinSpawner);
  if (!world.state.iswinter || isCave(world)) return;
  const { colonies, penguins } = world.map.data;
  spawner.onLoad({ colonies });
  for (const saved of penguins) {
    if (!colonies[saved.colony - 1]) continue;
    const bird = spawnPenguin(world, saved, saved.mutated);
    bird.require(Hunger).onLoad(saved);
    spawner.addToColony(saved.colony, bird);
  }
}

function placeColony(world: World, at: Point): void {
  refuseInCaves(world, 'penguins');
  if (!isLand(world.map.data, at)) refuse('A colony needs land');
  const spawner = world.manager(PenguinSpawner);
  if (spawner.totalBirds >= spawner.maxBirds)
    world.report(WARNING, at, 'The birds are at their cap, so this colony stays empty');
  else if (!world.state.iswinter)
    world.report(WARNING, at, 'Outside winter a colony has no ice, and dissolves at dawn');
  spawner.spawnFlock(spawner.foundColony(at), at);
}

function mutateNearest(world: World, at: Point): void {
  const bird = creatureAt(world, at, 'ordinary penguin', (each) => each.get(Penguin)?.mutated === false);
  bird.require(Penguin).mutate(world.read(creatureTunables).tintTime);
  world.report(creatureLog.mutation, bird);
}

export const penguinSystem = system({
  id: 'penguins',
  tunables: [penguinTunables, rookeryTunables],
  prefabs: penguinPrefabs,
  metrics: penguinMetrics,
  ruleMaps: [SITE_MAP],
  runMaps: [COLONY_MAP],
  events: penguinLog,
  landmarks: { structure: spawnStructure },
  populate: restoreColonies,
  equipPlayer(player) {
    if (player.world.measures(PENGUINS_MET)) player.add(PenguinSpotter);
  },
  things: {
    colony: { noun: 'colony', hint: 'Click on land. A flock comes with it.', mostEntities: 64, place: placeColony },
    structure: {
      noun: 'structure',
      hint: 'No new colony can start near a structure.',
      place: (world, at) => spawnStructure(world, at).add(NightLight),
    },
  },
  commands: {
    mutate: command({
      fields: { at: PLACE },
      findsCreatures: true,
      perform: (world, { at }) => mutateNearest(world, at),
    }),
    buildWall: command({
      fields: { points: PLACES },
      perform: (world, { points }) => world.root.getOrAdd(BuiltWalls).build(points),
    }),
  },
});
