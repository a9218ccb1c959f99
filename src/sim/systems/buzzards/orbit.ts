import { cos, sin, type Point } from '../../engine/maths.ts';
import type { Pose } from '../../engine/transform.ts';

/** A place on a circle, facing along it. The direction is 1 for a growing angle, and −1 for the other way round. */
export function poseOnCircle(centre: Point, radius: number, angle: number, direction: number, scale: number): Pose {
  const across = cos(angle);
  const down = -sin(angle);
  return {
    x: centre.x + radius * across,
    z: centre.z + radius * down,
    facing: { x: direction * down, z: -direction * across },
    scale,
  };
}
