import { accepts, type TunableValue } from './engine/tunables.ts';
import type { Changes } from './engine/tuning.ts';
import { gameValuesOf } from './game-limits.ts';
import { type Tunable, TUNABLES, tunableWithId } from './tuning.ts';

/** What the game's `TUNING` holds, by key. An entry of a table goes by its path, such as `KEY.min` or `KEY[3]`. */
export type GameValues = ReadonlyMap<string, TunableValue>;

/** The game works a starving penguin's loss out from two keys of the smallbird's. */
export const SMALLBIRD_KEYS = { SMALLBIRD_HEALTH: 50, SMALLBIRD_STARVE_KILL_TIME: 120 };

/** The tunables that lie in `TUNING`, by their keys. */
export const BY_GAME_KEY: ReadonlyMap<string, Tunable> = new Map(
  [...TUNABLES.values()].flatMap((tunable) =>
    tunable.inGame?.way?.kind === 'tuning' ? [[tunable.inGame.name, tunable] as const] : [],
  ),
);

/** Keys that act from the game's own tuning.lua, where a mod has to go another way. */
export const SOURCE_ONLY_KEYS: Readonly<Record<string, readonly string[]>> = {
  SEG_TIME: ['clock.segmentLength'],
  SEASON_LENGTH_FRIENDLY_DEFAULT: ['seasons.autumnLength', 'seasons.springLength'],
  SEASON_LENGTH_HARSH_DEFAULT: ['seasons.winterLength', 'seasons.summerLength'],
};

export const SOURCE_ONLY_DEFAULTS = Object.fromEntries(
  Object.entries(SOURCE_ONLY_KEYS).map(([key, [id]]) => [key, tunableWithId(id).default]),
);

/** `KEY.min` as its key and its part, and `KEY[3]` likewise. */
export function partsOfKey(path: string): [key: string, part?: string | number] {
  const [key, part] = path.split(/[.[\]]/);
  return [key, /^\d+$/.test(part) ? Number(part) : part];
}

/** A tunable's value that gives a figure of the game, or undefined if none in its range does. */
export function fromGameUnits(changes: Changes, tunable: Tunable, figure: TunableValue): TunableValue | undefined {
  if (typeof figure !== 'number' || !('min' in tunable) || !tunable.inGame?.value)
    return accepts(tunable, figure) ? figure : undefined;
  const figureAt = (value: number): number => Number(gameValuesOf({ ...changes, [tunable.id]: value }, tunable)[0]);
  const rises = figureAt(tunable.max) > figureAt(tunable.min);
  let { min: low, max: high } = tunable;
  // Each conversion only rises or only falls, so halving the range finds its inverse.
  for (let halving = 0; halving < 80; halving++) {
    const middle = (low + high) / 2;
    if (figureAt(middle) < figure === rises) low = middle;
    else high = middle;
  }
  const value = Number(low.toFixed(15)) === 0 ? 0 : Number(low.toPrecision(10));
  const fits = Math.abs(figureAt(value) - figure) <= 1e-8 * Math.max(1, Math.abs(figure));
  return fits && accepts(tunable, value) ? value : undefined;
}

/** What some keys of the game mean for the tunables. A key whose value no tunable takes is named, with those tunables. */
export function tunablesFromGame(values: GameValues): { found: Changes; refused: Map<string, Tunable> } {
  const found: Record<string, TunableValue> = {};
  const refused = new Map<string, Tunable>();
  const take = (key: string, tunable: Tunable, value: TunableValue | undefined): void => {
    if (value === undefined) refused.set(key, tunable);
    else found[tunable.id] = value;
  };
  for (const [key, tunable] of BY_GAME_KEY) {
    const figure = values.get(key);
    if (figure !== undefined) take(key, tunable, fromGameUnits(found, tunable, figure));
  }
  for (const [key, figure] of values) {
    for (const tunable of (SOURCE_ONLY_KEYS[key] ?? []).map(tunableWithId))
      take(key, tunable, accepts(tunable, figure) ? figure : undefined);
  }
  const smallbird = Object.keys(SMALLBIRD_KEYS).find((key) => values.has(key));
  if (smallbird) {
    const [health, killTime] = Object.entries(SMALLBIRD_KEYS).map(([key, usual]) => values.get(key) ?? usual);
    const loss = typeof health === 'number' && typeof killTime === 'number' ? health / killTime : NaN;
    take(
      smallbird,
      tunableWithId('penguins.starveDamage'),
      fromGameUnits(found, tunableWithId('penguins.starveDamage'), loss),
    );
  }
  return { found, refused };
}
