import type { Specs, TunableGroup, TunableValue, Values } from './tunables.ts';

/** The tunables that differ from their defaults, by id. */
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

  private resolve(group: TunableGroup): object {
    const valueOf = (key: string): TunableValue => this.changes[`${group.id}.${key}`] ?? group.specs[key].default;
    const entries = Object.keys(group.specs).map((key) => [key, valueOf(key)]);
    // Spreading turns the dictionary that `fromEntries` builds into an object with fixed fields, which reads faster.
    const values = Object.freeze({ ...Object.fromEntries(entries) });
    this.groups.set(group, values);
    return values;
  }
}
