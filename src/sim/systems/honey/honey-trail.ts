import { Locomotor } from '../../actors/locomotor.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { NONE } from '../../engine/lists.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { ANIM_OVER, eventNamed, prefabs } from '../../engine/names.ts';
import { netBool } from '../../engine/net-var.ts';
import { CachedRangeQuery, type Wanted } from '../../engine/cached-range-query.ts';
import type { Task } from '../../engine/timers.ts';
import type { World } from '../../engine/world.ts';
import { honeyTunables } from './tunables.ts';

export const honeyPrefabs = prefabs('honey_trail', 'beequeen', 'beequeenhive');

export const IS_FADING_DIRTY = eventNamed('isfadingdirty');

const SPARED_TAGS = ['flying', 'playerghost', 'INLIMBO', 'honey_ammo_afflicted', 'vigorbuff'];
const WALKERS: Wanted = Object.freeze({ tag: 'locomotor', without: SPARED_TAGS });

/** A puddle that spreads, slows whoever walks in it, and dries. */
export class HoneyTrail extends Component {
  static readonly id = 'honey_trail';
  static readonly replicated = true;
  trailName: string | null = null;
  duration = 0;
  readonly isFading = netBool(this.inst, 'honey_trail._isfading', IS_FADING_DIRTY);
  task: Task | null = null;
  private underfoot: CachedRangeQuery | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('FX');
    if (this.world.isMasterSim) {
      this.listenFor(ANIM_OVER, this.onAnimOver);
      this.task = this.after(0, this.vanish);
    } else {
      this.listenFor(IS_FADING_DIRTY, this.onIsFadingDirty);
      this.task = this.after(0, this.onInit);
    }
  }

  /** Only the first call counts. A trail that never gets one is removed on the next tick. */
  setVariation(shape: number, scale: number, duration: number): void {
    if (this.trailName !== null) return;
    this.trailName = `trail${shape}`;
    this.duration = duration;
    this.inst.look.scale = scale;

    this.inst.playSound('honey/drip');
    this.play('_pre', this.world.read(honeyTunables).spreadTime);
    this.onInit();
  }

  /** Starts to slow those within a radius. */
  onInit(scale = this.inst.look.scale): void {
    if (this.isFading.value) return;
    this.underfoot?.close();
    if (this.world.isMasterSim) this.underfoot = new CachedRangeQuery(this.world, WALKERS, this.inst.position, scale);
    this.startUpdating();
    this.onUpdate();
  }

  /** Slows whoever is in a circle. On each tick that is its own puddle. */
  override onUpdate(dt?: number): void;
  override onUpdate(x: number, y: number, z: number, radius: number): void;
  override onUpdate(x = 0, _y = 0, z = 0, radius?: number): void {
    const { world, inst } = this;
    if (!world.isMasterSim) return this.onUpdateClient(inst.x, 0, inst.z, inst.look.scale);
    const walkers = radius === undefined ? this.underfoot?.find() : world.findEntities(WALKERS.tag, { x, z }, radius);
    for (const walker of walkers ?? NONE) this.slow(walker);
  }

  /** The client predicts for its own player alone. */
  onUpdateClient(x: number, _y: number, z: number, radius: number): void {
    const player = this.world.players.at(0);
    if (player && distance(player, { x, z }) <= radius) this.slow(player);
  }

  onAnimOver(): void {
    if (this.isFading.value) return this.vanish();
    this.inst.playAnimation(`${this.trailName}`);
    this.task = this.after(this.duration, this.startFade);
  }

  override onRemoveFromEntity(): void {
    this.stopSlowing();
  }

  override hashedState(): HashedState {
    return { trailName: this.trailName, duration: this.duration, isFading: this.isFading.value };
  }

  private slow(walker: Entity): void {
    if (walker.hasAnyTag(SPARED_TAGS)) return;
    walker.get(Locomotor)?.pushTempGroundSpeedMultiplier(this.world.read(honeyTunables).speedPenalty);
  }

  private stopSlowing(): void {
    this.stopUpdating();
    this.underfoot?.close();
    this.underfoot = null;
  }

  private onIsFadingDirty(): void {
    if (this.isFading.value) this.stopUpdating();
  }

  private startFade(): void {
    this.isFading.set(true);

    this.stopSlowing();
    this.play('_pst', this.world.read(honeyTunables).dryTime);
  }

  private play(stage: string, seconds: number): void {
    this.inst.playAnimation(this.trailName + stage);
    this.task?.cancel();
    this.task = this.after(seconds, this.endAnimation);
  }

  private endAnimation(): void {
    this.inst.pushEvent(ANIM_OVER);
  }

  private vanish(): void {
    this.inst.remove();
  }
}

export function spawnHoneyTrail(world: World, at: Point): HoneyTrail {
  return world.spawn(honeyPrefabs.honey_trail, at).add(HoneyTrail);
}
