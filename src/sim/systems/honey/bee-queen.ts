import { Brain } from '../../actors/brain.ts';
import { creatureTunables } from '../../actors/creature.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { pointAt, type Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { allowSleep } from '../../world/sleep.ts';
import { Shockable } from '../electrocution/shockable.ts';
import { HoneyDripper } from './honey-dripper.ts';
import { honeyPrefabs } from './honey-trail.ts';
import { QueenFight } from './queen-fight.ts';
import { cruise, dash, QueenMoves } from './queen-moves.ts';
import { QueenWait } from './queen-wait.ts';
import { queenTunables } from './tunables.ts';

const HOVER_HEIGHT = 1.2;

/** Hovers, cruises and dashes around where she appeared. */
export class QueenBrain extends Brain {
  static readonly id = 'queenbrain';
  readonly home = this.inst.position;

  protected think(): void {
    const { roamRadius, dashChance } = this.world.read(queenTunables);
    const random = this.world.random('queen');
    const target = pointAt(this.home, random.angle(), roamRadius * Math.sqrt(random.next()));
    this.locomotor.goTo(target, random.chance(dashChance) ? dash : cruise);
  }

  protected onArrival(): void {
    this.rest(this.world.random('queen').between(0, this.world.read(queenTunables).pause));
  }
}

export function spawnBeeQueen(world: World, at: Point): Entity {
  const queen = world.spawn(honeyPrefabs.beequeen, at);
  queen.transform.y = HOVER_HEIGHT;
  queen.physicsRadius = world.read(creatureTunables).queenRadius;
  queen.addTag('flying', 'epic');
  queen.add(Locomotor);
  const fights = world.read(queenTunables).behaviour === 'fights';
  if (!fights) queen.add(QueenBrain);
  queen.add(HoneyDripper);
  if (fights) for (const kind of [QueenMoves, QueenWait, QueenFight]) queen.add<Component>(kind);
  queen.add(Shockable);
  if (world.tick > 0) queen.add(SpawnFader).fadeIn();
  allowSleep(queen);
  return queen;
}
