import { Component } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { unreachable } from '../engine/game-figure.ts';
import { distance } from '../engine/maths.ts';
import { eventNamed, ON_REMOVE } from '../engine/names.ts';
import { inSeconds, inUnits } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';

export const ENTITY_SLEEP = eventNamed('entitysleep');
export const ENTITY_WAKE = eventNamed('entitywake');

export const sleepTunables = tunables('sleep', 'Sleep', {
  enabled: {
    label: 'Sleep far from players',
    default: false,
    help: 'The game puts distant things to sleep. Off, the whole map is alive.',
    setUp: true,
  },
  wakeDistance: {
    label: 'Wake within',
    ...inUnits(64, [5, 200]),
    help: 'Things wake this near to a player.',
    inGame: unreachable(
      'constants.lua',
      'ENTITY_POPIN_RADIUS',
      'the engine holds the figure, and the constant only mirrors it',
    ),
  },
  sleepDistance: {
    label: 'Sleep beyond',
    ...inUnits(76.8, [5, 250]),
    help: 'Things sleep this far from every player.',
    inGame: unreachable(
      'constants.lua',
      'ENTITY_POPOUT_RADIUS',
      'the engine holds the figure, and the constant only mirrors it',
    ),
  },
  checkPeriod: { label: 'Check every', ...inSeconds(0.2, [0.03, 5]), help: 'How often distances are checked.' },
});

/** Puts entities tagged `sleeper` to sleep far from players. Sleepers cost nothing: only the awake are looked at. */
export class Sleep extends Component {
  static readonly id = 'sleep';
  private readonly awake = new Set<Entity>();

  constructor(inst: Entity) {
    super(inst);
    this.after(0, this.check);
  }

  track(entity: Entity): void {
    entity.addTag('sleeper');
    this.awake.add(entity);
    this.listenFor(ON_REMOVE, this.untrack, entity);
  }

  private untrack(_: unknown, entity: Entity): void {
    this.awake.delete(entity);
  }

  private check(): void {
    const { players, tuning } = this.world;
    const { wakeDistance, sleepDistance, checkPeriod } = tuning.read(sleepTunables);
    const limit = Math.max(wakeDistance, sleepDistance);
    for (const entity of this.awake) {
      if (players.every((player) => distance(player, entity) > limit)) this.setAsleep(entity, true);
    }
    for (const player of players) {
      for (const entity of this.world.findEntities('sleeper', player, wakeDistance))
        if (entity.asleep) this.setAsleep(entity, false);
    }
    this.after(checkPeriod, this.check);
  }

  private setAsleep(entity: Entity, asleep: boolean): void {
    entity.asleep = asleep;
    if (asleep) this.awake.delete(entity);
    else this.awake.add(entity);
    for (const component of [...entity.components]) {
      if (!entity.valid) return;
      if (asleep) component.onEntitySleep?.();
      else component.onEntityWake?.();
    }
    entity.pushEvent(asleep ? ENTITY_SLEEP : ENTITY_WAKE);
  }
}

export function allowSleep(entity: Entity): void {
  entity.world.root.get(Sleep)?.track(entity);
}
