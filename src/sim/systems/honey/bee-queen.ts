import { Brain } from '../../actors/brain.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import type { Entity } from '../../engine/entity.ts';
import { pointAt, type Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import type { Tuning } from '../../tuning.ts';
import { allowSleep } from '../../world/sleep.ts';
import { Shockable } from '../electrocution/shockable.ts';
import { HoneyDripper } from './honey-dripper.ts';

const HOVER_HEIGHT = 1.2;

function cruise({ queen }: Tuning): number {
  return queen.speed;
}

function dash({ queen }: Tuning): number {
  return queen.speed * queen.dashFactor;
}

/** Hovers, cruises and dashes around where she appeared. */
class QueenBrain extends Brain {
  static readonly id = 'queenbrain';
  private readonly home = this.inst.position;

  protected think(): void {
    const { roamRadius, dashChance } = this.world.tuning.queen;
    const random = this.world.random('queen');
    const target = pointAt(this.home, random.angle(), roamRadius * Math.sqrt(random.next()));
    this.locomotor.goTo(target, random.chance(dashChance) ? dash : cruise);
  }

  protected onArrival(): void {
    this.rest(this.world.random('queen').between(0, this.world.tuning.queen.pause));
  }
}

export function spawnBeeQueen(world: World, at: Point): Entity {
  const queen = world.spawn('beequeen', at);
  queen.transform.y = HOVER_HEIGHT;
  queen.physicsRadius = world.tuning.creatures.queenRadius;
  queen.addTag('flying');
  queen.add(Locomotor);
  queen.add(QueenBrain);
  queen.add(HoneyDripper);
  queen.add(Shockable);
  if (world.tick > 0) queen.add(SpawnFader).fadeIn();
  allowSleep(queen);
  return queen;
}
