export type Rgb = readonly [r: number, g: number, b: number];
export type Rgba = readonly [r: number, g: number, b: number, a: number];

export const BLACK: Rgb = Object.freeze([0, 0, 0]);
export const NO_COLOUR: Rgba = Object.freeze([0, 0, 0, 0]);

/** How an entity is drawn. Each channel belongs to different systems, so they never overwrite each other. */
export class Look {
  /** The multiply colour, in separate fields because tweens write them every tick. */
  red = 1;
  green = 1;
  blue = 1;
  opacity = 1;
  scale = 1;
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

  get multColour(): Rgba {
    return [this.red, this.green, this.blue, this.opacity];
  }

  set multColour(colour: Rgba) {
    [this.red, this.green, this.blue, this.opacity] = colour;
  }
}

export type LightValues = readonly [radius: number, intensity: number, falloff: number, ...Rgb];

export class Light {
  radius = 1;
  intensity = 0.5;
  falloff = 1;
  red = 1;
  green = 1;
  blue = 1;

  get values(): LightValues {
    return [this.radius, this.intensity, this.falloff, this.red, this.green, this.blue];
  }

  set values(values: LightValues) {
    [this.radius, this.intensity, this.falloff, this.red, this.green, this.blue] = values;
  }
}
