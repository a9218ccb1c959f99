import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { changedBy, type Scenario } from '../../scenario/scenario.ts';
import { baselineOf } from '../../scenario/scenes.ts';
import type { TunableValue } from '../../sim/engine/tunables.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { tunableWithId, valueOf } from '../../sim/tuning.ts';
import type { SiblingReader } from '../archive.ts';
import { isModFile } from '../mod/reopen.ts';
import type { LuaTuning } from '../open-file.ts';
import { isSetBySettings } from '../setting-rules.ts';
import { figuresIn } from './figures.ts';
import { loadLua, readModinfo } from './mod-loader.ts';
import { parseLua, sourceOf } from './parse.ts';
import { Table, textOf } from './values.ts';

export function isTuningFile(path: string): boolean {
  return /(^|[/\\])tuning[^/\\]*\.lua$/i.test(path);
}

/** For a file under any name, once it has turned out to be no data. */
export function setsTuning(bytes: Uint8Array): boolean {
  return bytes.length <= LIMITS.luaBytes && /\bTUNING\s*[=.[]/.test(sourceOf(bytes));
}

export function modinfoBeside(readSibling: SiblingReader): Table | string {
  const file = readSibling('modinfo.lua');
  try {
    return file ? readModinfo(file) : 'which was not given';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `which cannot be read: ${error.message.replace(/\.$/, '')}`;
  }
}

export function readLuaTuning(bytes: Uint8Array, fileName: string, readSibling: SiblingReader): LuaTuning {
  const source = sourceOf(bytes);
  if (source.length === 0) throw new InputError('This file is empty. Check that it was saved or copied in full.');
  const isMod = isModFile(fileName) || !(isTuningFile(fileName) || /\bfunction\s+Tune\s*\(/.test(source));
  const modinfo = isMod ? modinfoBeside(readSibling) : 'which only a mod has';
  const title = typeof modinfo === 'string' ? null : modinfo.get('name');
  const name = (typeof title === 'string' && textOf(title).trim()) || fileName.replace(/^.*[/\\]/, '') || 'Lua';
  return {
    name: name.normalize().slice(0, LIMITS.nameLength),
    ...figuresIn(loadLua(parseLua(source), { isMod, modinfo, readSibling }), isMod),
  };
}

/** Rounding must not pass for a change: 1/1.5 and 2/3 are one figure. */
function isNear(a: TunableValue, b: TunableValue): boolean {
  return typeof a === 'number' ? Math.abs(a - Number(b)) <= 1e-9 * Math.abs(a) : a === b;
}

/** A tuning with a file's figures. One at the game's own value is put back to it, or to following its source. */
export function withFigures(tuning: Changes, values: Changes): Changes {
  const kept = Object.fromEntries(Object.entries(tuning).filter(([id]) => !(id in values)));
  const add = (changes: Changes, [id, value]: [string, TunableValue]): Changes =>
    isNear(value, valueOf(changes, tunableWithId(id))) ? changes : changedBy(changes, { [id]: value });
  return Object.entries(values).reduce(add, kept);
}

/** The tuning that a file gives a scenario: its baseline with the file's figures. As in the game, a save's own settings win. */
export function tuningFrom(scenario: Scenario, { values }: LuaTuning): { tunables: Changes; remarks: string[] } {
  const baseline = baselineOf(scenario);
  const isOverridden = (id: string): boolean =>
    scenario.world.kind === 'saved' && isSetBySettings(id) && id in (scenario.baseline ?? {});
  const acting = Object.entries(values).filter(([id]) => !isOverridden(id));
  const overridden = Object.keys(withFigures({}, values)).filter(
    (id) => isOverridden(id) && !isNear(values[id], baseline[id]),
  );
  return {
    tunables: withFigures(baseline, Object.fromEntries(acting)),
    remarks: overridden.length > 0 ? [`This save’s own settings win over it for ${overridden.join(', ')}.`] : [],
  };
}
