import type { Prefab } from '../../sim/engine/names.ts';

export const HONEY_SHAPES = 7;
export const WING_FRAMES = 6;

/** The name of each file in `public/art`. */
export const SVG_NAMES = Object.keys(import.meta.glob('/public/art/*.svg')).map((path) =>
  path.slice('/public/art/'.length, -'.svg'.length),
);
const USUAL_SIZE = 128;

/** Their sides in atlas pixels. One that is not listed gets the usual size. */
const SVG_SIZES = {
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
  lunarrift_portal: 192,
  open_hive: 192,
  buzzard: 128,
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
  wall: 64,
  fence: 64,
  gate: 64,
  rubble: 64,
  camera: 64,
  pin: 64,
};

/** Those that snow lies on. Each has a second square in the atlas. */
export const SNOWY_ART = [
  'tall_tree',
  'portal',
  'beequeenhive',
  'buzzardspawner',
  'structure',
  'pine',
  'birch',
  'stone',
  'cactus',
] as const;

/** The same for what `drawn.ts` draws. */
const DRAWN_SIZES = [
  ...Array.from({ length: HONEY_SHAPES }, (_, i) => [`honey${i}`, 128] as const),
  ...Array.from({ length: WING_FRAMES }, (_, i) => [`buzzard${i}`, 192] as const),
  ...Object.entries({ subject: 512, glow: 128, disc: 64, arrow: 32, solid: 16 }),
];

export type ArtName =
  keyof typeof SVG_SIZES | `honey${number}` | `buzzard${number}` | 'subject' | 'glow' | 'disc' | 'arrow' | 'solid';

export const ATLAS_SIZE = 2048;
/** Keeps neighbours from bleeding into each other in the smaller mipmaps. */
const GUTTER = 16;

/** A square of the atlas, as shares of its side. */
export interface Cell {
  readonly u: number;
  readonly v: number;
  readonly size: number;
}

/** Packs the squares in rows, largest first. Unlisted files come last, so that adding one moves no other. */
function layOutAtlas(): Record<string, Cell> {
  const snowy = SNOWY_ART.map((name) => [`${name} in snow`, SVG_SIZES[name]] as const);
  const listed = [...Object.entries(SVG_SIZES), ...snowy, ...DRAWN_SIZES].sort((a, b) => b[1] - a[1]);
  const unlisted = SVG_NAMES.filter((name) => !(name in SVG_SIZES)).map((name) => [name, USUAL_SIZE] as const);
  const cells: Record<string, Cell> = {};
  let x = GUTTER;
  let y = GUTTER;
  let nextRow = GUTTER;
  for (const [name, size] of [...listed, ...unlisted]) {
    if (x + size > ATLAS_SIZE) {
      x = GUTTER;
      y = nextRow;
    }
    if (y + size > ATLAS_SIZE) throw new Error(`The atlas has no room for "${name}".`);
    cells[name] = { u: x / ATLAS_SIZE, v: y / ATLAS_SIZE, size: size / ATLAS_SIZE };
    x += size + GUTTER;
    nextRow = Math.max(nextRow, y + size + GUTTER);
  }
  return cells;
}

const cells = layOutAtlas();

export const CELLS = cells as Readonly<Record<ArtName, Cell>>;

const SNOWY_CELLS = new Map<string, Cell>(SNOWY_ART.map((name) => [name, cells[`${name} in snow`]]));

export function cellOf(name: Prefab | ArtName, isSnowy = false): Cell {
  const cell = (isSnowy && SNOWY_CELLS.get(name)) || cells[name];
  if (!cell) throw new Error(`There is no public/art/${name}.svg.`);
  return cell;
}

/** From the middle of a picture down to the feet in it, as a share of its side. */
export const FEET = 0.44;
