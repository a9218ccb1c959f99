import { isSame } from '../../scenario/scenario.ts';
import type { GameFigure } from '../../sim/engine/game-figure.ts';
import type { TunableValue } from '../../sim/engine/tunables.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { gameValuesOf } from '../../sim/game-limits.ts';
import { groupOf, isDerived, TUNABLES, type Tunable } from '../../sim/tuning.ts';

/** A figure of the game that a tuning changes. */
export interface GameChange {
  readonly tunable: Tunable;
  readonly figure: GameFigure;
  /** In the game's units. */
  readonly before: readonly TunableValue[];
  readonly after: readonly TunableValue[];
}

/** A derived figure that is not set is no change: the game derives it too. */
export function findGameChanges(changes: Changes): GameChange[] {
  return [...TUNABLES.values()].flatMap((tunable) => {
    const figure = tunable.inGame;
    const isSet = tunable.id in changes;
    if (!figure || !(isSet || figure.movesWithOthers)) return [];
    const before = figure.actual === undefined ? gameValuesOf({}, tunable) : [figure.actual];
    const after = gameValuesOf(changes, tunable);
    const counts = (isSet && isDerived(tunable)) || !isSame(before, after);
    return counts || (isSet && figure.movesWithOthers) ? [{ tunable, figure, before, after }] : [];
  });
}

export function listValues(values: readonly TunableValue[]): string {
  return values.map((value) => (typeof value === 'number' ? Number(value.toPrecision(6)) : value)).join('; ');
}

export function fullLabel(tunable: Tunable): string {
  return `${groupOf(tunable).title}: ${tunable.label}`;
}
