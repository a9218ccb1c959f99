import type { HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { square } from '../engine/maths.ts';
import { DEATH, eventNamed } from '../engine/names.ts';
import { netBool } from '../engine/net-var.ts';
import { Fade, fadeTunables } from './fade.ts';

export const FADE_OUT_DIRTY = eventNamed('fadeoutdirty');
export const SPAWN_FADER_IN = eventNamed('spawnfaderin');
export const SPAWN_FADER_OUT = eventNamed('spawnfaderout');

/** Fades an entity and its highlight children in or out. They cannot be clicked meanwhile. */
export class SpawnFader extends Fade {
  static readonly id = 'spawnfader';
  fadingOut = false;
  readonly fadeOutFlag = netBool(this.inst, 'spawnfader._fadeout', FADE_OUT_DIRTY);

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(DEATH, this.cancel);
  }

  fadeIn(): void {
    this.startTowards(false);
  }

  fadeOut(): void {
    this.startTowards(true);
  }

  /** Jumps to the end of a running fade. */
  cancel(): void {
    if (!this.updating) return;
    this.fadeval = 0;
    this.onUpdate(0);
  }

  override onRemoveFromEntity(): void {
    super.onRemoveFromEntity();
    this.stopListening(DEATH, this.cancel);
  }

  override hashedState(): HashedState {
    return { ...super.hashedState(), fadingOut: this.fadingOut };
  }

  protected get duration(): number {
    return this.world.read(fadeTunables).spawnTime;
  }

  protected show(): void {
    const alpha = 1 - square(this.fadingOut ? 1 - this.fadeval : this.fadeval);
    this.inst.look.alpha = alpha;
    for (const child of this.inst.highlightChildren) child.look.alpha = alpha;
  }

  protected finish(): void {
    this.inst.removeTag('NOCLICK');
    this.inst.pushEvent(this.fadingOut ? SPAWN_FADER_OUT : SPAWN_FADER_IN);
  }

  protected override onFadeDirty(): void {
    if (!this.updating) this.fadingOut = this.fadeOutFlag.value;
    super.onFadeDirty();
  }

  private startTowards(fadingOut: boolean): void {
    this.fadingOut = fadingOut;
    this.fadeOutFlag.set(fadingOut);
    this.start(1);
  }
}
