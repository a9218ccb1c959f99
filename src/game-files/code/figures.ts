import { count, quote } from '../../scenario/input-error.ts';
import { describeRange, type TunableValue } from '../../sim/engine/tunables.ts';
import { BY_GAME_KEY, partsOfKey, SMALLBIRD_KEYS, SOURCE_ONLY_KEYS, tunablesFromGame } from '../../sim/game-values.ts';
import type { Tunable } from '../../sim/tuning.ts';
import type { LuaTuning } from '../open-file.ts';
import type { LoadedLua } from './mod-loader.ts';
import { type Key, type Slot, type Source, Table, textOf, Unknown, type Value } from './values.ts';

export function placeOf({ file, line }: Source): string {
  return file ? `${file}, line ${line}` : `line ${line}`;
}

export function describeValue(value: Value): string {
  if (value === null) return 'nil';
  if (typeof value === 'string') return quote(textOf(value));
  return typeof value === 'object' ? 'a table or a function' : String(value);
}

export function notRead(names: string, source: Source, reason: string): string {
  return `Not read: ${names} (${placeOf(source)}), as ${reason}.`;
}

export function outOfRange(tunable: Tunable, value: Value): string {
  const unit = 'unit' in tunable && tunable.unit ? ` (${tunable.unit})` : '';
  return `it is ${describeValue(value)}, and ${tunable.id} must be ${describeRange(tunable)}${unit}`;
}

export function whyUnknown({ cause }: Unknown, source: Source): string {
  const isElsewhere = cause.line > 0 && placeOf(cause) !== placeOf(source);
  return isElsewhere ? `${cause.reason} (see ${placeOf(cause)})` : cause.reason;
}

/** What is under a key such as `KEY.min`, and where it was set. With no source, the file left it alone. */
function slotAt({ memory, tuning }: LoadedLua, path: string): Slot {
  let slot: Slot = { value: tuning, source: tuning instanceof Unknown ? tuning.cause : null };
  for (const key of partsOfKey(path)) {
    if (key === undefined) break;
    const own = slot.value instanceof Table ? slot.value.slots.get(key) : undefined;
    const isLacking = slot.value instanceof Table && !own && !slot.source;
    slot = isLacking
      ? { value: null, source: null }
      : { value: own ? own.value : memory.read(slot.value, key), source: own?.source ?? slot.source };
  }
  return slot;
}

/** Keys that were lost at one place for one reason share a remark. */
function describeUnread(unread: readonly (readonly [path: string, Source, reason: string])[]): string[] {
  const remarks = unread
    .toSorted((a, b) => a[1].line - b[1].line)
    .map(([, source, reason]) => {
      const alike = unread.filter(([, other, why]) => placeOf(other) === placeOf(source) && why === reason);
      return notRead(alike.map(([path]) => path).join(', '), source, reason);
    });
  return [...new Set(remarks)];
}

export function figuresIn(loaded: LoadedLua, isMod: boolean): Omit<LuaTuning, 'name'> {
  const paths = [
    ...BY_GAME_KEY.keys(),
    ...Object.keys(SMALLBIRD_KEYS),
    ...(isMod ? [] : Object.keys(SOURCE_ONLY_KEYS)),
  ];
  const known = new Map<string, TunableValue>();
  const unread: [string, Source, string][] = [];
  for (const path of paths) {
    const { value, source } = slotAt(loaded, path);
    if (!source) continue;
    if (value instanceof Unknown) unread.push([path, source, whyUnknown(value, source)]);
    else if (typeof value === 'object') unread.push([path, source, `it is ${describeValue(value)}`]);
    else known.set(path, value);
  }
  // The loss of a starving penguin needs both of these.
  if (unread.some(([path]) => path in SMALLBIRD_KEYS)) for (const key of Object.keys(SMALLBIRD_KEYS)) known.delete(key);
  const { found, refused } = tunablesFromGame(known);
  for (const [path, tunable] of refused) {
    const { value, source } = slotAt(loaded, path);
    unread.push([path, source ?? { line: 0 }, outOfRange(tunable, value)]);
  }

  const slots = loaded.tuning instanceof Table ? loaded.tuning.slots : new Map<Key, Slot>();
  const ours = new Set<Key>(paths.map((path) => partsOfKey(path)[0]));
  const others = [...slots].filter(([key, { source }]) => source && !ours.has(key)).length;
  const lacking = [...ours].filter((key) => !slots.has(key)).length;
  const remarks = [
    ...describeUnread(unread),
    ...(unread.length > 0 ? ['What was not read keeps its value.'] : []),
    ...new Set(loaded.blindSpots.map((spot) => `Code at ${placeOf(spot)} ${spot.reason}, and may set any key.`)),
    ...(lacking > 0 && loaded.tuning instanceof Table
      ? [`It lacks ${count(lacking, 'key')} that Rookery simulates. Those figures keep their values.`]
      : []),
    ...(others > 0 ? [`It sets ${count(others, 'key')} that Rookery does not simulate.`] : []),
  ];
  return { values: found, remarks };
}
