import { metric, type Metric } from '../../engine/metric.ts';
import type { Disc, RunMap } from '../../engine/where.ts';
import { World } from '../../engine/world.ts';
import { coveredArea } from './covered-area.ts';
import { HoneyTrail } from './honey-trail.ts';

/** A prime, so that the samples do not fall in step with a queen's beat. */
const TICKS_PER_SAMPLE = 127;

function stickyDiscs(world: World): Disc[] {
  return world.updates.ofKind(HoneyTrail).map(({ inst }) => ({ x: inst.x, z: inst.z, radius: inst.look.scale }));
}

export const HONEY_AREA: Metric<'honeyArea'> = metric('honeyArea', {
  label: 'Ground under honey',
  unit: 'units²',
  help: 'The ground on which honey is sticky, averaged over the run so far.',
  groups: ['honey', 'queen'],
  needs: 'a bee queen over land',
  isTotal: true,
  sampled: { period: TICKS_PER_SAMPLE, take: (world) => coveredArea(stickyDiscs(world)) },
  read: (world) => world.totals[HONEY_AREA.id] / Math.max(1, Math.floor(world.tick / TICKS_PER_SAMPLE)),
});

export const HONEY_MAP: RunMap = {
  id: 'honey',
  label: 'Honey',
  help: 'Only honey that is still sticky counts.',
  unit: 'share of the time under honey',
  metric: HONEY_AREA,
  isLocal: true,
  period: 17,
  discs: stickyDiscs,
};
