// How format 1 read a save's map. Fingerprints rest on it, so it stays as it is when the simulation's own rules change.

export interface Spot {
  readonly x: number;
  readonly z: number;
}

export interface Ground {
  readonly width: number;
  readonly height: number;
  readonly tiles: Uint16Array;
}

export interface Outline {
  readonly centre: Spot;
  readonly polygon: readonly Spot[];
}

interface Side {
  readonly from: Spot;
  readonly to: Spot;
}

const TILE_SIDE = 4;
const HEADER_BYTES = 9;

export function gridFrom(base64: string): Uint16Array {
  const bytes = atob(base64).slice(HEADER_BYTES);
  const grid = new Uint16Array(bytes.length / 2);
  for (let i = 0; i < grid.length; i++) grid[i] = bytes.charCodeAt(2 * i) + 256 * bytes.charCodeAt(2 * i + 1);
  return grid;
}

export function runsOf(grid: Uint16Array): number[] {
  const runs: number[] = [];
  for (let i = 0; i < grid.length; i++) {
    if (i > 0 && grid[i] === grid[i - 1]) runs[runs.length - 1]++;
    else runs.push(grid[i], 1);
  }
  return runs;
}

export function tileUnder({ width, height }: Ground, { x, z }: Spot): number {
  const column = Math.floor((x + 2) / TILE_SIDE + width / 2);
  const row = Math.floor((z + 2) / TILE_SIDE + height / 2);
  return column < 0 || column >= width || row < 0 || row >= height ? -1 : row * width + column;
}

function isDry(ground: Ground, x: number, z: number): boolean {
  const tile = ground.tiles[tileUnder(ground, { x, z })];
  return (tile >= 2 && tile <= 127) || (tile >= 256 && tile <= 10497);
}

function sidesAround({ polygon }: Outline): Side[] {
  const sides = polygon.map((from, i) => ({ from, to: polygon[(i + 1) % polygon.length] }));
  return sides.filter(({ from, to }) => from.x !== to.x || from.z !== to.z);
}

export function gridOfOutlines({ width, height }: Ground, outlines: readonly Outline[]): Uint16Array {
  const grid = new Uint16Array(width * height);
  const columnAt = (x: number): number => Math.min(width, Math.max(0, Math.ceil(x / TILE_SIDE + width / 2)));
  for (const [index, outline] of outlines.entries()) {
    const sides = sidesAround(outline);
    const rows = outline.polygon.map(({ z }) => z / TILE_SIDE + height / 2);
    const lastRow = Math.min(height - 1, Math.max(...rows));
    for (let row = Math.max(0, Math.ceil(Math.min(...rows))); row <= lastRow; row++) {
      const z = (row - height / 2) * TILE_SIDE;
      const columns = sides
        .filter(({ from, to }) => from.z > z !== to.z > z)
        .map(({ from, to }) => columnAt(from.x + ((z - from.z) * (to.x - from.x)) / (to.z - from.z)))
        .sort((a, b) => a - b);
      for (let i = 1; i < columns.length; i += 2)
        grid.fill(index + 1, row * width + columns[i - 1], row * width + columns[i]);
    }
  }
  return grid;
}

function hasLandOnBothHands(ground: Ground, { from, to }: Side): boolean {
  const eastward = to.x - from.x;
  const southward = to.z - from.z;
  const length = Math.sqrt(eastward * eastward + southward * southward);
  const dx = southward * (TILE_SIDE / length);
  const dz = -eastward * (TILE_SIDE / length);
  const steps = Math.max(1, Math.ceil(length));
  for (let step = 0; step <= steps; step++) {
    const x = from.x + eastward * (step / steps);
    const z = from.z + southward * (step / steps);
    if (isDry(ground, x + dx, z + dz) && isDry(ground, x - dx, z - dz)) return true;
  }
  return false;
}

/** Each room's ways out, for a save that lists none. */
export function edgesByOutline(ground: Ground, outlines: readonly Outline[]): (Side & { beyond: number })[][] {
  const shared = new Map<string, { side: Side; owners: Set<number> }>();
  for (const [index, outline] of outlines.entries()) {
    for (const side of sidesAround(outline)) {
      const key = [side.from, side.to]
        .map(({ x, z }) => `${x},${z}`)
        .sort()
        .join();
      if (!shared.has(key)) shared.set(key, { side, owners: new Set() });
      shared.get(key)?.owners.add(index);
    }
  }
  const edges = outlines.map((): (Side & { beyond: number })[] => []);
  for (const { side, owners } of shared.values()) {
    if (owners.size < 2 || !hasLandOnBothHands(ground, side)) continue;
    const [first, second] = owners;
    edges[first].push({ ...side, beyond: second + 1 });
    edges[second].push({ ...side, beyond: first + 1 });
  }
  return edges;
}
