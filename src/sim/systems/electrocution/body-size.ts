import type { Entity } from '../../engine/entity.ts';
import { shockTunables } from './tunables.ts';

export interface BodySize {
  readonly size: 'tiny' | 'small' | 'med' | 'large';
  /** The radius that forks count from. */
  readonly radius: number;
}

export function bodySizeOf(body: Entity): BodySize {
  const { smallRadius, mediumFrom, mediumRadius, largeFrom } = body.world.read(shockTunables);
  const radius = body.physicsRadius ?? 0;
  if (body.hasTag('smallcreature')) return { size: 'tiny', radius: Math.min(radius, smallRadius) };
  if (radius >= largeFrom || body.hasTag('epic')) return { size: 'large', radius: Math.max(radius, largeFrom) };
  if (radius >= mediumFrom) return { size: 'med', radius: Math.max(radius, mediumRadius) };
  return { size: 'small', radius: Math.max(radius, smallRadius) };
}
