import type { World } from './engine/world.ts';
import { PenguinSpawner } from './systems/penguins/penguin-spawner.ts';

interface Metric {
  readonly label: string;
  readonly unit?: string;
  readonly help: string;
  readonly read: (world: World) => number;
}

function colonies(world: World): PenguinSpawner['colonies'] {
  return world.root.get(PenguinSpawner)?.colonies ?? [];
}

function birds(world: World): number {
  return world.root.get(PenguinSpawner)?.totalBirds ?? 0;
}

function mutatedShare(world: World): number {
  const members = colonies(world).flatMap((colony) => [...colony.members]);
  return members.filter((bird) => bird.hasTag('mutated_penguin')).length / Math.max(1, members.length);
}

/** What charts, sweeps and the command line measure. */
export const METRICS = {
  birds: { label: 'Penguins', help: 'Birds that belong to a colony.', read: birds },
  colonies: { label: 'Colonies', help: 'Penguin colonies.', read: (world) => colonies(world).length },
  penguinsMet: {
    label: 'Penguins met',
    help: 'Different penguins that have come near a player.',
    read: ({ tally }) => tally.penguinsMet,
  },
  mutatedShare: { label: 'Mutated share', help: 'The share of colony birds that are mutated.', read: mutatedShare },
  flockMoves: {
    label: 'Flock moves',
    help: 'Moves between regions, by all flocks.',
    read: ({ tally }) => tally.flockMoves,
  },
  timeShadowed: {
    label: 'Time shadowed',
    unit: 's',
    help: 'Time followed by a flock, summed over players.',
    read: ({ tally }) => tally.timeShadowed,
  },
  timeSlowed: {
    label: 'Time slowed',
    unit: 's',
    help: 'Time in honey, summed over players.',
    read: ({ tally }) => tally.timeSlowed,
  },
  slips: { label: 'Slips', help: 'Falls on ice, by all players.', read: ({ tally }) => tally.slips },
  stormExposure: {
    label: 'Storm exposure',
    unit: 's',
    help: 'Time in a moonstorm, weighted by its level and summed over players.',
    read: ({ tally }) => tally.stormExposure,
  },
} as const satisfies Record<string, Metric>;

export type MetricId = keyof typeof METRICS;
export type Metrics = Record<MetricId, number>;
export const METRIC_IDS = Object.keys(METRICS) as MetricId[];

export function metricTitle(id: MetricId): string {
  const { label, unit }: Metric = METRICS[id];
  return unit ? `${label} (${unit})` : label;
}

/** Rounded to six places, which hides the dust of adding 1/30 many times. */
export function measure(world: World): Metrics {
  return Object.fromEntries(METRIC_IDS.map((id) => [id, Math.round(METRICS[id].read(world) * 1e6) / 1e6])) as Metrics;
}
