export const HONEY_SHAPES = 7;
export const WING_FRAMES = 6;

/** The side, in atlas pixels, of each file in `public/art`. */
export const SVG_SIZES = {
  ice: 640,
  tall_tree: 384,
  penguin: 384,
  beequeen: 256,
  mutated_penguin: 256,
  player: 256,
  portal: 256,
  supernova: 256,
  beequeenhive: 192,
  buzzardspawner: 192,
  structure: 192,
  blocker: 192,
  shield: 192,
  sparks: 192,
  bee_wings: 128,
  rock_ice: 128,
  hand_lantern: 128,
  floating_lantern: 128,
  swirl: 128,
  pine: 128,
  birch: 128,
  mushroom: 96,
  stone: 96,
  crystal: 96,
  cactus: 96,
  reeds: 96,
  tuft: 96,
  flower: 96,
  camera: 64,
  pin: 64,
};

/** The same for what `drawn.ts` draws. */
const DRAWN_SIZES = [
  ...Array.from({ length: HONEY_SHAPES }, (_, i) => [`honey${i}`, 160] as const),
  ...Array.from({ length: WING_FRAMES }, (_, i) => [`buzzard${i}`, 192] as const),
  ...Object.entries({ glow: 128, disc: 64, arrow: 32, solid: 16 }),
];

export type ArtName =
  keyof typeof SVG_SIZES | `honey${number}` | `buzzard${number}` | 'glow' | 'disc' | 'arrow' | 'solid';

export const ATLAS_SIZE = 2048;
/** Keeps neighbours from bleeding into each other in the smaller mipmaps. */
const GUTTER = 16;

/** A square of the atlas, as shares of its side. */
export interface Cell {
  readonly u: number;
  readonly v: number;
  readonly size: number;
}

/** Packs the squares in rows, largest first. */
function layOutAtlas(): Record<ArtName, Cell> {
  const cells: Record<string, Cell> = {};
  let [x, y, rowHeight] = [GUTTER, GUTTER, 0];
  for (const [name, size] of [...Object.entries(SVG_SIZES), ...DRAWN_SIZES].sort((a, b) => b[1] - a[1])) {
    if (x + size > ATLAS_SIZE) [x, y, rowHeight] = [GUTTER, y + rowHeight + GUTTER, 0];
    cells[name] = { u: x / ATLAS_SIZE, v: y / ATLAS_SIZE, size: size / ATLAS_SIZE };
    x += size + GUTTER;
    rowHeight = Math.max(rowHeight, size);
  }
  return cells as Record<ArtName, Cell>;
}

export const CELLS = layOutAtlas();
