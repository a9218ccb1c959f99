// The search behind `solve`: a first look at every figure, then a bisection along the most promising.

import { isSame, type Goal } from '../scenario/scenario.ts';
import { leastBy } from '../sim/engine/maths.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { ownerOf, type Metrics } from '../sim/metrics.ts';
import { groupOf, tunableWithId, valueOf, type Tunable } from '../sim/tuning.ts';
import { ladderOf, probeOf, SIDES, type NumberTunable, type Side } from './candidates.ts';
import { meanOf } from './statistics.ts';
import { valuesOf, type Study } from './study.ts';

/** A change, and the means that it gave on the search's seeds. */
export interface Attempt {
  readonly changes: Changes;
  /** For each goal, how far the mean is from the middle of its range, in half-widths of that range. */
  readonly offsets: readonly number[];
}

interface Lever {
  readonly tunable: NumberTunable;
  readonly side: Side;
  /** What its probe did to the offsets. */
  readonly push: readonly number[];
}

export const SEARCH_SEEDS = 6;
const FIRST_LOOK_SEEDS = 2;
const LEVERS_TRIED = 6;
const MOST_FIGURES = 3;
/** Near the edge of a range, other seeds would often miss it. */
const WELL_INSIDE = 0.7;

/** A figure of a goal's own system counts for more: halving the length of a day is seldom what is meant. */
const OWN_WEIGHT = 3;

export function isOwnFigure(tunable: Tunable, goals: readonly Goal[]): boolean {
  return goals.some(({ metric }) => ownerOf(metric)?.tunables?.includes(groupOf(tunable)));
}

/** At most 1 when every goal is met. */
export function missOf({ offsets }: Pick<Attempt, 'offsets'>): number {
  return Math.max(...offsets.map(Math.abs));
}

function offsetsFrom(goals: readonly Goal[], runs: readonly Metrics[]): number[] {
  return goals.map(({ metric, low, high }) => {
    const halfWidth = (high - low) / 2 || Math.max(1e-6, Math.abs(high) / 1000);
    return (meanOf(valuesOf(runs, metric)) - (low + high) / 2) / halfWidth;
  });
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export class GoalSearch {
  constructor(
    private readonly study: Study,
    private readonly goals: readonly Goal[],
    private readonly seeds = SEARCH_SEEDS,
  ) {}

  /** Changes of one figure, and of more only while fewer than some meet the goals. */
  async search(figures: readonly NumberTunable[], wanted: number): Promise<Attempt[]> {
    const levers = await this.findLevers(figures);
    const found: Attempt[] = [];
    let starts = [await this.attempt({})];
    for (let size = 1; size <= MOST_FIGURES && found.filter((each) => missOf(each) <= 1).length < wanted; size++) {
      const pulls = starts.map((start) => this.pullBest(start, levers, Math.ceil(LEVERS_TRIED / starts.length)));
      const attempts = (await Promise.all(pulls)).flat();
      found.push(...attempts);
      starts = attempts
        .filter((each) => missOf(each) > WELL_INSIDE)
        .sort((a, b) => missOf(a) - missOf(b))
        .slice(0, 2);
    }
    return found;
  }

  /** Bisects again along the last figure of a change that was near the mark. */
  async adjust({ changes }: Attempt): Promise<Attempt> {
    const start = await this.attempt(changes);
    const tunable = tunableWithId(Object.keys(changes).at(-1) ?? '') as NumberTunable;
    const { [tunable.id]: value, ...others } = changes;
    const side = Number(value) < Number(valueOf(this.study.scenario.tunables, tunable)) ? 'low' : 'high';
    const again = await this.pull(await this.attempt(others), { tunable, side });
    return missOf(again) < missOf(start) ? again : start;
  }

  private async attempt(changes: Changes, seeds = this.seeds): Promise<Attempt> {
    return { changes, offsets: offsetsFrom(this.goals, await this.study.measure(changes, seeds)) };
  }

  private async findLevers(figures: readonly NumberTunable[]): Promise<Lever[]> {
    const base = await this.attempt({}, FIRST_LOOK_SEEDS);
    const onOneSeed = await this.attempt({}, 1);
    const probe = async (tunable: NumberTunable, side: Side): Promise<Lever[]> => {
      const value = probeOf(tunable, this.study.scenario.tunables, side);
      if (value === undefined) return [];
      const changes = { [tunable.id]: value };
      // Most figures do nothing at all, which one seed shows.
      const isIdle = isSame((await this.attempt(changes, 1)).offsets, onOneSeed.offsets);
      const { offsets } = isIdle ? base : await this.attempt(changes, FIRST_LOOK_SEEDS);
      return [{ tunable, side, push: offsets.map((offset, i) => offset - base.offsets[i]) }];
    };
    const levers = (await Promise.all(figures.flatMap((tunable) => SIDES.map((side) => probe(tunable, side))))).flat();
    // Among a few figures, one whose probe did nothing may still act further out.
    return figures.length <= LEVERS_TRIED / 2 ? levers : levers.filter(({ push }) => push.some((each) => each !== 0));
  }

  private async pullBest(start: Attempt, levers: readonly Lever[], most: number): Promise<Attempt[]> {
    const promise = (lever: Lever): number =>
      -dot(lever.push, start.offsets) * (isOwnFigure(lever.tunable, this.goals) ? OWN_WEIGHT : 1);
    const unused = levers.filter((lever) => !(lever.tunable.id in start.changes));
    const best = unused.sort((a, b) => promise(b) - promise(a)).slice(0, most);
    const attempts = await Promise.all(best.map((lever) => this.pull(start, lever)));
    const isCloser = ({ offsets }: Attempt): boolean => dot(offsets, offsets) < dot(start.offsets, start.offsets);
    return attempts.filter(isCloser);
  }

  /** Bisects for the nearest value that comes well inside the goals, or passes them. */
  private async pull(start: Attempt, { tunable, side }: Omit<Lever, 'push'>): Promise<Attempt> {
    const ladder = ladderOf(tunable, { ...this.study.scenario.tunables, ...start.changes }, side);
    const tried = [start];
    let short = -1;
    let enough = ladder.length;
    while (enough - short > 1) {
      const middle = Math.floor((short + enough) / 2);
      const attempt = await this.attempt({ ...start.changes, [tunable.id]: ladder[middle] });
      tried.push(attempt);
      if (missOf(attempt) <= WELL_INSIDE / 2 || dot(attempt.offsets, start.offsets) < 0) enough = middle;
      else short = middle;
    }
    return (
      tried.findLast((each) => missOf(each) <= WELL_INSIDE / 2) ??
      leastBy(tried, ({ offsets }) => dot(offsets, offsets)) ??
      start
    );
  }
}
