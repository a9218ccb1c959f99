import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { hashWorld } from '../../engine/hash.ts';
import type { EventName, Prefab } from '../../engine/names.ts';
import type { NetValue, Outbox } from '../../engine/net-var.ts';
import { inSeconds } from '../../engine/quantities.ts';
import { TICKS_PER_SECOND } from '../../engine/time.ts';
import { tunables } from '../../engine/tunables.ts';
import type { WorldState } from '../../engine/world-state.ts';
import { World } from '../../engine/world.ts';
import { icePrefabs } from '../ice/penguin-ice.ts';
import { migrationPrefabs } from '../migration/names.ts';
import { snapshotOf, type Message } from './messages.ts';
import { receive } from './receive.ts';

export const clientTunables = tunables('client', 'Server and client', {
  enabled: {
    label: 'Simulate a client',
    default: false,
    help: 'Shows what a remote player sees, beside the server. It makes the run much slower, and is always on in the lab.',
    setUp: true,
  },
  latency: {
    label: 'Latency',
    ...inSeconds(0.1, [0, 2]),
    help: 'How late each message reaches the client.',
    setUp: true,
  },
  joinTime: {
    label: 'Client joins after',
    ...inSeconds(0, [0, 10]),
    help: 'A client that joins during a fade gets its value rounded, and so fades out of step.',
    setUp: true,
  },
});

interface Packet {
  readonly due: number;
  readonly state: WorldState;
  readonly messages: readonly Message[];
}

/** Made on each side for itself, or out of the scene. */
const UNSENT_PREFABS: readonly Prefab[] = [icePrefabs.penguin_ice_fx, migrationPrefabs.migrant];

/** Runs one client: a second world that hears of the server's entities and net variables after a delay. */
export class ClientLink extends Component implements Outbox {
  static readonly id = 'clientlink';
  readonly client = new World(this.world, this.world.rules, false);
  /** For each entity that the client has been told of: its last snapshot as text, and its components sent. */
  private readonly known = new Map<number, { snapshot: string; kinds: string[] }>();
  private readonly inFlight: Packet[] = [];
  private outgoing: Message[] = [];

  constructor(inst: Entity) {
    super(inst);
    this.world.outbox = this;
  }

  sendValue({ id }: Entity, name: string, value: NetValue): void {
    if (this.known.has(id)) this.outgoing.push({ type: 'value', id, name, value });
  }

  sendEvent({ id }: Entity, event: EventName): void {
    if (this.known.has(id)) this.outgoing.push({ type: 'event', id, event });
  }

  sendRemoval({ id }: Entity): void {
    if (this.known.delete(id)) this.outgoing.push({ type: 'removal', id });
  }

  /** A client that is there from the start already has the world, so latency shows only in what happens next. */
  connect(): void {
    this.send(0);
    this.runClient();
  }

  /** Ends the server's tick: sends what changed, then runs the client's tick with whatever has arrived. */
  flush(): void {
    this.send(Math.round(this.world.read(clientTunables).latency * TICKS_PER_SECOND));
    this.runClient();
  }

  override onRetune(): void {
    this.client.tuning = this.world.tuning;
  }

  override hashedState(): HashedState {
    return { inFlight: this.inFlight.length, client: hashWorld(this.client) };
  }

  private send(delay: number): void {
    const { world } = this;
    if (world.tick < Math.round(world.read(clientTunables).joinTime * TICKS_PER_SECOND)) return;
    const news = [...world.entities.values()].flatMap((entity) => this.newsOf(entity));
    const messages = [...news, ...this.outgoing];
    this.inFlight.push(Object.freeze({ due: world.tick + delay, state: { ...world.state }, messages }));
    this.outgoing = [];
  }

  private runClient(): void {
    const { world, client, inFlight } = this;
    client.observer = world.observer?.client ?? null;
    if (client.tick < world.tick) client.startTick();
    for (; inFlight.length > 0 && inFlight[0].due <= client.tick; inFlight.shift()) {
      Object.assign(client.state, inFlight[0].state);
      receive(client, inFlight[0].messages);
    }
    client.observer = null;
  }

  private newsOf(entity: Entity): Message[] {
    if (UNSENT_PREFABS.includes(entity.prefab)) return [];
    const { id } = entity;
    const news: Message[] = [];
    const known = this.known.get(id) ?? { snapshot: '', kinds: [] };
    this.known.set(id, known);
    const snapshot = snapshotOf(entity);
    const text = JSON.stringify(snapshot);
    if (text !== known.snapshot) news.push({ type: 'entity', snapshot });
    known.snapshot = text;
    for (const { kind } of entity.components) {
      if (!kind.replicated || known.kinds.includes(kind.id)) continue;
      known.kinds.push(kind.id);
      news.push({ type: 'component', id, kind });
      for (const { name, value } of entity.netVars)
        if (name.startsWith(`${kind.id}.`)) news.push({ type: 'value', id, name, value });
    }
    return news;
  }
}
