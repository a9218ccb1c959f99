import { Locomotor } from '../../actors/locomotor.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { DT, TICKS_PER_SECOND } from '../../engine/time.ts';
import { Tuning } from '../../engine/tuning.ts';
import { HoneyDripper } from './honey-dripper.ts';
import { queenLog } from './names.ts';
import { queenTunables } from './tunables.ts';

/** In a fight her size multiplies her speeds. */
const QUEEN_SCALE = 1.4;

/** How many ticks each keeps her still. */
export const STILL_TICKS = { enter: 143, attack: 23, orders: 152, flinch: 10 } as const;
export const ATTACK_LANDS_AT = 14;

export function cruise(tuning: Tuning): number {
  return tuning.read(queenTunables).speed;
}

export function dash(tuning: Tuning): number {
  const { speed, dashFactor } = tuning.read(queenTunables);
  return speed * dashFactor;
}

function cruiseInFight(tuning: Tuning): number {
  return cruise(tuning) * QUEEN_SCALE;
}

function dashInFight(tuning: Tuning): number {
  return dash(tuning) * QUEEN_SCALE;
}

/** What a fighting queen's body can do. `QueenFight` decides when. */
export class QueenMoves extends Component {
  static readonly id = 'queenmoves';

  /** Where her present attack will drop its honey. */
  attackTarget: Entity | null = null;
  private stillUntil = 0;
  private attackedAt = -Infinity;
  private flinchedAt = -Infinity;
  private readonly locomotor = this.inst.require(Locomotor);

  constructor(inst: Entity) {
    super(inst);
    inst.require(HoneyDripper).speedScale = QUEEN_SCALE;
  }

  get isBusy(): boolean {
    return this.world.tick < this.stillUntil || this.locomotor.interrupted;
  }

  get canAttack(): boolean {
    return this.secondsSince(this.attackedAt) > this.world.read(queenTunables).attackPeriod;
  }

  secondsSince(tick: number): number {
    return (this.world.tick - tick) / TICKS_PER_SECOND;
  }

  keepStill(animation: keyof typeof STILL_TICKS): void {
    this.stillUntil = this.world.tick + STILL_TICKS[animation];
    this.locomotor.stop();
    this.inst.playAnimation(animation);
  }

  hover(): void {
    if (this.locomotor.destination) this.locomotor.stop();
    this.show('idle');
  }

  flyTo({ x, z }: Point, isDash = false): void {
    const { destination } = this.locomotor;
    if (destination?.x !== x || destination.z !== z)
      this.locomotor.goTo({ x, z }, isDash ? dashInFight : cruiseInFight);
    this.show(isDash ? 'dash' : 'idle');
  }

  attack(target: Entity): void {
    this.inst.transform.face(this.inst, target);
    this.keepStill('attack');
    this.attackedAt = this.world.tick;
    this.attackTarget = target;
    this.after(ATTACK_LANDS_AT * DT, this.land);
  }

  /** In flight, a blow stops her only some time after the last one that did. */
  flinch(recovery: number): void {
    if (this.isBusy || (this.locomotor.destination && this.secondsSince(this.flinchedAt) <= recovery)) return;
    this.flinchedAt = this.world.tick;
    this.keepStill('flinch');
  }

  override hashedState(): HashedState {
    return { stillUntil: this.stillUntil, attackedAt: this.attackedAt, flinchedAt: this.flinchedAt };
  }

  private show(animation: string): void {
    if (this.inst.look.animation !== animation) this.inst.playAnimation(animation);
  }

  private land(): void {
    const { inst, world, attackTarget: target } = this;
    const { hitRange, attackRange, attackMinScale, attackMaxScale, attackDuration } = world.read(queenTunables);
    const { facing } = inst.transform;
    const hits = target?.valid && distance(inst, target) <= hitRange + (target.physicsRadius ?? 0);
    const at = hits ? target.position : { x: inst.x + facing.x * attackRange, z: inst.z + facing.z * attackRange };
    this.attackTarget = null;
    inst
      .require(HoneyDripper)
      .drip(at, { minScale: attackMinScale, maxScale: attackMaxScale, duration: attackDuration });
    world.report(queenLog.queenAttacked, at, hits ? 'a hit' : 'a miss');
  }
}
