import type { Goal } from '../scenario/scenario.ts';
import { leastBy, sumOf } from '../sim/engine/maths.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { figureValue, figureWithId, membersOf, type NumberFigure } from '../sim/figures.ts';
import { ladderOf, rungNear, type Side, SIDES } from './candidates.ts';
import { gapsBetween, meanOf, standardError } from './statistics.ts';
import { Study, valuesOf } from './study.ts';

// The search behind `solve`: a first look at every figure, then a bisection along the most promising.
// It measures in offsets: how far a metric is from the middle of its goal, in half-widths of that goal.

/** A change, and its mean offset from each goal on the search's seeds. */
export interface Attempt {
  readonly changes: Changes;
  readonly offsets: readonly number[];
}

/** One way to turn one figure, and the value at which it is first tried. */
interface Lever {
  readonly figure: NumberFigure;
  readonly side: Side;
  readonly probe: number;
  /** Seed by seed, how far the probe moves a start towards the goals, as a share of the way. */
  gains: number[];
}

/** Far enough out for an effect to stand above the noise. */
const PROBE_FACTORS: Record<Side, number> = { low: 0.3, high: 3 };

/** The seeds of each round of the first look, and how many levers go on from it. */
const SCREENINGS = [
  { seeds: 2, kept: 14 },
  { seeds: 8, kept: 8 },
  { seeds: 32, kept: 5 },
];

/** A lever whose probe surely goes less than this share of the way is weak. */
const WEAK_SHARE = 0.1;

const FIRST_SEEDS = 4;
const MOST_FIGURES = 3;

/** Near the edge of a range, other seeds would often miss it. */
const WELL_INSIDE = 0.35;

/** Between two round values, neither of which is well inside, the search halves the gap this often. */
const REFINEMENTS = 2;

export function offsetOf({ low, high }: Goal, value: number): number {
  const halfWidth = (high - low) / 2 || Math.max(1e-6, Math.abs(high) / 1000);
  return (value - (low + high) / 2) / halfWidth;
}

/** At most 1 when every goal is met. */
export function missOf({ offsets }: Pick<Attempt, 'offsets'>): number {
  return Math.max(...offsets.map(Math.abs));
}

function dot(a: readonly number[], b: readonly number[]): number {
  return sumOf(a.map((value, i) => value * b[i]));
}

function remoteness({ offsets }: Attempt): number {
  return dot(offsets, offsets);
}

function errorOf({ gains }: Lever): number {
  return (2 + 12 / gains.length) * standardError(gains);
}

function isWeak(lever: Lever): boolean {
  return lever.gains.length > SCREENINGS[0].seeds && Math.abs(meanOf(lever.gains)) + errorOf(lever) < WEAK_SHARE;
}

/** Whether more seeds could change what becomes of it. */
function isInDoubt(lever: Lever): boolean {
  if (lever.gains.every((gain) => gain === 0)) return true;
  return Math.abs(meanOf(lever.gains)) < errorOf(lever) && !isWeak(lever);
}

export class GoalSearch {
  constructor(
    private readonly study: Study,
    private readonly goals: readonly Goal[],
    private readonly mostSeeds: number,
    private readonly mayBeDrastic: boolean,
  ) {}

  /** Changes of one figure, and of more only if none of those meets the goals. */
  async search(figures: readonly NumberFigure[], wanted: number): Promise<Attempt[]> {
    const found: Attempt[] = [];
    const hits = (): number => found.filter((each) => missOf(each) <= 1).length;
    let starts = [await this.attempt({})];
    for (let size = 1; size <= MOST_FIGURES && hits() === 0; size++) {
      const before = found.length;
      for (const start of starts) {
        for (const lever of await this.bestLevers(start, figures)) {
          if (hits() >= wanted) break;
          if (hits() > 0 && isWeak(lever)) continue;
          const attempt = await this.pull(start, lever);
          if (remoteness(attempt) < remoteness(start)) found.push(attempt);
        }
      }
      starts = found
        .slice(before)
        .sort((a, b) => remoteness(a) - remoteness(b))
        .slice(0, size === 1 ? 2 : 1);
    }
    return found;
  }

  /** For each goal, the offset on each seed. */
  private async offsetsOf(changes: Changes, seeds: number): Promise<number[][]> {
    const column = { tuning: this.study.tuned(changes), metrics: this.goals.map(({ metric }) => metric) };
    const results = await this.study.column(column, Math.min(seeds, this.mostSeeds));
    return this.goals.map((goal) => valuesOf(results, goal.metric).map((value) => offsetOf(goal, value)));
  }

