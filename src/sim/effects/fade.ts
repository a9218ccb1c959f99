import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { recipe } from '../engine/game-figure.ts';
import { eventNamed } from '../engine/names.ts';
import { netTinyByte, TINY_BYTE_MAX, type NetVar } from '../engine/net-var.ts';
import { inSeconds } from '../engine/quantities.ts';
import { DT } from '../engine/time.ts';
import { tunables } from '../engine/tunables.ts';

export const FADE_DIRTY = eventNamed('fadedirty');

export const fadeTunables = tunables('fades', 'Spawn and despawn fades', {
  spawnTime: {
    label: 'Spawn fade',
    ...inSeconds(1, [0.05, 10]),
    help: 'How long a newcomer takes to appear.',
    inGame: recipe('spawn-fade', 'components/spawnfader.lua', 'OnUpdate', {
      warning: 'It times fade-outs too, and a creature cannot be clicked while it fades.',
    }),
  },
  despawnTime: {
    label: 'Despawn fade',
    ...inSeconds(1, [0.05, 10]),
    help: 'How long a leaver takes to vanish.',
    inGame: recipe('despawn-fade', 'components/despawnfader.lua', 'OnUpdate', {
      warning: 'Only the two daywalker bosses use it.',
    }),
  },
});

/** What the spawn and despawn faders share: a value that falls from 1 to 0, and reaches the client in three bits. */
export abstract class Fade extends Component {
  static readonly replicated = true;
  fadeval = 0;
  readonly fade: NetVar<number>;

  constructor(inst: Entity) {
    super(inst);
    this.fade = netTinyByte(inst, `${this.kind.id}._fade`, FADE_DIRTY);
    if (!this.world.isMasterSim) this.listenFor(FADE_DIRTY, this.onFadeDirty);
  }

  protected abstract get duration(): number;
  /** Applies the present value. */
  protected abstract show(): void;
  protected abstract finish(): void;

  override onUpdate(dt: number): void {
    this.fadeval = Math.max(0, this.fadeval - dt / this.duration);
    this.show();
    this.fade.setLocal(Math.round(TINY_BYTE_MAX * this.fadeval));
    if (this.fadeval > 0) return;
    this.stopUpdating();
    this.finish();
  }

  override onRemoveFromEntity(): void {
    this.stopListening(FADE_DIRTY, this.onFadeDirty);
  }

  override hashedState(): HashedState {
    return { fadeval: this.fadeval };
  }

  /** During a fade this only turns the value back. Otherwise it applies one tick at once, and tells the client. */
  protected start(from: number): void {
    this.fadeval = from;
    if (this.updating) return;
    this.startUpdating();
    this.inst.addTag('NOCLICK');
    this.onUpdate(DT);
    if (this.world.isMasterSim) this.fade.set(this.fade.value);
  }

  protected onFadeDirty(): void {
    // Both faders raise the same event, so a value of 0 means that this one was not meant.
    if (!this.updating && this.fade.value > 0) this.start(this.fade.value / TINY_BYTE_MAX);
  }
}
