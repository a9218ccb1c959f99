import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NO_MIGRATION } from '../../src/sim/world/world-data.ts';
import { WorldMap } from '../../src/sim/world/world-map.ts';

export const MEASUREMENTS = process.env.ROOKERY_MEASUREMENTS || join(import.meta.dirname, 'measurements');

/** A folder need not hold every file. */
export function readMeasurements(name) {
  const path = join(MEASUREMENTS, `${name}.json`);
  return { cases: [], distributions: [], ...(existsSync(path) && JSON.parse(readFileSync(path, 'utf8'))) };
}

export function withoutInhabitants(data, more = {}) {
  return new WorldMap({
    ...data,
    colonies: [],
    penguins: [],
    landmarks: [],
    migration: NO_MIGRATION,
    storm: undefined,
    rift: undefined,
    riftWait: undefined,
    hail: undefined,
    queen: undefined,
    ...more,
  });
}
