import { clamp } from '../sim/engine/maths.ts';
import type { NumberSpec } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { tunableWithId, valueOf, type GroupId, type Tunable } from '../sim/tuning.ts';

/** One control that multiplies several tunables, and keeps their proportions. */
export interface Scale {
  readonly label: string;
  readonly help: string;
  /** The folder that it leads. */
  readonly group: GroupId;
  readonly ids: readonly string[];
  readonly range: readonly [least: number, most: number];
  /** Whether the game needs the results whole. */
  readonly whole?: true;
  readonly guides?: readonly string[];
}

function total({ ids }: Scale, changes: Changes): number {
  return ids.reduce((sum, id) => sum + Number(valueOf(changes, tunableWithId(id))), 0);
}

/** How many times the game's figures they now are. */
export function factorOf(scale: Scale, changes: Changes): number {
  return total(scale, changes) / total(scale, {});
}

export function scaledTo(scale: Scale, changes: Changes, factor: number): Changes {
  // Figures that are all 0 have no proportions, and rounding would wear those of whole ones away.
  const from = scale.whole || total(scale, changes) === 0 ? {} : changes;
  const ratio = factor / factorOf(scale, from);
  const scaled = scale.ids.map((id) => {
    const tunable = tunableWithId(id) as Tunable & NumberSpec;
    const value = Number(valueOf(from, tunable)) * ratio;
    return [id, clamp(scale.whole ? Math.round(value) : Number(value.toPrecision(5)), tunable.min, tunable.max)];
  });
  return Object.fromEntries(scaled);
}
