import type { Component, ComponentKind } from './component.ts';
import { Copyable } from './copyable.ts';
import { Entity } from './entity.ts';
import type { EventKind } from './event-kind.ts';
import { removeItem } from './lists.ts';
import { ORIGIN, type Point } from './maths.ts';
import type { Level, Metric } from './metric.ts';
import { prefabs, type Prefab } from './names.ts';
import type { Outbox } from './net-var.ts';
import { Random } from './random.ts';
import type { Rules } from './system.ts';
import { DT } from './time.ts';
import { Timers } from './timers.ts';
import type { Specs, TunableGroup, Values } from './tunables.ts';
import type { Tuning } from './tuning.ts';
import { Updates } from './updates.ts';
import { changeOf, FIRST_STATE, type WorldState } from './world-state.ts';
import { SpatialIndex } from './spatial-index.ts';

/** Watches a run from outside, and must not change it. */
export interface Observer {
  onReport?(tick: number, kind: EventKind, at: Point | null, detail: string): void;
  onRefusal?(command: { readonly tick: number }, reason: string): void;
  onEvent?(inst: Entity, event: string, data: unknown): void;
  /** Watches the simulated client. */
  readonly client?: Observer;
}

/** All that the engine needs of a map. `world/world-map.ts` adds the rest. */
export interface MapOfWorld {
  readonly digest: string;
}

const enginePrefabs = prefabs('world');

export interface WorldSetup {
  readonly seed: number;
  readonly map: MapOfWorld;
  readonly tuning: Tuning;
  /** For a lean run, the ids of the only metrics that will be read. It leaves out whatever they cannot depend on. */
  readonly measured?: readonly string[];
}

export class World extends Copyable {
  tick = 0;
  readonly seed: number;
  readonly map: MapOfWorld;
  tuning: Tuning;
  readonly state: WorldState = { ...FIRST_STATE };
  readonly totals: Record<string, number> = {};
  readonly levels: Record<string, Level | undefined> = {};
  readonly timers = new Timers();
  readonly updates: Updates;
  readonly entities = new Map<number, Entity>();
  readonly players: Entity[] = [];
  readonly streams = new Map<string, Random>();
  /** By tag. Each is made when a range query first asks for it. */
  readonly indexes = new Map<string, SpatialIndex>();
  /** The game's `TheWorld`: it carries the managers and the world's events. */
  readonly root: Entity;
  outbox: Outbox | null = null;
  /** Set only while the world is being advanced, so that no copy holds it. */
  observer: Observer | null = null;
  readonly measured: readonly string[] | undefined;
  /** Those that were asked for. A manager lasts as long as its world. */
  private readonly managers = new Map<ComponentKind, Component>();
  private spawned = 0;

  constructor(
    setup: WorldSetup,
    readonly rules: Rules,
    readonly isMasterSim = true,
  ) {
    super();
    this.seed = setup.seed;
    this.map = setup.map;
    this.tuning = setup.tuning;
    this.measured = setup.measured;
    for (const id of rules.totals) this.totals[id] = 0;
    this.updates = new Updates(rules.updateOrder);
    this.root = this.spawn(enginePrefabs.world, ORIGIN, 0);
  }

  /** False in a lean run, where nothing need be done for the eye alone. */
  get isShown(): boolean {
    return !this.measured;
  }

  measures({ id }: Metric): boolean {
    return this.measured?.includes(id) ?? true;
  }

  /** The start of a tick: due timers, then updating components. Its commands follow, and last the client's tick. */
  startTick(): void {
    this.tick++;
    this.timers.runDue(this.tick);
    this.updates.run(DT);
    for (const total of this.rules.sampled) {
      if (total.sampled && this.tick % total.sampled.period === 0) this.addTo(total, total.sampled.take(this));
    }
  }

  spawn(prefab: Prefab, at = ORIGIN, id = this.nextId()): Entity {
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

  /** The entities with a tag that are within a radius, in order of id. */
  findEntities(tag: string, centre: Point, radius: number): readonly Entity[] {
    return this.indexOf(tag).within(centre, radius);
  }

  indexOf(tag: string): SpatialIndex {
    return this.indexes.get(tag) ?? this.buildIndex(tag);
  }

  manager<T extends Component>(kind: ComponentKind<T>): T {
    const known = this.managers.get(kind);
    if (known) return known as T;
    const manager = this.root.require(kind);
    this.managers.set(kind, manager);
    return manager;
  }

  read<S extends Specs>(group: TunableGroup<string, S>): Values<S> {
    return this.tuning.read(group);
  }

  random(stream: string): Random {
    const known = this.streams.get(stream);
    if (known) return known;
    const random = new Random(this.seed, stream);
    this.streams.set(stream, random);
    return random;
  }

  setState<K extends keyof WorldState>(key: K, value: WorldState[K]): void {
    if (this.state[key] === value) return;
    this.state[key] = value;
    this.root.pushEvent(changeOf(key), value);
  }

  /** A preview while a control is dragged. The run is then no longer its scenario's, and has to be recomputed. */
  retune(tuning: Tuning): void {
    this.tuning = tuning;
    for (const entity of [...this.entities.values()]) for (const component of entity.components) component.onRetune?.();
  }

  addTo(total: Metric, amount: number): void {
    this.totals[total.id] += amount;
  }

  report(kind: EventKind, at: Point | null, detail = ''): void {
    this.observer?.onReport?.(this.tick, kind, at, detail);
  }

  /** The client numbers its own entities downwards, clear of the ids that it is sent. */
  private nextId(): number {
    this.spawned++;
    return this.isMasterSim ? this.spawned : -this.spawned;
  }

  private buildIndex(tag: string): SpatialIndex {
    const index = new SpatialIndex();
    for (const entity of this.entities.values()) if (entity.valid && entity.hasTag(tag)) index.add(entity);
    this.indexes.set(tag, index);
    return index;
  }
}
