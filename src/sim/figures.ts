import type { NumberSpec, Scale, TunableValue } from './engine/tunables.ts';
import type { Changes } from './engine/tuning.ts';
import { factorOf, scaledTo, SCALES } from './scales.ts';
import { type Tunable, TUNABLES, tunableWithId, valueOf } from './tuning.ts';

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

export function figureValue(changes: Changes, figure: Figure): TunableValue {
  return figure.scale ? Number(factorOf(figure.scale, changes).toPrecision(4)) : valueOf(changes, figure);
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

/** Whether the members have moved together, as the scale moves them. */
function isScaled(scale: Scale, before: Changes, after: Changes): boolean {
  const scaled = scaledTo(scale, before, factorOf(scale, after));
  const gapOf = (id: string): number => Math.abs(Number(valueOf(after, tunableWithId(id))) - Number(scaled[id]));
  return scale.members.every((id) => gapOf(id) <= Math.abs(Number(scaled[id])) / 1000);
}

/** What differs between two tunings, with a scale as one row where that tells all. */
export function changesBetween(before: Changes, after: Changes): FigureChange[] {
  const scales = [...SCALES.values()].filter((scale) => isScaled(scale, before, after));
  const covered = scales.filter((scale) => factorOf(scale, before) !== factorOf(scale, after));
  return [...FIGURES.values()]
    .filter(({ id, scale }) => (scale ? covered.includes(scale) : !covered.some(({ members }) => members.includes(id))))
    .map((figure) => ({ figure, from: figureValue(before, figure), to: figureValue(after, figure) }))
    .filter(({ from, to }) => from !== to);
}
