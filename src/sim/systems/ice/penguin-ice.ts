import { shared } from '../../engine/callback.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { clamp, square, type Point } from '../../engine/maths.ts';
import { changeLevel, levelOf, metric, type Metric } from '../../engine/metric.ts';
import { eventNamed, prefabs } from '../../engine/names.ts';
import { netBool, netByte } from '../../engine/net-var.ts';
import type { Task } from '../../engine/timers.ts';
import type { World } from '../../engine/world.ts';
import { ticksPerDay } from '../../world/seasons.ts';
import { allowSleep } from '../../world/sleep.ts';
import { SlipperyFeetTarget } from './slippery-feet-target.ts';
import { iceTunables } from './tunables.ts';

export const icePrefabs = prefabs('penguin_ice', 'penguin_ice_fx');

export const FADE_VAL_DIRTY = eventNamed('fadevaldirty');
export const IS_FADED_DIRTY = eventNamed('isfadeddirty');

export const ICE_DAYS: Metric<'iceDays'> = metric('iceDays', {
  label: 'Days with ice',
  help: 'The time for which any colony has slippery ice.',
  groups: ['ice', 'snow'],
  needs: 'a colony, and more snow than ice needs',
  winter: 'whole',
  read: (world) => levelOf(world, ICE_DAYS).ticksAboveZero / ticksPerDay(world.tuning),
});

/** A rookery's ice. It forms and erodes with the snow, and is slippery unless it is going or gone. */
export class PenguinIce extends Component {
  static readonly id = 'penguin_ice';
  static readonly replicated = true;
  /** 0 is fully there. */
  readonly fadeVal = netByte(this.inst, 'penguin_ice.fadeval', FADE_VAL_DIRTY, this.fadeFrames);
  readonly isFaded = netBool(this.inst, 'penguin_ice.isfaded', IS_FADED_DIRTY, true);
  readonly ice = this.createIceFx();
  fadeTask: Task | null = null;
  removalQueued = false;
  private isCounted = false;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('NOCLICK', 'FX');
    inst.persists = false;
    const target = inst.add(SlipperyFeetTarget);
    target.setIsSlipperyAtPoint(shared(isSlipperyAtPosition));
    target.setSlipperyRate(shared(slipperyRate));
    this.listenFor(IS_FADED_DIRTY, this.onIsFadedDirty);
    if (this.world.isMasterSim) this.after(0, this.onEntityWake);
    else this.listenFor(FADE_VAL_DIRTY, this.showErosion);
    this.showErosion();
  }

  private get fadeFrames(): number {
    return this.world.read(iceTunables).fadeFrames;
  }

  private get fadeEnd(): number {
    return this.isFaded.value ? this.fadeFrames : 0;
  }

  createIceFx(): Entity {
    const fx = this.inst.addChild(this.world.spawn(icePrefabs.penguin_ice_fx));
    fx.addTag('NOCLICK', 'FX');
    fx.persists = false;
    return fx;
  }

  updateFade(frames = 0): void {
    if (!this.fadeTask) return;
    this.fadeVal.setLocal(clamp(this.fadeVal.value + (this.isFaded.value ? frames : -frames), 0, this.fadeFrames));
    this.showErosion();
    if (this.fadeVal.value !== this.fadeEnd) return;
    this.fadeTask.cancel();
    this.fadeTask = null;
    if (this.removalQueued && this.isFaded.value) this.after(0, this.vanish);
  }

  onIsFadedDirty(): void {
    this.fadeTask ??= this.every(0, this.stepFade);
    this.updateFade();
  }

  onSnowLevel(snowLevel: number): void {
    this.isFaded.set(snowLevel <= this.world.read(iceTunables).snowThreshold);
    this.count(!this.isFaded.value);
  }

  /** It goes at once if it is gone or asleep, and otherwise a tick after it has next faded out. */
  queueRemove(): void {
    this.removalQueued = true;
    if (this.inst.asleep || (this.isFaded.value && !this.fadeTask)) this.vanish();
  }

  isSlipperyAtPosition(x: number, _y: number, z: number): boolean {
    const { west, east, north, south } = this.world.read(iceTunables);
    const dx = x - this.inst.x;
    const dz = z - this.inst.z;
    if (this.isFaded.value || dx < -west || dx > east || dz < -north || dz > south) return false;
    return square((2 * dx) / (west + east)) + square((2 * dz) / (north + south)) < 1;
  }

  /** Nobody saw the snow change, so it snaps. */
  override onEntityWake(): void {
    if (this.inst.asleep) return;
    this.stopWatchingWorldState('snowlevel', this.onSnowLevel);
    this.watchWorldState('snowlevel', this.onSnowLevel);
    this.onSnowLevel(this.world.state.snowlevel);
    this.fadeVal.set(this.fadeEnd);
    this.onIsFadedDirty();
  }

  override onEntitySleep(): void {
    this.stopWatchingWorldState('snowlevel', this.onSnowLevel);
    if (this.removalQueued) this.vanish();
  }

  override onRetune(): void {
    if (this.inst.asleep) return;
    this.onSnowLevel(this.world.state.snowlevel);
    this.onIsFadedDirty();
  }

  override hashedState(): HashedState {
    return { fadeVal: this.fadeVal.value, isFaded: this.isFaded.value, removalQueued: this.removalQueued };
  }

  private stepFade(): void {
    this.updateFade(1);
  }

  private showErosion(): void {
    this.ice.look.erosion = Math.min(1, this.fadeVal.value / this.fadeFrames);
  }

  private count(isLying: boolean): void {
    if (isLying !== this.isCounted) changeLevel(this.world, ICE_DAYS, isLying ? 1 : -1);
    this.isCounted = isLying;
  }

  private vanish(): void {
    this.count(false);
    this.inst.remove();
  }
}

function isSlipperyAtPosition(inst: Entity, x: number, y: number, z: number): boolean {
  return inst.get(PenguinIce)?.isSlipperyAtPosition(x, y, z) ?? false;
}

export function slipperyRate(inst: Entity): number {
  return inst.world.read(iceTunables).slipRate;
}

export function spawnPenguinIce(world: World, at: Point): PenguinIce {
  const ice = world.spawn(icePrefabs.penguin_ice, at).add(PenguinIce);
  allowSleep(ice.inst);
  return ice;
}
