import { InputError } from '../scenario/input-error.ts';
import { changedBy } from '../scenario/scenario.ts';
import { figureNamed } from '../scenario/tunable-input.ts';
import { clamp, leastBy } from '../sim/engine/maths.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { type Figure, FIGURES, figureValue, membersOf, type NumberFigure } from '../sim/figures.ts';
import { checkGameLimits } from '../sim/game-limits.ts';
import { scaleOver } from '../sim/scales.ts';

// The figures that ranking and solving try, and their values: round ones, which the game can take.

export type Side = 'low' | 'high';

export const SIDES: readonly Side[] = ['low', 'high'];

export const GAME_FIGURES = [...FIGURES.values()].filter(
  (figure): figure is NumberFigure => 'min' in figure && figure.export !== 'none',
);

/** These move nearly every metric, but only by changing the length of the run or who is in it. */
const BACKGROUND_GROUPS = ['clock', 'seasons', 'players'];

/** Those that are tried unless others are named. */
export const USUAL_FIGURES = GAME_FIGURES.filter(({ group }) => !BACKGROUND_GROUPS.includes(group));

export function isScaleMember({ id }: Figure): boolean {
  return scaleOver(id) !== undefined;
}

/** Reads ids, and `group.*` for all the game's figures in a group. */
export function figuresNamed(names: readonly string[]): NumberFigure[] {
  const named = names.flatMap((name) => {
    const inGroup = GAME_FIGURES.filter((figure) => name === `${figure.group}.*` && !isScaleMember(figure));
    if (inGroup.length > 0) return inGroup;
    const figure = figureNamed(name);
    if ('min' in figure) return figure;
    throw new InputError(`"${name}" is not a number, so it cannot be searched.`);
  });
  return [...new Set(named)];
}

export function isRead(figure: Figure, read: ReadonlySet<string>): boolean {
  return membersOf(figure).some((id) => read.has(id));
}

const FACTORS: Record<Side, readonly number[]> = {
  low: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0],
  high: [1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10, 12, 15, 20],
};

/** What a factor multiplies. For a figure at 0, its steps are shares of its range. */
function scaled({ min, max }: NumberFigure, present: number, factor: number): number {
  return present === 0 ? ((factor - 1) * (max - min)) / 5 : present * factor;
}

/** Whether a value switches something off or freezes the player: next to nothing of it, or all of a share. */
export function isDrastic({ default: usual, max }: NumberFigure, value: number): boolean {
  if (value === usual) return false;
  return Math.abs(value) < Math.abs(usual) / 11 || (max === 1 && value === 1);
}

/** The values on one side of the present one, nearest first. */
export function ladderOf(figure: NumberFigure, tuning: Changes, side: Side, mayBeDrastic = false): number[] {
  const present = Number(figureValue(tuning, figure));
  const brokenBefore = checkGameLimits(tuning).broken;
  const values = FACTORS[side].map((factor) => {
    const value = Number(scaled(figure, present, factor).toPrecision(2));
    return clamp(figure.whole ? Math.round(value) : value, figure.min, figure.max);
  });
  const isSafe = (value: number): boolean => {
    const { broken } = checkGameLimits(changedBy(tuning, { [figure.id]: value }));
    return [...broken.keys()].every((id) => id !== figure.id && brokenBefore.has(id));
  };
  return [...new Set(values)]
    .filter((value) => (side === 'low' ? value < present : value > present))
    .filter((value) => (mayBeDrastic || !isDrastic(figure, value)) && isSafe(value));
}

/** The rung nearest to a multiple of the present value. Undefined where there is no room on that side. */
export function rungNear(
  figure: NumberFigure,
  tuning: Changes,
  factor: number,
  mayBeDrastic = false,
): number | undefined {
  const wanted = scaled(figure, Number(figureValue(tuning, figure)), factor);
  return leastBy(ladderOf(figure, tuning, factor < 1 ? 'low' : 'high', mayBeDrastic), (value) =>
    Math.abs(value - wanted),
  );
}
