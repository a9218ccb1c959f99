import { Locomotor } from '../../actors/locomotor.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { NONE } from '../../engine/lists.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { ANIM_OVER, eventNamed, prefabs } from '../../engine/names.ts';
import { netBool } from '../../engine/net-var.ts';
import { StandingQuery, type Wanted } from '../../engine/standing-query.ts';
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
  private underfoot: StandingQuery | null = null;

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
    this.underfoot = new StandingQuery(this.world, WALKERS, this.inst.position, scale);

    this.inst.playSound('honey/drip');
    this.play('_pre', this.world.read(honeyTunables).spreadTime);
    this.onInit();
  }

  onInit(): void {
    if (this.isFading.value) return;
    this.startUpdating();
    this.onUpdate();
  }

  override onUpdate(): void {
    if (!this.world.isMasterSim) return this.onUpdateClient();
    for (const walker of this.underfoot?.find() ?? NONE) this.slow(walker);
  }

  /** The client predicts for its own player alone. */
  onUpdateClient(): void {
    const player = this.world.players.at(0);
    if (!player || player.hasAnyTag(SPARED_TAGS)) return;
    if (distance(player, this.inst) <= this.inst.look.scale) this.slow(player);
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
