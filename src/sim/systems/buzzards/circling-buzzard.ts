import { FADE_DIRTY } from '../../effects/fade.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { clamp } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { netBool, netByte } from '../../engine/net-var.ts';
import type { Task } from '../../engine/timers.ts';
import type { World } from '../../engine/world.ts';
import { shadowTunables } from './tunables.ts';

export const SHADOW_KILLED = eventNamed('shadowkilled');

/** Whether ordinary shadows show. The documents' rule and the game's are each other's opposite. */
export function shadowsShow({ state, tuning }: World): boolean {
  return (state.isnight || state.iswinter) === (tuning.read(shadowTunables).showWhen === 'night-or-winter');
}

/** A buzzard's shadow, ordinary or lunar: when it shows, and how it fades. */
export class CirclingBuzzard extends Component {
  static readonly id = 'circlingbuzzard';
  static readonly replicated = true;
  readonly fadeFrame = netByte(this.inst, 'circlingbuzzard._fadeframe', FADE_DIRTY);
  readonly isFadeIn = netBool(this.inst, 'circlingbuzzard._isfadein', FADE_DIRTY);
  fadeTask: Task | null = null;
  killed = false;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('FX');
    inst.look.alpha = 0;
    if (this.world.isMasterSim) this.after(0, this.startWatching);
    else this.listenFor(FADE_DIRTY, this.onFadeDirty);
  }

  /** It goes at once if nobody can see it, and otherwise fades out first. Only the server removes it. */
  killShadow(): void {
    if (this.killed) return;
    this.killed = true;
    this.stopWatchingWorldState('isnight', this.review);
    this.stopWatchingWorldState('iswinter', this.review);
    if (this.fadeFrame.value === 0 || this.inst.asleep) return this.vanish();
    this.fadeTowards(false);
    this.inst.pushEvent(SHADOW_KILLED);
  }

  onFadeDirty(): void {
    this.fadeTask ??= this.every(0, this.stepFade);
    this.inst.look.alpha = Math.min(1, this.fadeFrame.value / this.world.read(shadowTunables).fadeFrames);
  }

  override onRetune(): void {
    this.review();
  }

  override hashedState(): HashedState {
    return { fadeFrame: this.fadeFrame.value, isFadeIn: this.isFadeIn.value, killed: this.killed };
  }

  private startWatching(): void {
    if (!this.inst.hasTag('lunar_aligned')) {
      this.watchWorldState('isnight', this.review);
      this.watchWorldState('iswinter', this.review);
    }
    this.review();
  }

  private review(): void {
    const shows = this.inst.hasTag('lunar_aligned') || shadowsShow(this.world);
    if (!this.killed && shows !== this.isFadeIn.value) this.fadeTowards(shows);
  }

  private fadeTowards(visible: boolean): void {
    this.isFadeIn.set(visible);
    this.fadeFrame.set(this.fadeFrame.value);
    this.onFadeDirty();
  }

  private stepFade(): void {
    const { fadeFrames } = this.world.read(shadowTunables);
    const fadingIn = this.isFadeIn.value;
    const frame = clamp(this.fadeFrame.value + (fadingIn ? 1 : -1), 0, fadeFrames);
    this.fadeFrame.setLocal(frame);
    this.inst.look.alpha = frame / fadeFrames;
    if (frame !== (fadingIn ? fadeFrames : 0)) return;
    this.fadeTask?.cancel();
    this.fadeTask = null;
    if (this.killed) this.vanish();
  }

  private vanish(): void {
    if (this.world.isMasterSim) this.inst.remove();
  }
}
