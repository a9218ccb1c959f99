import type { HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { NO_COLOUR, type Rgba } from '../engine/look.ts';
import { clamp } from '../engine/maths.ts';
import { nameOf, SourceStack, type Source } from './source-stack.ts';

function formatColour(colour: readonly number[]): string {
  return `(${colour.map((part) => part.toFixed(2)).join(', ')})`;
}

/** Sums the colours that its sources add. */
export class ColourAdder extends SourceStack<Rgba> {
  static readonly id = 'colouradder';
  colour = NO_COLOUR;

  /** Pushing no colour at all is the same as popping. */
  pushColour(source: Source, ...colour: Rgba): void {
    if (colour.every((part) => part === 0)) this.pop(source);
    else this.push(source, colour);
  }

  popColour(source: Source): void {
    this.pop(source);
  }

  getCurrentColour(): Rgba {
    return this.colour;
  }

  calculateCurrentColour(): Rgba {
    const sum = (channel: number): number => {
      let total = 0;
      for (const colour of this.stack.values()) total += colour[channel];
      return clamp(total, 0, 1);
    };
    return [sum(0), sum(1), sum(2), sum(3)];
  }

  onSetColour(...colour: Rgba): void {
    this.colour = colour;
    this.inst.look.addColour = colour;
    for (const child of this.children) this.passTo(child);
  }

  getDebugString(): string {
    const lines = [...this.stack].map(([source, colour]) => `${nameOf(source)}: ${formatColour(colour)}`);
    return [`Current colour: ${formatColour(this.colour)}`, ...lines].join('\n');
  }

  override hashedState(): HashedState {
    return { sources: this.stack.size, children: this.children.size };
  }

  protected refresh(): void {
    this.onSetColour(...this.calculateCurrentColour());
  }

  protected passTo(child: Entity): void {
    const adder = this.counterpartOn(child);
    if (adder) adder.pushColour(this.inst, ...this.colour);
    else child.look.addColour = this.colour;
  }
}
