import { clamp, sumOf } from './engine/maths.ts';
import type { NumberSpec, Scale } from './engine/tunables.ts';
import type { Changes } from './engine/tuning.ts';
import { SYSTEMS } from './systems.ts';
import { type Tunable, tunableWithId, valueOf } from './tuning.ts';

export const SCALES: ReadonlyMap<string, Scale> = new Map(
  SYSTEMS.flatMap(({ scales = [] }) => scales.map((scale) => [scale.id, scale])),
);

export function scaleOver(tunableId: string): Scale | undefined {
  return [...SCALES.values()].find(({ members }) => members.includes(tunableId));
}

export function leadersOf({ members, followers = [] }: Scale): string[] {
  return members.filter((id) => !followers.includes(id));
}

function total(scale: Scale, changes: Changes): number {
  return sumOf(leadersOf(scale).map((id) => Number(valueOf(changes, tunableWithId(id)))));
}

/** How many times the game's values its members now are. */
export function factorOf(scale: Scale, changes: Changes): number {
  return total(scale, changes) / total(scale, {});
}

/** The members' values at a factor. */
export function scaledTo(scale: Scale, changes: Changes, factor: number): Changes {
  // Members that are all 0 have no proportions, and rounding would wear those of whole ones away.
  const from = scale.rounds || total(scale, changes) === 0 ? {} : changes;
  const ratio = factor / factorOf(scale, from);
  const scaled = scale.members.map((id) => {
    const tunable = tunableWithId(id) as Tunable & NumberSpec;
    const isUnscaled = scale.followers?.includes(id) && !(id in from);
    const value = Number(valueOf(from, tunable)) * (isUnscaled ? factor : ratio);
    return [id, clamp(scale.rounds ? Math.round(value) : Number(value.toPrecision(5)), tunable.min, tunable.max)];
  });
  return Object.fromEntries(scaled);
}

/** Values by the ids of tunables or scales, as values of tunables alone. A member that is named wins over its scale. */
export function expandScales(values: Changes, present: Changes): Changes {
  const entries = Object.entries(values);
  const members = entries.flatMap(([id, factor]) => {
    const scale = SCALES.get(id);
    return scale ? Object.entries(scaledTo(scale, present, Number(factor))) : [];
  });
  return Object.fromEntries([...members, ...entries.filter(([id]) => !SCALES.has(id))]);
}
