import type { Changes } from '../sim/engine/tuning.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { isSame, type Scenario, tidyChanges, type Variant, withEachTuning } from './scenario.ts';
import { baselineOf } from './scenes.ts';

export const BASELINE_NAME = 'Baseline';

/** The tuning being edited, while it is no variant. */
export const UNNAMED = 'This tuning';

/** Which of a scenario's tunings: the baseline, a variant by its place, or edits that are no variant. */
export type TuningKey = 'baseline' | 'unnamed' | number;

export interface NamedTuning extends Variant {
  readonly key: TuningKey;
}

export function presentKey(scenario: Scenario): TuningKey {
  return scenario.editing ?? (isSame(scenario.tunables, baselineOf(scenario)) ? 'baseline' : 'unnamed');
}

/** In the order of their tabs. */
export function tuningsOf(scenario: Scenario): NamedTuning[] {
  const unnamed = { key: 'unnamed', name: UNNAMED, note: '', tunables: scenario.tunables } as const;
  return [
    { key: 'baseline', name: BASELINE_NAME, note: '', tunables: baselineOf(scenario) },
    ...(scenario.variants ?? []).map((variant, key) => ({ ...variant, key })),
    ...(presentKey(scenario) === 'unnamed' ? [unnamed] : []),
  ];
}

export function presentTuning(scenario: Scenario): NamedTuning {
  const key = presentKey(scenario);
  return tuningsOf(scenario).filter((each) => each.key === key)[0];
}

/** The tuning that plays beside the present one. */
export function pinnedTuning(scenario: Scenario): NamedTuning | undefined {
  const present = presentKey(scenario);
  return tuningsOf(scenario).find(({ key, tunables }) => key !== present && isSame(tunables, scenario.pinned));
}

function unusedName({ variants = [] }: Scenario): string {
  let number = variants.length + 1;
  while (variants.some(({ name }) => name === `Variant ${number}`)) number++;
  return `Variant ${number}`;
}

function adding(
  scenario: Scenario,
  { name = unusedName(scenario), note = '', tunables }: Partial<Variant> & Pick<Variant, 'tunables'>,
): Scenario {
  const { variants = [] } = scenario;
  if (variants.length === LIMITS.variants)
    throw new InputError(`A scenario holds ${LIMITS.variants} variants, and this needs one more. Delete one first.`);
  return {
    ...scenario,
    variants: [
      ...variants,
      { name: name.slice(0, LIMITS.nameLength), note: note.slice(0, LIMITS.noteLength), tunables },
    ],
  };
}

/** Edits that are no variant become one before they are left. */
function withEditsKept(scenario: Scenario): Scenario {
  return presentKey(scenario) === 'unnamed' ? adding(scenario, { tunables: scenario.tunables }) : scenario;
}

/** Turns to another tuning. If it was playing beside the present one, the two change sides. */
export function withPresent(scenario: Scenario, { key, tunables }: NamedTuning): Scenario {
  if (key === presentKey(scenario)) return scenario;
  const pinned = pinnedTuning(scenario)?.key === key ? scenario.tunables : scenario.pinned;
  return { ...withEditsKept(scenario), tunables, pinned, editing: typeof key === 'number' ? key : undefined };
}

/** Adds a variant, and turns to it. */
export function withVariant(scenario: Scenario, variant: Partial<Variant> & Pick<Variant, 'tunables'>): Scenario {
  const kept = withEditsKept(scenario);
  return { ...adding(kept, variant), tunables: variant.tunables, editing: kept.variants?.length ?? 0 };
}

/** Names the variant being edited, or notes why it was made. */
export function withWords(scenario: Scenario, words: Partial<Pick<Variant, 'name' | 'note'>>): Scenario {
  const variants = scenario.variants?.map((variant, place) =>
    place === scenario.editing ? { ...variant, ...words } : variant,
  );
  return { ...scenario, variants };
}

/** Drops the present tuning, and returns to the baseline. */
export function withoutPresent(scenario: Scenario): Scenario {
  const variants = scenario.variants?.filter((_, place) => place !== scenario.editing);
  const pinned = pinnedTuning(scenario)?.key === 'baseline' ? null : scenario.pinned;
  return { ...scenario, variants, pinned, tunables: baselineOf(scenario), editing: undefined };
}

/** Makes a tuning the baseline. Every other keeps its own changes, now on top of that one. */
export function withBaselineAt(scenario: Scenario, adopted: Changes): Scenario {
  const old = baselineOf(scenario);
  const tuned = [...TUNABLES.values()].filter(({ setUp }) => !setUp).map(({ id }) => id);
  const moved = (tuning: Changes): Changes => {
    const ids = tuned.filter((id) => tuning[id] === old[id]);
    const kept = Object.entries(tuning).filter(([id]) => !ids.includes(id));
    return tidyChanges(Object.fromEntries([...kept, ...Object.entries(adopted).filter(([id]) => ids.includes(id))]));
  };
  const setUp = Object.entries(scenario.baseline ?? {}).filter(([id]) => !tuned.includes(id));
  const baseline = Object.fromEntries([...setUp, ...Object.entries(adopted).filter(([id]) => tuned.includes(id))]);
  const variants = scenario.variants?.filter(({ tunables }) => !isSame(tunables, adopted));
  const editing = variants?.findIndex((variant) => variant === scenario.variants?.[scenario.editing ?? NaN]) ?? -1;
  return withEachTuning({ ...scenario, baseline, variants, editing: editing < 0 ? undefined : editing }, moved);
}

/** After an edit, the variant being edited and a baseline that plays beside it follow. */
export function withTuningsInStep(before: Scenario, after: Scenario): Scenario {
  const { editing, variants = [], tunables } = after;
  const pinsBaseline = after.pinned === before.pinned && isSame(before.pinned, baselineOf(before));
  return {
    ...after,
    ...(editing !== undefined && { variants: variants.with(editing, { ...variants[editing], tunables }) }),
    ...(pinsBaseline && { pinned: baselineOf(after) }),
  };
}

/** As the page opens it: a side A that has no name becomes a variant, and a tuning that equals a variant is that one. */
export function withTuningsNamed(scenario: Scenario): Scenario {
  const { pinned, variants = [], editing, tunables } = scenario;
  const same = variants.findIndex((variant) => isSame(variant.tunables, tunables));
  const named =
    editing === undefined && same >= 0 && presentKey(scenario) === 'unnamed'
      ? { ...scenario, editing: same }
      : scenario;
  if (!pinned || pinnedTuning(named) || variants.length === LIMITS.variants) return named;
  return adding(named, { name: 'Side A', tunables: pinned });
}
