import { FIRST_MORNING } from '../../world/dates.ts';
import { TILE } from '../../world/terrain.ts';
import { NO_MIGRATION, type WorldData } from '../../world/world-data.ts';

const SIZE = 48;

/** A plain lawn, with nothing on it to distract from an effect. */
export function labWorldData(): WorldData {
  return {
    kind: 'forest',
    build: 0,
    width: SIZE,
    height: SIZE,
    tiles: new Uint16Array(SIZE * SIZE).fill(TILE.forest),
    roomGrid: new Uint16Array(SIZE * SIZE),
    rooms: [],
    date: FIRST_MORNING,
    colonies: [],
    penguins: [],
    migration: NO_MIGRATION,
    landmarks: [],
  };
}
