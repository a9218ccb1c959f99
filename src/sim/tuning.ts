import type { Spec, TunableValue } from './engine/tunables.ts';
import { Tuning, type Changes } from './engine/tuning.ts';
import { GROUP_ORDER, inOrder } from './released-order.ts';
import { SYSTEMS, type DeclaredSystem, type PartOf } from './systems.ts';

/** Every system's tunables, in the order of the control panel. */
export const TUNABLE_GROUPS = inOrder(
  GROUP_ORDER,
  SYSTEMS.flatMap((each) => each.tunables ?? []),
);

export type GroupId = PartOf<DeclaredSystem, 'tunables'>[number]['id'];

export type Tunable = Spec & { readonly id: string; readonly group: string };

export const TUNABLES: ReadonlyMap<string, Tunable> = new Map(
  TUNABLE_GROUPS.flatMap((group) =>
    Object.entries(group.specs).map(([key, spec]): [string, Tunable] => {
      const id = `${group.id}.${key}`;
      return [id, { ...spec, id, group: group.id }];
    }),
  ),
);

export function isDerived(tunable: Spec): boolean {
  return 'follows' in tunable;
}

/** The value in force: the one that is set, or else the derived one, or else the default. */
export function valueOf(changes: Changes, tunable: Tunable): TunableValue {
  const group = isDerived(tunable) && TUNABLE_GROUPS.find(({ id }) => id === tunable.group);
  if (!group) return changes[tunable.id] ?? tunable.default;
  return new Tuning(changes).read(group)[tunable.id.slice(group.id.length + 1)];
}
