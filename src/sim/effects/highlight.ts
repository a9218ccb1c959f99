import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { recipe, unreachable } from '../engine/game-figure.ts';
import { BLACK, type Rgb } from '../engine/look.ts';
import { outCubic, progress } from '../engine/maths.ts';
import { decimal } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';

export const highlightTunables = tunables('highlight', 'Highlight', {
  strength: {
    label: 'Highlight strength',
    ...decimal(0.2, [0, 1]),
    help: 'What is added to each colour of the thing under the pointer.',
    inGame: recipe('highlight', 'components/highlight.lua', 'Highlight'),
  },
  flashEnding: {
    label: 'End of a flash',
    default: 'ease',
    options: ['ease', 'hold'],
    help: 'The documents say that a flash eases back to 0. The game holds the peak and then cuts.',
    inGame: unreachable('components/highlight.lua', 'OnUpdate', 'it is logic inside a function', { actual: 'hold' }),
  },
});

/** The colour of a highlight that is given none. */
export function defaultHighlight({ highlightOverride, world }: Entity): Rgb {
  const { strength } = world.read(highlightTunables);
  return highlightOverride ?? [strength, strength, strength];
}

/** Adds a base colour, a highlight and a flash to an entity and its highlight children. It leaves when it is idle. */
export class Highlight extends Component {
  static readonly id = 'highlight';
  highlit = false;
  baseColour = BLACK;
  highlightColour = BLACK;
  flashing = false;
  flashValue = 0;
  flashAdd = 0;
  flashTimeIn = 0;
  flashTimeOut = 0;
  goingIn = true;
  t = 0;

  setAddColour(colour: Rgb): void {
    this.baseColour = colour;
    if (!this.flashing) this.applyColour();
  }

  flash(toAdd: number, timeIn: number, timeOut: number): void {
    this.flashAdd = toAdd;
    this.flashTimeIn = timeIn;
    this.flashTimeOut = timeOut;
    this.flashing = true;
    this.goingIn = true;
    this.t = 0;
    this.startUpdating();
  }

  /** What the player cannot see gets no colour, unless it is a player. */
  highlight(red?: number, green?: number, blue?: number): void {
    const { inst } = this;
    const usual = defaultHighlight(inst);
    const seen = inst.look.visible || inst.hasTag('player');
    this.highlit = true;
    this.highlightColour = seen ? [red ?? usual[0], green ?? usual[1], blue ?? usual[2]] : BLACK;
    if (!this.flashing) this.applyColour();
  }

  unHighlight(): void {
    this.highlit = false;
    if (!this.flashing) this.inst.removeComponent(Highlight);
  }

  applyColour(): void {
    const sum = (channel: number): number => this.baseColour[channel] + this.highlightColour[channel] + this.flashValue;
    this.paint([sum(0), sum(1), sum(2)]);
  }

  override onUpdate(dt: number): void {
    this.t += dt;
    if (this.goingIn && this.t > this.flashTimeIn) {
      this.goingIn = false;
      this.t = 0;
    } else if (!this.goingIn && this.t > this.flashTimeOut) {
      this.flashing = false;
      this.stopUpdating();
    }
    this.flashValue = this.flashing ? this.flashAdd * this.flashShare() : 0;
    if (this.flashing || this.highlit) this.applyColour();
    else this.inst.removeComponent(Highlight);
  }

  override onRemoveFromEntity(): void {
    this.paint(BLACK);
  }

  override hashedState(): HashedState {
    return { highlit: this.highlit, flashing: this.flashing, goingIn: this.goingIn, t: this.t };
  }

  private flashShare(): number {
    if (this.goingIn) return outCubic(progress(this.t, 0, this.flashTimeIn));
    if (this.world.read(highlightTunables).flashEnding === 'hold') return 1;
    return 1 - outCubic(progress(this.t, 0, this.flashTimeOut));
  }

  private paint(colour: Rgb): void {
    this.inst.look.highlightColour = colour;
    for (const child of this.inst.highlightChildren) child.look.highlightColour = colour;
  }
}
