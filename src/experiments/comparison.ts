import type { TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { TUNABLES, valueOf, type Tunable } from '../sim/tuning.ts';

export interface Difference {
  readonly tunable: Tunable;
  readonly a: TunableValue;
  readonly b: TunableValue;
}

export function differences(a: Changes, b: Changes): Difference[] {
  return [...TUNABLES.values()]
    .map((tunable) => ({ tunable, a: valueOf(a, tunable), b: valueOf(b, tunable) }))
    .filter((difference) => difference.a !== difference.b);
}
