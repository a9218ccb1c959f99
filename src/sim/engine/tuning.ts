import type { Specs, TunableGroup, TunableValue, Values } from './tunables.ts';

/** The tunables that are set, by id: those that differ from their defaults, and derived ones that no longer follow. */
export type Changes = Readonly<Record<string, TunableValue>>;

/** A value for every tunable. It is frozen, so every copy of a run shares it. */
export class Tuning {
  private readonly groups = new Map<TunableGroup, object>();

  constructor(readonly changes: Changes = {}) {
    Object.freeze(this);
  }

  read<S extends Specs>(group: TunableGroup<string, S>): Values<S> {
    return (this.groups.get(group) ?? this.resolve(group)) as Values<S>;
  }

  isSet<S extends Specs>(group: TunableGroup<string, S>, key: keyof S & string): boolean {
    return `${group.id}.${key}` in this.changes;
  }

  private resolve(group: TunableGroup): object {
    const specs = Object.entries(group.specs);
    const own = Object.fromEntries(
      specs.map(([key, spec]) => [key, this.changes[`${group.id}.${key}`] ?? spec.default]),
    );
    for (const [key, spec] of specs) {
      if (!('derive' in spec) || !spec.derive || this.isSet(group, key)) continue;
      const derived = spec.derive(own as Record<string, number>, this);
      // So that 0.07 − 0.05 reads as 0.02.
      own[key] = Number(derived.toPrecision(12));
    }
    const values = Object.freeze({ ...own });
    this.groups.set(group, values);
    return values;
  }
}
