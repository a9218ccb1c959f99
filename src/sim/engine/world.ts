import type { Happening } from '../happenings.ts';
import type { MoonPhase, Phase, Season } from '../world/dates.ts';
import type { WorldMap } from '../world/world-map.ts';
import type { Component, ComponentKind } from './component.ts';
import { Copyable } from './copyable.ts';
import { Entity } from './entity.ts';
import { removeItem } from './lists.ts';
import type { Point } from './maths.ts';
import type { Outbox } from './net-var.ts';
import { Random } from './random.ts';
import { Timers } from './timers.ts';
import type { Specs, TunableGroup, Values } from './tunables.ts';
import type { Tuning } from './tuning.ts';
import { Updates } from './updates.ts';
import { SpatialIndex } from './spatial-index.ts';

/** The values that components can watch, under the game's names. */
export interface WorldState {
  /** Days completed. */
  cycles: number;
  phase: Phase;
  isnight: boolean;
  moonphase: MoonPhase;
  season: Season;
  iswinter: boolean;
  remainingdaysinseason: number;
  snowlevel: number;
}

/** Watches a run from outside, and must not change it. */
export interface Observer {
  onHappening?(tick: number, kind: Happening, at: Point | null, detail: string): void;
  onEvent?(inst: Entity, event: string, data: unknown): void;
  /** Watches the simulated client. */
  readonly client?: Observer;
}

export interface WorldSetup {
  readonly seed: number;
  readonly map: WorldMap;
  readonly tuning: Tuning;
}

export const ORIGIN: Point = Object.freeze({ x: 0, z: 0 });

export class World extends Copyable {
  tick = 0;
  readonly seed: number;
  readonly map: WorldMap;
  tuning: Tuning;
  readonly state: WorldState = {
    cycles: 0,
    phase: 'day',
    isnight: false,
    moonphase: 'new',
    season: 'autumn',
    iswinter: false,
    remainingdaysinseason: 0,
    snowlevel: 0,
  };
  /** Running totals that the metrics read. Times are in player-seconds. */
  readonly tally = { penguinsMet: 0, flockMoves: 0, timeShadowed: 0, timeSlowed: 0, slips: 0, stormExposure: 0 };
  readonly timers = new Timers();
  readonly updates: Updates;
  readonly entities = new Map<number, Entity>();
  readonly players: Entity[] = [];
  readonly streams = new Map<string, Random>();
  /** The tags that range queries ask for. */
  readonly nearby = {
    locomotor: new SpatialIndex(),
    slipperyfeettarget: new SpatialIndex(),
    structure: new SpatialIndex(),
    sleeper: new SpatialIndex(),
    lunarsupernovablocker: new SpatialIndex(),
  };
  /** The game's `TheWorld`: it carries the managers and the world's events. */
  readonly root: Entity;
  outbox: Outbox | null = null;
  /** Set only while the world is being advanced, so that no copy holds it. */
  observer: Observer | null = null;
  private spawned = 0;

  constructor(
    setup: WorldSetup,
    updateOrder: readonly ComponentKind[],
    readonly isMasterSim = true,
  ) {
    super();
    this.seed = setup.seed;
    this.map = setup.map;
    this.tuning = setup.tuning;
    this.updates = new Updates(updateOrder);
    this.root = this.spawn('world', ORIGIN, 0);
  }

  /** The client numbers its own entities downwards, clear of the ids that it is sent. */
  spawn(prefab: string, at = ORIGIN, id = ++this.spawned * (this.isMasterSim ? 1 : -1)): Entity {
    const entity = new Entity(this, id, prefab);
    this.entities.set(id, entity);
    entity.setPosition(at);
    return entity;
  }

  forget(entity: Entity): void {
    this.entities.delete(entity.id);
    removeItem(this.players, entity);
    this.outbox?.sendRemoval(entity);
  }

  indexFor(tag: string): SpatialIndex | undefined {
    return this.nearby[tag as keyof World['nearby']];
  }

  manager<T extends Component>(kind: ComponentKind<T>): T {
    return this.root.require(kind);
  }

  read<S extends Specs>(group: TunableGroup<string, S>): Values<S> {
    return this.tuning.read(group);
  }

  random(stream: string): Random {
    let random = this.streams.get(stream);
    if (!random) this.streams.set(stream, (random = new Random(this.seed, stream)));
    return random;
  }

  setState<K extends keyof WorldState>(key: K, value: WorldState[K]): void {
    if (this.state[key] === value) return;
    this.state[key] = value;
    this.root.pushEvent(key, value);
  }

  /** A preview while a control is dragged. The run is then no longer its scenario's, and has to be recomputed. */
  retune(tuning: Tuning): void {
    this.tuning = tuning;
    for (const entity of [...this.entities.values()]) for (const component of entity.components) component.onRetune?.();
  }

  report(kind: Happening, at: Point | null, detail = ''): void {
    this.observer?.onHappening?.(this.tick, kind, at, detail);
  }
}
