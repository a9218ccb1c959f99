import { withTunables } from '../scenario/scenario.ts';
import { clamp, distance, type Point } from '../sim/engine/maths.ts';
import type { NumberSpec } from '../sim/engine/tunables.ts';
import { keepInOrder, tunableWithId, type Tunable } from '../sim/tuning.ts';
import type { Edit } from '../store/scenario/edits.ts';
import type { Handle } from './picture.ts';

/** The edit that puts a guide's handle at a point of the ground. */
export function dragHandle({ id, centre, towards }: Handle, to: Point): Edit {
  const tunable = tunableWithId(id) as Tunable & NumberSpec;
  const length = towards ? (to.x - centre.x) * towards.x + (to.z - centre.z) * towards.z : distance(to, centre);
  // Some of the game's larger radii must be whole, and none needs to be finer.
  const isCoarse = !towards && tunable.default >= 5;
  const rounded = clamp(isCoarse ? Math.round(length) : Math.round(length * 10) / 10, tunable.min, tunable.max);
  return (scenario) => withTunables(scenario, { [id]: keepInOrder(scenario.tunables, tunable, rounded) });
}
