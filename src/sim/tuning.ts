import type { Spec, TunableGroup, TunableValue } from './engine/tunables.ts';
import { Tuning, type Changes } from './engine/tuning.ts';
import { GROUP_ORDER, inOrder } from './released-order.ts';
import { SYSTEMS, type DeclaredSystem, type PartOf } from './systems.ts';

/** Every system's tunables, in the order of the control panel. */
export const TUNABLE_GROUPS = inOrder(
  GROUP_ORDER,
  SYSTEMS.flatMap((each) => each.tunables ?? []),
);

export type GroupId = PartOf<DeclaredSystem, 'tunables'>[number]['id'];

/** How a change reaches the game: by a mod, by the change sheet, or not at all, being the sandbox's own. */
export type Reach = 'mod' | 'sheet' | 'none';

export type Tunable = Spec & {
  readonly id: string;
  readonly group: string;
  readonly export: Reach;
  /** Whether it is no figure of the game's. */
  readonly ours?: true;
  /** Its key in the game's `TUNING` table, if that holds its value as it is. A dot reaches into a table there. */
  readonly gameKey?: string;
};

function reachOf({ inGame }: Spec): Reach {
  if (!inGame) return 'none';
  return inGame.way ? 'mod' : 'sheet';
}

function gameKeyOf({ inGame }: Spec): Pick<Tunable, 'gameKey'> {
  return inGame?.way?.kind === 'tuning' && !inGame.value ? { gameKey: inGame.name } : {};
}

export const TUNABLES: ReadonlyMap<string, Tunable> = new Map(
  TUNABLE_GROUPS.flatMap((group) =>
    Object.entries(group.specs).map(([key, spec]): [string, Tunable] => {
      const id = `${group.id}.${key}`;
      return [
        id,
        {
          ...spec,
          ...(!spec.inGame && { ours: true }),
          ...gameKeyOf(spec),
          id,
          group: group.id,
          export: reachOf(spec),
        },
      ];
    }),
  ),
);

export function tunableWithId(id: string): Tunable {
  const tunable = TUNABLES.get(id);
  if (!tunable) throw new Error(`There is no tunable ${id}.`);
  return tunable;
}

export function groupOf(tunable: Tunable): TunableGroup {
  return TUNABLE_GROUPS.filter(({ id }) => id === tunable.group)[0];
}

export function isDerived(tunable: Spec): boolean {
  return 'follows' in tunable;
}

/** The value in force: the one that is set, or else the derived one, or else the default. */
export function valueIn(tuning: Tuning, tunable: Tunable): TunableValue {
  if (!isDerived(tunable)) return tuning.changes[tunable.id] ?? tunable.default;
  return tuning.read(groupOf(tunable))[tunable.id.slice(tunable.group.length + 1)];
}

export function valueOf(changes: Changes, tunable: Tunable): TunableValue {
  return valueIn(new Tuning(changes), tunable);
}

/** The least and the most that a tunable is one of, if any. */
export function pairOf(tunable: Tunable): Tunable[] | undefined {
  const pairs = groupOf(tunable).layout.pairs?.map((keys) =>
    keys.map((key) => tunableWithId(`${tunable.group}.${key}`)),
  );
  return pairs?.find((pair) => pair.includes(tunable));
}

/** Stops a least from passing its most, and a most its least. */
export function keepInOrder(changes: Changes, tunable: Tunable, value: number): number {
  const [least, most] = pairOf(tunable) ?? [];
  if (tunable === least) return Math.min(value, Number(valueOf(changes, most)));
  return tunable === most ? Math.max(value, Number(valueOf(changes, least))) : value;
}
