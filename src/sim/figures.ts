import type { NumberSpec, Scale, TunableValue } from './engine/tunables.ts';
import { type Changes, Tuning } from './engine/tuning.ts';
import { factorOf, leadersOf, scaledTo, SCALES } from './scales.ts';
import { type Tunable, TUNABLES, tunableWithId, valueIn, valueOf } from './tuning.ts';

/** What a designer changes in one move: a tunable, or a scale over several. */
export type Figure = Tunable & { readonly scale?: Scale };

export type NumberFigure = Figure & NumberSpec;

function asFigure(scale: Scale): NumberFigure {
  const { id, label, help, group, min, max, members } = scale;
  const isCarried = members.every((member) => tunableWithId(member).export === 'mod');
  return { id, label, help, group, min, max, default: 1, unit: '×', export: isCarried ? 'mod' : 'sheet', scale };
}

/** Every scale, and then every tunable. */
export const FIGURES: ReadonlyMap<string, Figure> = new Map([
  ...[...SCALES.values()].map((scale): [string, Figure] => [scale.id, asFigure(scale)]),
  ...TUNABLES,
]);

export function figureWithId(id: string): Figure {
  return FIGURES.get(id) ?? tunableWithId(id);
}

function figureIn(tuning: Tuning, figure: Figure): TunableValue {
  return figure.scale ? Number(factorOf(figure.scale, tuning.changes).toPrecision(4)) : valueIn(tuning, figure);
}

export function figureValue(changes: Changes, figure: Figure): TunableValue {
  return figureIn(new Tuning(changes), figure);
}

/** The ids of the tunables that it sets. */
export function membersOf({ id, scale }: Figure): readonly string[] {
  return scale?.members ?? [id];
}

export interface FigureChange {
  readonly figure: Figure;
  readonly from: TunableValue;
  readonly to: TunableValue;
}

/** The members that a scale's one row tells of. There are none unless they have moved together, as it moves them. */
function toldBy(scale: Scale, before: Changes, after: Changes): string[] {
  const factor = factorOf(scale, after);
  if (factor === factorOf(scale, before)) return [];
  const scaled = scaledTo(scale, before, factor);
  const isInStep = (id: string): boolean =>
    Math.abs(Number(valueOf(after, tunableWithId(id))) - Number(scaled[id])) <= Math.abs(Number(scaled[id])) / 1000;
  return leadersOf(scale).every(isInStep) ? scale.members.filter(isInStep) : [];
}

/** What differs between two tunings, with a scale as one row where that tells all. */
export function changesBetween(before: Changes, after: Changes): FigureChange[] {
  const told = [...SCALES.values()].flatMap((scale) => toldBy(scale, before, after));
  const earlier = new Tuning(before);
  const later = new Tuning(after);
  return [...FIGURES.values()]
    .filter(({ id, scale }) => (scale ? told.includes(scale.members[0]) : !told.includes(id)))
    .map((figure) => ({ figure, from: figureIn(earlier, figure), to: figureIn(later, figure) }))
    .filter(({ from, to }) => from !== to);
}
