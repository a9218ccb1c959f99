import type { Statement } from 'luaparse';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { readLink } from '../../scenario/link.ts';
import { BLANK_SCENARIO, changedBy, type Opened } from '../../scenario/scenario.ts';
import { withTuningsInStep } from '../../scenario/variants.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { changesBetween } from '../../sim/figures.ts';
import { checkGameLimits } from '../../sim/game-limits.ts';
import { type Tunable, TUNABLES } from '../../sim/tuning.ts';
import type { SiblingReader } from '../archive.ts';
import { variableIn } from '../code/expressions.ts';
import { describeValue, figuresIn, notRead, outOfRange, whyUnknown } from '../code/figures.ts';
import { modinfoBeside, withFigures } from '../code/lua-tuning.ts';
import { loadLua } from '../code/mod-loader.ts';
import { parseLua, rangeOf, sourceOf } from '../code/parse.ts';
import { Table, Unknown } from '../code/values.ts';
import { listValues } from './changes.ts';
import { fromModValue, MOD_HEADING, modChanges, valueInMod } from './modmain.ts';

export function isModFile(path: string): boolean {
  return /(^|[/\\])(modmain\.lua|modinfo\.lua|CHANGES\.md)$/i.test(path);
}

/** The link in a mod's text or its change sheet. */
export function linkIn(text: string): string | undefined {
  return /(?:^-- Link: |in Rookery\]\()(\S*#s\d\S*)/m.exec(text)?.[1];
}

/** The first exporter's mods have no link and no table of values. They are read like anyone's. */
export function isExportedMod(bytes: Uint8Array): boolean {
  if (bytes.length > LIMITS.luaBytes) return false;
  const source = sourceOf(bytes);
  return /^-- Link: \S*#s\d/m.test(source) || (source.includes(MOD_HEADING) && source.includes('local VALUES'));
}

/** Our own helpers reach into the game in ways that cannot be followed, and do only what the values say. */
function mayBeByHand(statement: Statement, source: string): boolean {
  if (statement.type === 'LocalStatement' || statement.type === 'AssignmentStatement') return true;

  return /TUNING[.[][^\n=]*[^=~<>\n]=[^=]/.test(source.slice(...rangeOf(statement)));
}

/** The tuning that a table of values stands for, starting from the one that it was written for. */
function readValues(table: Table, written: Changes, remarks: Set<string>): Changes {
  const { safe } = checkGameLimits(written);
  const dropped = modChanges(safe)
    .filter(({ tunable }) => table.get(tunable.id) === null)
    .map(({ tunable }) => tunable.id);
  let tunables = Object.fromEntries(Object.entries(written).filter(([id]) => !dropped.includes(id)));
  // A recipe may hold the game's value of a figure that was beyond a limit, and that is no edit.
  const isLeftOut = ({ id }: Tunable): boolean => id in written && !(id in safe);
  // Twice, as one figure's conversion can rest on another's value.
  for (const [id, { value, source }] of [...table.slots, ...table.slots]) {
    const tunable = TUNABLES.get(String(id));
    if (value === null || !source) continue;
    if (!tunable?.inGame?.way) {
      remarks.add(notRead(describeValue(id), source, 'no figure that a mod carries has that id'));
    } else if (value instanceof Unknown) {
      remarks.add(notRead(tunable.id, source, whyUnknown(value, source)));
    } else if (
      value !== valueInMod(tunables, tunable) &&
      !(isLeftOut(tunable) && value === valueInMod(safe, tunable))
    ) {
      const read = typeof value === 'object' ? undefined : fromModValue(tunables, tunable, value);
      if (read === undefined) remarks.add(notRead(tunable.id, source, outOfRange(tunable, value)));
      else tunables = changedBy(tunables, { [tunable.id]: read });
    }
  }
  return tunables;
}

function readEdits(
  source: string,
  written: Changes,
  readSibling: SiblingReader,
): { tunables: Changes; remarks: string[] } {
  const body = parseLua(source).filter((statement) => mayBeByHand(statement, source));
  const loaded = loadLua(body, { isMod: true, modinfo: modinfoBeside(readSibling), readSibling });
  const values = variableIn(loaded.locals, 'VALUES')?.value;
  if (!(values instanceof Table)) throw new InputError('Its table VALUES is gone.');
  const remarks = new Set<string>();
  const tunables = readValues(values, written, remarks);
  const added = figuresIn(loaded, true);
  return { tunables: withFigures(tunables, added.values), remarks: [...remarks, ...added.remarks] };
}

/** Opens the scenario in an exported mod's link. A value that was edited by hand wins over it. Nothing is run. */
export function readExportedMod(bytes: Uint8Array, readSibling: SiblingReader): Opened {
  const source = sourceOf(bytes);
  const link = linkIn(source);
  const opened: Opened = link ? readLink(link) : { scenario: BLANK_SCENARIO };
  const { scenario, notes = [] } = opened;
  try {
    const { tunables, remarks } = readEdits(source, scenario.tunables, readSibling);
    const edits = changesBetween(scenario.tunables, tunables).map(
      ({ figure, from, to }) => `${figure.id} ${listValues([from])} -> ${listValues([to])}`,
    );
    const told = edits.length > 0 ? [`Edited by hand since it was exported, and read back: ${edits.join(', ')}.`] : [];
    return {
      ...opened,
      scenario: withTuningsInStep(scenario, { ...scenario, tunables }),
      notes: [...notes, ...told, ...remarks],
    };
  } catch (error) {
    if (!link || !(error instanceof InputError)) throw error;
    return { ...opened, notes: [...notes, `Only its link was read, and no edit by hand. ${error.message}`] };
  }
}
