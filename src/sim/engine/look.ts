import { Copyable } from './copyable.ts';

export type Rgb = readonly [r: number, g: number, b: number];
export type Rgba = readonly [r: number, g: number, b: number, a: number];
export type LightValues = readonly [radius: number, intensity: number, falloff: number, ...Rgb];

export const BLACK: Rgb = Object.freeze([0, 0, 0]);
const WHITE: Rgba = Object.freeze([1, 1, 1, 1]);
export const NO_COLOUR: Rgba = Object.freeze([0, 0, 0, 0]);

/** A few numbers that a tween can take over. While it has, they are kept with the tween. */
export class Channel<Values extends readonly number[]> extends Copyable {
  tween: { presentAt(index: number): number } | null = null;

  constructor(private resting: Values) {
    super();
  }

  get values(): Values {
    return this.tween ? (this.resting.map((_, index) => this.at(index)) as unknown as Values) : this.resting;
  }

  /** One of the values, without making a list of them. */
  at(index: number): number {
    return this.tween ? this.tween.presentAt(index) : this.resting[index];
  }

  set values(values: Values) {
    this.resting = values;
  }
}

export type Light = Channel<LightValues>;

export function whiteLight(): Light {
  return new Channel<LightValues>([1, 0.5, 1, 1, 1, 1]);
}

/** How an entity is drawn. Each channel belongs to different systems, so they never overwrite each other. */
export class Look extends Copyable {
  /** The override that fades and shadows use, on top of the multiply colour. */
  alpha = 1;
  addColour = NO_COLOUR;
  highlightColour = BLACK;
  bloom: string | null = null;
  /** 0 is whole and 1 is gone. */
  erosion = 0;
  visible = true;
  animation = 'idle';
  animationStart = 0;
  // Most entities are never tinted or scaled, so each channel is made when it is first written.
  private colourChannel: Channel<Rgba> | null = null;
  private sizeChannel: Channel<readonly [number]> | null = null;

  get colour(): Channel<Rgba> {
    this.colourChannel ??= new Channel<Rgba>([1, 1, 1, 1]);
    return this.colourChannel;
  }

  get size(): Channel<readonly [number]> {
    this.sizeChannel ??= new Channel<readonly [number]>([1]);
    return this.sizeChannel;
  }

  get multColour(): Rgba {
    return this.colourChannel?.values ?? WHITE;
  }

  set multColour(colour: Rgba) {
    this.colour.values = colour;
  }

  /** One part of the multiply colour, without making a list of them. */
  multAt(index: number): number {
    return this.colourChannel ? this.colourChannel.at(index) : 1;
  }

  get scale(): number {
    return this.sizeChannel ? this.sizeChannel.at(0) : 1;
  }

  set scale(scale: number) {
    this.size.values = [scale];
  }

  /** The multiply colour's alpha. */
  get opacity(): number {
    return this.multAt(3);
  }

  set opacity(opacity: number) {
    const [red, green, blue] = this.multColour;
    this.multColour = [red, green, blue, opacity];
  }
}
