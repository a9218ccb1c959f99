import type { Save } from '../game-files/save.ts';
import { withSave } from '../game-files/with-save.ts';
import { buildMap } from '../scenario/build-map.ts';
import { InputError } from '../scenario/input-error.ts';
import { planFor } from '../scenario/plan.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { changedBy, type SavedWorld, type Scenario } from '../scenario/scenario.ts';
import { checkValues } from '../scenario/tunable-input.ts';
import { Tick, validate } from '../scenario/validate.ts';
import { type Action, perform } from '../sim/commands.ts';
import { copyWorld } from '../sim/engine/copy.ts';
import type { Entity } from '../sim/engine/entity.ts';
import { ORIGIN, type Point } from '../sim/engine/maths.ts';
import { eventNamed, prefabs } from '../sim/engine/names.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import type { World } from '../sim/engine/world.ts';
import { advance, type Plan, startWorld } from '../sim/simulation.ts';
import { flatLand } from '../sim/world/flat-land.ts';
import { WorldMap } from '../sim/world/world-map.ts';
import { type DocumentedEvents, OwnListeners } from './events.ts';

export interface WorldOptions {
  /** With neither this nor a save, the world is flat land with nobody on it. */
  readonly scenario?: Partial<Scenario>;
  /** From `openSave`. The scenario is moved onto it. */
  readonly save?: Save;
  /** The one that came with a scenario file. */
  readonly savedWorld?: SavedWorld;
  /** By id, on top of the scenario's. */
  readonly tunables?: Changes;
}

export interface ComponentWorld {
  readonly tick: number;
  /** The game's `TheWorld`. It has the three managers, and raises their events. */
  readonly root: Entity;
  readonly players: readonly Entity[];
  createEntity(at?: Point): Entity;
  /** Runs on for some ticks of 1/30 s. */
  runTicks(ticks: number): void;
  /** Does at once what a scenario's command would, such as adding a player. */
  perform(action: Action): void;
  /** Gives what stops the listening. */
  listen<Name extends keyof DocumentedEvents>(
    source: Entity,
    event: Name,
    callback: (data: DocumentedEvents[Name]) => void,
  ): () => void;
  pushEvent<Name extends keyof DocumentedEvents>(target: Entity, event: Name, data?: DocumentedEvents[Name]): void;
  /** An entity by its id, which is the same in a copy. */
  entity(id: number): Entity | undefined;
  /** A second world that goes on identically. It throws while a callback or a listener of yours is held. */
  copy(): ComponentWorld;
}

const { entity: PLAIN_ENTITY } = prefabs('entity');
const FLAT_TILES = 128;
const FLAT_ROOMS_ACROSS = 4;
const NOBODY = { 'players.wanderers': 0, 'players.coastWalkers': 0, 'migration.flocks': 0, 'storms.enabled': false };

function performNow(world: World, action: Action, isLab: boolean): void {
  const [command] = checkScenario({
    world: { kind: isLab ? 'lab' : 'generated' },
    commands: [{ ...action, tick: 0 }],
  }).commands;
  const refusal = perform(world, command);
  if (refusal) throw new InputError(`${refusal}.`);
}

function wrap(plan: Plan, world: World): ComponentWorld {
  return {
    get tick() {
      return world.tick;
    },
    root: world.root,
    players: world.players,
    createEntity: (at = ORIGIN) => world.spawn(PLAIN_ENTITY, at),
    runTicks: (ticks) => advance(world, plan.commands, world.tick + validate(Tick, ticks, 'the number of ticks')),
    perform: (action) => performNow(world, action, plan.isLab),
    listen: (source, event, callback) => world.root.getOrAdd(OwnListeners).add(source, event, callback),
    pushEvent: (target, event, data) => target.pushEvent(eventNamed<unknown>(event), data),
    entity: (id) => world.entities.get(id),
    copy: () => wrap(plan, copyWorld(world).world),
  };
}

export function createWorld({
  scenario,
  save,
  savedWorld = save?.world,
  tunables = {},
}: WorldOptions = {}): ComponentWorld {
  const isFlat = !scenario && !save;
  const given = checkScenario(scenario ?? { tunables: isFlat ? NOBODY : {} });
  const placed = save ? withSave(given, save) : given;
  const tuned = { ...placed, tunables: changedBy(placed.tunables, checkValues(tunables)) };

  const map = isFlat ? new WorldMap(flatLand(FLAT_TILES, FLAT_ROOMS_ACROSS)) : buildMap(tuned, savedWorld);
  const plan = planFor(tuned, map);
  return wrap(plan, startWorld(plan));
}
