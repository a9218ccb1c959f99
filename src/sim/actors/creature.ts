import { Bloomer } from '../effects/bloomer.ts';
import { ColourTweener } from '../effects/colour-tweener.ts';
import { DespawnFader } from '../effects/despawn-fader.ts';
import { shared } from '../engine/callback.ts';
import { refuse } from '../engine/command.ts';
import type { Entity } from '../engine/entity.ts';
import { eventKinds } from '../engine/event-kind.ts';
import type { Rgb } from '../engine/look.ts';
import { distance, leastBy, type Point } from '../engine/maths.ts';
import { DEATH } from '../engine/names.ts';
import { inSeconds, inUnits } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';
import type { World } from '../engine/world.ts';

export const creatureLog = eventKinds('Effects', { mutation: 'Mutated', death: 'Died' });

export const MAX_BODY_RADIUS = 3;

export const creatureTunables = tunables('creatures', 'Creatures', {
  playerRadius: {
    label: 'Player’s radius',
    ...inUnits(0.5, [0.1, MAX_BODY_RADIUS]),
    help: 'Sets the size of a shock, and how far it forks.',
  },
  penguinRadius: {
    label: 'Penguin’s radius',
    ...inUnits(0.5, [0.1, MAX_BODY_RADIUS]),
    help: 'Sets the size of a shock, and how far it forks.',
  },
  queenRadius: {
    label: 'Bee queen’s radius',
    ...inUnits(1.4, [0.1, MAX_BODY_RADIUS]),
    help: 'Sets the size of a shock, and how far it forks.',
  },
  tintTime: {
    label: 'Change of colour takes',
    ...inSeconds(1, [0, 10]),
    help: 'How long a creature takes to change colour when it dies or mutates.',
  },
  pickRadius: {
    label: 'Tools find a creature within',
    ...inUnits(8, [0.5, 40]),
    help: 'Mutate and Kill act on the nearest creature this close.',
  },
});

const ASHEN: Rgb = [0.45, 0.42, 0.42];
const MOONLIT: Rgb = [0.7, 1, 0.92];

export function nearestCreature(
  world: World,
  at: Point,
  radius: number,
  suits: (creature: Entity) => boolean,
): Entity | undefined {
  const living = world
    .findEntities('locomotor', at, radius)
    .filter((creature) => !creature.hasTag('dead') && suits(creature));
  return leastBy(living, (creature) => distance(creature, at));
}

/** The creature greys, then fades away. */
export function kill(creature: Entity, cause = creature.name ?? ''): void {
  const { world } = creature;
  creature.addTag('dead', 'notarget');
  creature.pushEvent(DEATH);
  world.outbox?.sendEvent(creature, DEATH);
  creature.getOrAdd(ColourTweener).startTween(ASHEN, world.read(creatureTunables).tintTime, shared(despawn));
  world.report(creatureLog.death, creature, cause);
}

export function despawn(creature: Entity): void {
  creature.getOrAdd(DespawnFader).fadeOut();
}

export function showMutation(creature: Entity, seconds: number): void {
  creature.getOrAdd(ColourTweener).startTween(MOONLIT, seconds);
  creature.getOrAdd(Bloomer).pushBloom('mutation', 'ghost');
}

/** The creature that a tool is pointed at. */
export function creatureAt(world: World, at: Point, noun: string, suits: (creature: Entity) => boolean): Entity {
  return (
    nearestCreature(world, at, world.read(creatureTunables).pickRadius, suits) ?? refuse(`There is no ${noun} there`)
  );
}
