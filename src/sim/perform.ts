import { creatureTunables, kill, nearestCreature } from './actors/creature.ts';
import { locate, placesOf, type Action, type Thing } from './commands.ts';
import type { Entity } from './engine/entity.ts';
import type { Point } from './engine/maths.ts';
import type { World } from './engine/world.ts';
import { spawnShadow } from './systems/buzzards/shadows.ts';
import { strikeLightning } from './systems/electrocution/lightning.ts';
import { spawnBeeQueen } from './systems/honey/bee-queen.ts';
import { spawnHoneyTrail } from './systems/honey/honey-trail.ts';
import { queenTunables } from './systems/honey/tunables.ts';
import { Lab } from './systems/lab/lab.ts';
import { NightLight } from './systems/lights/night-light.ts';
import { MigrationManager } from './systems/migration/migration-manager.ts';
import { ownSpecies, releaseFlock } from './systems/migration/species.ts';
import { MoonstormManager } from './systems/moonstorms/moonstorm-manager.ts';
import { PenguinSpawner } from './systems/penguins/penguin-spawner.ts';
import { Penguin } from './systems/penguins/penguin.ts';
import { PlayerBrain } from './systems/players/player-brain.ts';
import { joinPlayer, leavePlayer } from './systems/players/player.ts';
import { spawnLantern, spawnStructure, spawnTallTree } from './systems/props/floating-lantern.ts';
import { Arena } from './systems/supernova/arena.ts';
import { spawnBlocker, spawnSupernova } from './systems/supernova/supernova-source.ts';
import { Calendar } from './world/calendar.ts';
import { Snow } from './world/snow.ts';
import { isLand } from './world/terrain.ts';

/** Why a command could do nothing. An edit earlier in the run can cause that, so it is logged and not thrown on. */
class Refusal extends Error {}

function refuse(reason: string): never {
  throw new Refusal(reason);
}

function playerNamed(world: World, name: string): Entity {
  return world.players.find((player) => player.name === name) ?? refuse(`There is no player called ${name}`);
}

function regionAt(world: World, at: Point): string {
  return world.map.regionAt(at) ?? refuse('Flocks can only be in a region');
}

function creatureAt(world: World, at: Point, noun: string, suits: (creature: Entity) => boolean): Entity {
  return (
    nearestCreature(world, at, world.read(creatureTunables).pickRadius, suits) ?? refuse(`There is no ${noun} there`)
  );
}

function placeColony(world: World, at: Point): void {
  if (!isLand(world.map.data, at)) refuse('A colony needs land');
  const spawner = world.manager(PenguinSpawner);
  if (spawner.totalBirds >= spawner.maxBirds)
    world.report('warning', at, 'The birds are at their cap, so this colony stays empty');
  else if (!world.state.iswinter)
    world.report('warning', at, 'Outside winter a colony has no ice, and dissolves at dawn');
  spawner.spawnFlock(spawner.foundColony(at), at);
}

const PLACERS: Record<Thing, (world: World, at: Point) => unknown> = {
  colony: placeColony,
  structure: (world, at) => spawnStructure(world, at).add(NightLight),
  queen: spawnBeeQueen,
  shadow: spawnShadow,
  tree: spawnTallTree,
  lantern: spawnLantern,
  supernova: spawnSupernova,
  blocker: spawnBlocker,
};

type Performers = {
  [Type in Action['type']]: (world: World, action: Extract<Action, { type: Type }>, places: Point[]) => unknown;
};

const PERFORMERS: Performers = {
  addPlayer(world, { player, behaviour }, [at]) {
    if (world.players.some(({ name }) => name === player)) refuse(`There is already a player called ${player}`);
    joinPlayer(world, player, at).behave(behaviour);
  },
  movePlayer: (world, { player }, [at]) => playerNamed(world, player).require(PlayerBrain).moveTo(at),
  routePlayer: (world, { player }, points) => playerNamed(world, player).require(PlayerBrain).walkRoute(points),
  removePlayer: (world, { player }) => leavePlayer(playerNamed(world, player)),

  addSpecies(world, species) {
    const manager = world.manager(MigrationManager);
    if (manager.rulesOf(species.name)) refuse(`There is already a species called ${species.name}`);
    manager.createMigrationType(ownSpecies(species));
  },
  releaseFlock(world, { species }, [at]) {
    if (!world.manager(MigrationManager).rulesOf(species)) refuse(`There is no species called ${species} yet`);
    releaseFlock(world, species, regionAt(world, at));
  },
  sendFlock(world, { flock: uid }, [at]) {
    const manager = world.manager(MigrationManager);
    const flock = manager.getPopulationGroup(uid) ?? refuse(`There is no flock ${uid}`);
    manager.migratePopulationToNode(flock.type, flock, regionAt(world, at));
  },

  place: (world, { thing }, [at]) => PLACERS[thing](world, at),
  paintHoney(world, { radius, duration }, points) {
    const dry = points.filter((point) => isLand(world.map.data, point));
    if (dry.length === 0) refuse('Honey only lies on land');
    dry.forEach((at, i) =>
      spawnHoneyTrail(world, at).setVariation((i % world.read(queenTunables).shapes) + 1, radius, duration),
    );
  },

  paintStorm(world, _, points) {
    const rooms = [...new Set(points.map((point) => world.map.roomNumberAt(point)))].filter((room) => room > 0);
    if (rooms.length === 0) refuse('A storm can only cover rooms');
    world.manager(MoonstormManager).cover(rooms);
  },
  growStorm: (world, _, [at]) =>
    world.manager(MoonstormManager).growFrom(world.map.roomNumberAt(at)) ||
    refuse('A storm cannot grow there: it needs enough linked rooms that are not lunar, desert or sea'),
  stopStorm: (world) => world.manager(MoonstormManager).stop(),

  lightning: (world, { attacker }, [at]) =>
    strikeLightning(world, at, attacker === undefined ? undefined : playerNamed(world, attacker)),
  mutate(world, _, [at]) {
    const bird = creatureAt(world, at, 'ordinary penguin', (each) => each.get(Penguin)?.mutated === false);
    bird.require(Penguin).mutate(world.read(creatureTunables).tintTime);
    world.report('mutation', bird);
  },
  kill: (world, _, [at]) => kill(creatureAt(world, at, 'penguin or bee queen', (each) => !each.hasTag('player'))),
  setArena: (world, { raised }, [at]) => world.root.getOrAdd(Arena).set(at, raised),

  setSeason: (world, { season }) => world.manager(Calendar).setSeason(season),
  setPhase: (world, { phase }) => world.manager(Calendar).setPhase(phase),
  setMoon: (world, { moon }) => world.manager(Calendar).setMoon(moon),
  setSnow: (world, { level }) => world.manager(Snow).setLevel(level),

  effect: (world, { effect, args }) => world.manager(Lab).play(effect, args),
};

export function perform(world: World, action: Action): void {
  const places = placesOf(action).map((place) => locate(place, world.map.stage));
  try {
    PERFORMERS[action.type](world, action as never, places);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    world.report('warning', places.at(0) ?? null, error.message);
  }
}
