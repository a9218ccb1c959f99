import type { Hook, Way } from '../../sim/engine/game-figure.ts';
import { accepts, type TunableValue } from '../../sim/engine/tunables.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { gameValuesOf } from '../../sim/game-limits.ts';
import { fromGameUnits } from '../../sim/game-values.ts';
import { TUNABLES, valueOf, type Tunable } from '../../sim/tuning.ts';
import { luaLiteral } from '../lua-writer.ts';
import { findGameChanges, fullLabel, listValues, type GameChange } from './changes.ts';
import { helpersFor, recipeText } from './lua-files.ts';

export const MOD_HEADING = '-- Exported from Rookery.';
const LINK_LABEL = '-- Link: ';
const INDENT = '    ';

const REGISTER: Record<Hook['after'], string> = {
  component: 'AddComponentPostInit',
  prefab: 'AddPrefabPostInit',
  class: 'AddClassPostConstruct',
};

/** Figures that share a limit are safe only together. */
function tieByLimits(changes: readonly GameChange[]): GameChange[][] {
  return changes.reduce<GameChange[][]>((sets, change) => {
    const sharesLimit = ({ figure }: GameChange): boolean =>
      figure.limits?.some((each) => change.figure.limits?.includes(each)) ?? false;
    const tied = sets.filter((set) => set.some(sharesLimit));
    return [...sets.filter((set) => !tied.includes(set)), [...tied.flat(), change]];
  }, []);
}

function writeCalls(helper: string, root: string, changes: readonly GameChange[]): string[] {
  const entry = ({ figure: { name }, tunable }: GameChange): string =>
    `${/^\w+$/.test(name) ? name : `["${name}"]`} = "${tunable.id}"`;
  return tieByLimits(changes).map((set) => `${helper}(${root}, { ${set.map(entry).join(', ')} })`);
}

function hookOf({ figure: { way } }: GameChange): Hook | null {
  return way && 'hook' in way ? way.hook : null;
}

function ofKind(changes: readonly GameChange[], kind: Way['kind']): GameChange[] {
  return changes.filter(({ figure }) => figure.way?.kind === kind);
}

function writeHook(hook: Hook, changes: readonly GameChange[]): string[] {
  const isSpawner = hook.root === 'spawner task';
  const root = isSpawner ? 'root' : (hook.root ?? '').replace(/^Prefabs\.(\w+)\.fn$/, 'prefab_fn("$1")');
  const calls = [
    ...writeCalls('set_fields', 'self', ofKind(changes, 'field')),
    ...writeCalls('set_upvalues', root, ofKind(changes, 'upvalue')),
  ];
  const callback = [`function(${isSpawner ? 'root' : 'self'})`, ...calls.map((call) => INDENT + call), 'end'].join(
    '\n',
  );
  const onItsSide = hook.onClients ? callback : `${isSpawner ? 'on_spawner' : 'on_server'}(${callback})`;
  return hook.names.map((name) => `${REGISTER[hook.after]}("${name}", ${onItsSide})`);
}

function writeBlocks(changes: readonly GameChange[]): string[] {
  const hooks = new Set(changes.flatMap((change) => hookOf(change) ?? []));
  const recipes = new Set(changes.flatMap(({ figure: { way } }) => (way?.kind === 'recipe' ? way.file : [])));
  return [
    writeCalls('set_fields', 'TUNING', ofKind(changes, 'tuning')).join('\n'),
    ...[...hooks].flatMap((hook) =>
      writeHook(
        hook,
        changes.filter((change) => hookOf(change) === hook),
      ),
    ),
    ...[...recipes].map(recipeText),
    'AddSimPostInit(report)',
  ].filter(Boolean);
}

/** A figure with several names in the game is given once, and its recipe works the others out. */
export function valueInMod(tunables: Changes, tunable: Tunable): TunableValue {
  const values = gameValuesOf(tunables, tunable);
  return values.length === 1 ? values[0] : valueOf(tunables, tunable);
}

/** The other way round. Undefined where no value of the tunable gives it. */
export function fromModValue(tunables: Changes, tunable: Tunable, value: TunableValue): TunableValue | undefined {
  if (gameValuesOf(tunables, tunable).length === 1) return fromGameUnits(tunables, tunable, value);
  return accepts(tunable, value) ? value : undefined;
}

/** Those that get a line of their own among its values. */
export function modChanges(tunables: Changes): GameChange[] {
  return findGameChanges(tunables).filter(({ figure }) => figure.way && figure.way.kind !== 'folded');
}

function writeValue(tunables: Changes, tunable: Tunable): string[] {
  const isConverted = tunable.inGame?.value && gameValuesOf(tunables, tunable).length === 1;
  const units = isConverted ? `, as ${tunable.inGame?.name} counts it` : '';
  return [
    `-- ${fullLabel(tunable)}${units}. The game has ${listValues([valueInMod({}, tunable)])}.`,
    `["${tunable.id}"] = ${luaLiteral(valueInMod(tunables, tunable))},`,
  ];
}

/** The tunables must be within the game's limits. */
export function writeModmain(tunables: Changes, link: string): string {
  const changes = modChanges(tunables);
  const code = writeBlocks(changes).join('\n\n');
  // A recipe that serves several figures reads the unchanged ones too.
  const isNeeded = (tunable: Tunable): boolean =>
    changes.some((change) => change.tunable === tunable) || code.includes(`VALUES["${tunable.id}"]`);
  const values = [...TUNABLES.values()].filter(isNeeded).flatMap((tunable) => writeValue(tunables, tunable));
  const heading = [
    MOD_HEADING,
    '-- Drop this file on Rookery to open the tuning again. A value that you edit here wins over the link on the last line.',
  ];
  const table = ['local VALUES = {', ...values.map((line) => INDENT + line), '}'];
  return `${[heading.join('\n'), table.join('\n'), recipeText('stand-down'), ...helpersFor(code), code, LINK_LABEL + link].join('\n\n')}\n`;
}
