import { ColourAdder } from '../../effects/colour-adder.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { ORIGIN } from '../../engine/maths.ts';
import { ANIM_OVER } from '../../engine/names.ts';
import type { World } from '../../engine/world.ts';
import { bodySizeOf, type BodySize } from './body-size.ts';
import { ElectrocuteFork, type ShockData } from './electrocute-fork.ts';
import { shockPrefabs } from './names.ts';
import { shockTunables } from './tunables.ts';

/** The sparks on a shocked entity, and the flash that blinks through its colour adder. */
export class ElectrocuteFx extends Component {
  static readonly id = 'electrocute_fx';
  target: Entity | null = null;
  duration = this.world.read(shockTunables).duration;
  size: BodySize['size'] = 'small';
  height = 0;
  flash = 0;
  blink = this.world.random('shock').integer(1, this.world.read(shockTunables).blinkTicks);

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('FX', 'NOCLICK');
    this.listenFor(ANIM_OVER, this.onAnimOver);
  }

  /** It forks if the data holds an attack. */
  setFxTarget(target: Entity, duration = this.duration, data: ShockData = {}): void {
    if (!target.valid) return this.playPst();
    const { inst, world } = this;
    const { shortDuration, endingJitter, flashExtra } = world.read(shockTunables);
    const random = world.random('shock');
    this.target = target;
    this.duration = duration;
    this.size = bodySizeOf(target).size;
    this.height = target.transform.y;
    target.addChild(inst).setPosition(ORIGIN, this.height);
    const variant = duration <= shortDuration ? `${this.size}_short` : this.size;
    inst.playAnimation(variant);
    inst.playSound(`electrocute/${variant}`);
    this.after(duration + random.between(-endingJitter, endingJitter), this.playPst);
    this.flash = duration + random.between(0, flashExtra);
    this.startUpdating();
    this.onUpdate(0);
    target.getOrAdd(ElectrocuteFork).markShocked(duration);
    if (data.attackData) this.startFork(target, target.x, 0, target.z, bodySizeOf(target).radius, data);
  }

  /** Forks after the usual delay, from a point and the radius of the body there. */
  startFork(target: Entity, x: number, _y: number, z: number, radius: number, data: ShockData): void {
    target.getOrAdd(ElectrocuteFork).startFork({ x, z }, radius, data);
  }

  /** Forks at once. */
  doFork(target: Entity, x: number, _y: number, z: number, radius: number, data: ShockData): void {
    target.getOrAdd(ElectrocuteFork).doFork({ from: { x, z }, radius, data });
  }

  cancelFlash(): void {
    this.flash = 0;
    this.stopUpdating();
    this.target?.get(ColourAdder)?.popColour(this.inst);
  }

  override onUpdate(dt: number): void {
    this.flash -= dt;
    if (this.flash <= 0) return this.cancelFlash();
    const { blinkTicks, dimBlink, blueShare } = this.world.read(shockTunables);
    this.blink = (this.blink % blinkTicks) + 1;
    const strength = Math.min(1, this.flash * (this.blink > blinkTicks / 2 ? dimBlink : 1));
    this.target?.getOrAdd(ColourAdder).pushColour(this.inst, strength, strength, strength * blueShare, 0);
  }

  playPst(): void {
    this.inst.playAnimation(`${this.size}_pst`);
    this.after(this.world.read(shockTunables).endingTime, this.endAnimation);
  }

  onAnimOver(): void {
    if (this.inst.look.animation.endsWith('_pst')) this.inst.remove();
    else if (!this.target) this.playPst();
  }

  override onRemoveFromEntity(): void {
    this.target?.get(ElectrocuteFork)?.onSparksGone();
  }

  override hashedState(): HashedState {
    return { size: this.size, duration: this.duration, flash: this.flash, blink: this.blink };
  }

  private endAnimation(): void {
    this.inst.pushEvent(ANIM_OVER);
  }
}

export function spawnElectrocuteFx(world: World): ElectrocuteFx {
  return world.spawn(shockPrefabs.electrocute_fx).add(ElectrocuteFx);
}

/** Forks from a target, with no sparks on it. */
export function startElectrocuteForkOnTarget(target: Entity, data: ShockData): void {
  target.getOrAdd(ElectrocuteFork).startFork(target.position, bodySizeOf(target).radius, data);
}
