import type { TunableValue } from './engine/tunables.ts';
import { Tuning, type Changes } from './engine/tuning.ts';
import { groupOf, tunableWithId, valueOf, type Tunable } from './tuning.ts';

function ownGroup(tuning: Tuning, tunable: Tunable): Record<string, number> {
  return tuning.read(groupOf(tunable)) as Record<string, number>;
}

/** A figure in the game's own units, with a value for each of its names there. */
export function gameValuesOf(changes: Changes, tunable: Tunable): TunableValue[] {
  const value = valueOf(changes, tunable);
  if (typeof value !== 'number' || !tunable.inGame?.value) return [value];
  const tuning = new Tuning(changes);
  const converted = [tunable.inGame.value(value, ownGroup(tuning, tunable), tuning)].flat();
  // So that 0.07 × 100 reads as 7.
  return converted.map((each) => Number(each.toPrecision(12)));
}

export interface LimitCheck {
  /** The changes that the game can take together. */
  readonly safe: Changes;
  /** Why each of the others cannot go into the game, by id. */
  readonly broken: ReadonlyMap<string, string>;
}

function findBreaches(changes: Changes): [id: string, reason: string][] {
  const tuning = new Tuning(changes);
  return Object.keys(changes).flatMap((id): [string, string][] => {
    const tunable = tunableWithId(id);
    const breach = tunable.inGame?.limits?.find(({ holds }) => !holds(ownGroup(tuning, tunable)));
    return breach ? [[id, breach.reason]] : [];
  });
}

/** A change that is left out falls back to the game's value, which may in turn put another beyond a limit. */
export function checkGameLimits(changes: Changes): LimitCheck {
  const breaches = new Map(findBreaches(changes));
  if (breaches.size === 0) return { safe: changes, broken: breaches };
  const rest = Object.entries(changes).filter(([id]) => !breaches.has(id));
  const { safe, broken } = checkGameLimits(Object.fromEntries(rest));
  return { safe, broken: new Map([...breaches, ...broken]) };
}
