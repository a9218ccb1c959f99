import type { MetricId } from '../../sim/metrics.ts';

/** Programs may read the text of `rookery run`, so it keeps the labels that were released. */
export const RELEASED_LABELS: Partial<Record<MetricId, string>> = {
  mutatedShare: 'Mutated share',
  timeShadowed: 'Time shadowed',
  stormExposure: 'Storm exposure',
};
