import type { Metric } from './engine/metric.ts';
import type { World } from './engine/world.ts';
import { inOrder, METRIC_ORDER } from './released-order.ts';
import { SYSTEMS, type DeclaredSystem, type PartOf } from './systems.ts';

export type MetricId = PartOf<DeclaredSystem, 'metrics'>[number]['id'];
export type Metrics = Record<MetricId, number>;

const declared = inOrder(
  METRIC_ORDER,
  SYSTEMS.flatMap((each) => each.metrics ?? []),
);

export const METRICS = Object.fromEntries(declared.map((each) => [each.id, each])) as Readonly<
  Record<MetricId, Metric>
>;
export const METRIC_IDS = Object.keys(METRICS) as readonly MetricId[];

/** Every metric, and then every reading. */
export const CHARTED: readonly Metric[] = [...declared, ...SYSTEMS.flatMap((each) => each.readings ?? [])];

export function metricTitle({ label, unit }: Metric): string {
  return unit ? `${label} (${unit})` : label;
}

/** Rounded to six places, which hides the dust of adding 1/30 many times. */
export function readMetric(world: World, id: MetricId): number {
  return Math.round(METRICS[id].read(world) * 1e6) / 1e6;
}

export function measure(world: World): Metrics {
  return Object.fromEntries(METRIC_IDS.map((id) => [id, readMetric(world, id)])) as Metrics;
}
