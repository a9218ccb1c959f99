import type { World } from './world.ts';

/** What charts, sweeps and the command line measure. */
export interface Metric<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  readonly unit?: string;
  readonly help: string;
  /** Whether the world keeps it, as a sum that components add to. */
  readonly isTotal?: true;
  read(world: World): number;
}

export function metric<Id extends string>(id: Id, rest: Omit<Metric, 'id'>): Metric<Id> {
  return { id, ...rest };
}

/** A metric that grows by `world.addTo`. */
export function runningTotal<Id extends string>(id: Id, words: Pick<Metric, 'label' | 'unit' | 'help'>): Metric<Id> {
  return {
    id,
    ...words,
    isTotal: true,
    read(world) {
      return world.totals[this.id];
    },
  };
}
