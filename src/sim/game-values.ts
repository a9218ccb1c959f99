import type { TunableValue } from './engine/tunables.ts';
import type { Changes } from './engine/tuning.ts';
import { gameValuesOf } from './game-limits.ts';
import { type Tunable, TUNABLES } from './tuning.ts';

/** What the game's `TUNING` holds, by key. An entry of a table goes by its path, such as `KEY.min` or `KEY[3]`. */
export type GameValues = ReadonlyMap<string, number | boolean>;

/** The game works a starving penguin's loss out from two keys of the smallbird's. */
export const SMALLBIRD_KEYS = { SMALLBIRD_HEALTH: 50, SMALLBIRD_STARVE_KILL_TIME: 120 };

/** The tunables that lie in `TUNING`, by their keys. */
export const BY_GAME_KEY: ReadonlyMap<string, Tunable> = new Map(
  [...TUNABLES.values()].flatMap((tunable) =>
    tunable.inGame?.way?.kind === 'tuning' ? [[tunable.inGame.name, tunable] as const] : [],
  ),
);

/** A figure in the game's units, in its tunable's. This serves for those that are in proportion, as all keys are. */
export function fromGameUnits(changes: Changes, tunable: Tunable, value: number | boolean): number | boolean {
  if (typeof value === 'boolean' || !tunable.inGame?.value) return value;
  const [perUnit] = gameValuesOf({ ...changes, [tunable.id]: 1 }, tunable);
  return Number((value / Number(perUnit)).toPrecision(12));
}

/** The values of the tunables that some keys stand for. They may lie outside the tunables' ranges. */
export function tunablesFromGame(values: GameValues, base: Changes = {}): Changes {
  const found: Record<string, TunableValue> = {};
  for (const [key, tunable] of BY_GAME_KEY) {
    const value = values.get(key);
    if (value !== undefined) found[tunable.id] = fromGameUnits({ ...base, ...found }, tunable, value);
  }
  const smallbird = Object.entries(SMALLBIRD_KEYS);
  if (smallbird.some(([key]) => values.has(key))) {
    const [health, killTime] = smallbird.map(([key, usual]) => Number(values.get(key) ?? usual));
    found['penguins.starveDamage'] = health / killTime;
  }
  return found;
}