  /** Adds seeds until the mean is plainly off the mark, or known closely. */
  private async attempt(changes: Changes): Promise<Attempt> {
    for (let seeds = FIRST_SEEDS; ; seeds *= 2) {
      const byGoal = await this.offsetsOf(changes, seeds);
      // A few runs can agree by chance, so their error is taken as larger.
      const caution = 1.5 + 12 / seeds;
      const isFarOff = byGoal.some(
        (offsets) => Math.abs(meanOf(offsets)) > WELL_INSIDE + caution * standardError(offsets),
      );
      const isKnown = byGoal.every((offsets) => caution * standardError(offsets) <= WELL_INSIDE);
      if (isFarOff || isKnown || seeds >= this.mostSeeds) return { changes, offsets: byGoal.map(meanOf) };
    }
  }

  private async gainsOf(start: Attempt, { figure, probe }: Lever, seeds: number): Promise<number[]> {
    const [before, after] = await Promise.all([
      this.offsetsOf(start.changes, seeds),
      this.offsetsOf({ ...start.changes, [figure.id]: probe }, seeds),
    ]);
    const gaps = after.map((offsets, goal) => gapsBetween(offsets, before[goal]));
    const gapsOn = (seed: number): number[] => gaps.map((each) => each[seed]);
    return gaps[0].map((_, seed) => -dot(gapsOn(seed), start.offsets) / (remoteness(start) || 1));
  }

  private async bestLevers(start: Attempt, figures: readonly NumberFigure[]): Promise<Lever[]> {
    const tuning = this.study.tuned(start.changes);
    const taken = Object.keys(start.changes).flatMap((id) => membersOf(figureWithId(id)));
    const unused = figures.filter((figure) => !membersOf(figure).some((id) => taken.includes(id)));
    let field: Lever[] = unused.flatMap((figure) =>
      SIDES.flatMap((side) => {
        const factor = this.mayBeDrastic && side === 'low' ? 0 : PROBE_FACTORS[side];
        const probe = rungNear(figure, tuning, factor, this.mayBeDrastic);
        return probe === undefined ? [] : { figure, side, probe, gains: [] };
      }),
    );
    // Among a few figures, one whose probe does nothing may still act further out.
    const isSmallField = field.length <= SCREENINGS[SCREENINGS.length - 1].kept;
    for (const { seeds, kept } of SCREENINGS) {
      const remeasure = async (lever: Lever): Promise<void> => {
        lever.gains = await this.gainsOf(start, lever, seeds);
      };
      await Promise.all(field.filter(isInDoubt).map(remeasure));
      const moving = field.filter(({ gains }) => gains.some((gain) => gain !== 0));
      // If nothing has moved yet, the metric may be a rare one, and all go on to more seeds.
      if (moving.length === 0 && seeds === SCREENINGS[0].seeds) continue;
      field = (isSmallField ? field : moving).sort((a, b) => meanOf(b.gains) - meanOf(a.gains)).slice(0, kept);
    }
    return field.filter(({ gains }) => meanOf(gains) >= 0);
  }

  /** Bisects for the value that comes nearest to the middle of the goals. */
  private async pull(start: Attempt, { figure, side }: Lever): Promise<Attempt> {
    const tuning = this.study.tuned(start.changes);
    const ladder = [Number(figureValue(tuning, figure)), ...ladderOf(figure, tuning, side, this.mayBeDrastic)];
    const tried = [start];
    const isEnough = async (value: number): Promise<boolean> => {
      const attempt = await this.attempt({ ...start.changes, [figure.id]: value });
      tried.push(attempt);
      return dot(attempt.offsets, start.offsets) < 0;
    };
    const hasArrived = (): boolean => tried.slice(1).some((each) => missOf(each) <= WELL_INSIDE / 2);

    let short = 0;
    let enough = ladder.length;
    while (enough - short > 1 && !hasArrived()) {
      const middle = Math.floor((short + enough) / 2);
      if (await isEnough(ladder[middle])) enough = middle;
      else short = middle;
    }

    const gap = ladder.slice(short, enough + 1);
    const needsFiner = (): boolean => tried.every((each) => missOf(each) > WELL_INSIDE);
    for (let step = 0; step < REFINEMENTS && gap.length === 2 && needsFiner(); step++) {
      const value = figure.whole ? Math.round(meanOf(gap)) : Number(meanOf(gap).toPrecision(3));
      if (!gap.includes(value)) gap[Number(await isEnough(value))] = value;
    }
    return leastBy(tried, remoteness) ?? start;
  }
}
