import { type Goal, isSame, type WantedGoal } from '../scenario/scenario.ts';
import { leastBy, sumOf } from '../sim/engine/maths.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { figureValue, figureWithId, type NumberFigure } from '../sim/figures.ts';
import { METRICS } from '../sim/metrics.ts';
import { figuresNamed, isDrastic, isRead, isScaleMember, USUAL_FIGURES } from './candidates.ts';
import { resolveGoals } from './check.ts';
import type { Question } from './conduct.ts';
import { type Attempt, GoalSearch, missOf, offsetOf } from './goal-search.ts';
import { freshRuns, type Proposal, proposalOf, summariesOf, testChange, type Tested } from './proposal.ts';
import { gapsBetween, isReal, meanOf } from './statistics.ts';
import { Study, valuesOf } from './study.ts';
import type { TrialResult } from './trials.ts';
import { RISK } from './verdicts.ts';

export interface Solution {
  readonly met: boolean;
  /** With any relative one as its range. */
  readonly goals: readonly Goal[];
  /** Up to three that meet the goals; or else those that may; or else the nearest, which may be to change nothing. */
  readonly proposals: readonly Proposal[];
  /** Every metric with nothing changed, on seeds that the search never saw. */
  readonly present: Proposal['metrics'];
  readonly runs: number;
  readonly seeds: number;
}

const MOST_PROPOSALS = 3;

/** About how many tunings get many seeds in a search, for the limit on game days. */
const TUNINGS_FOLLOWED = 40;

/** The part of the risk that goes to asking whether the goals are met already. */
const UNCHANGED_SHARE = 0.2;

/** Once one proposal is met, another gets only this many rounds. */
const ROUNDS_FOR_A_SPARE = 3;

/** Nearer than this to the edge of a range, those rounds could seldom confirm it. */
const WORTH_A_SPARE = 0.75;

/** An attempt that the search saw just outside a range may well be inside it. */
const WORTH_TESTING = 1.3;

/** The figures to search, and whether they may take a value that switches something off. */
type Stage = readonly [figures: readonly NumberFigure[], mayBeDrastic: boolean];

/** In the order in which a designer would reach for them. */
function stagesFor(goals: readonly Goal[], read: ReadonlySet<string>): Stage[] {
  const figures = USUAL_FIGURES.filter((figure) => isRead(figure, read));
  const own = figures.filter(({ group }) => goals.some(({ metric }) => METRICS[metric].groups?.includes(group)));
  const first = own.filter((figure) => figure.export === 'mod' && !isScaleMember(figure));
  const pools = [first, own, figures].filter((pool, i, all) => pool.length > (all[i - 1]?.length ?? 0));
  return [...pools.map((pool): Stage => [pool, false]), [own, true]];
}

/** Less is better: few figures, changed little, and none of them lopsided or drastic. */
function costOf({ changes }: Pick<Attempt, 'changes'>, tuning: Changes): number {
  const costs = Object.entries(changes).map(([id, value]) => {
    const figure = figureWithId(id) as NumberFigure;
    const before = Number(figureValue(tuning, figure));
    const size = Math.abs(Number(value) - before) / Math.max(Math.abs(Number(value)), Math.abs(before));
    return (
      3 +
      size +
      Number(figure.export !== 'mod') +
      Number(isScaleMember(figure)) +
      10 * Number(isDrastic(figure, Number(value)))
    );
  });
  return sumOf(costs);
}

class Solver {
  private readonly tested: Tested[] = [];
  private readonly attempts: Attempt[] = [];

  constructor(
    private readonly study: Study,
    private readonly goals: readonly Goal[],
  ) {}

  async solve(chosen: readonly NumberFigure[]): Promise<Solution> {
    const { study, goals } = this;
    const unchanged = await testChange(study, goals, {}, study.rounds(TUNINGS_FOLLOWED, RISK * UNCHANGED_SHARE));
    if (unchanged.verdict === 'met') return this.solutionOf([unchanged]);

    const read = await study.idsRead(
      goals.map(({ metric }) => metric),
      Math.min(study.seeds, 4),
    );
    const stages: Stage[] =
      chosen.length > 0
        ? [
            [chosen, false],
            [chosen, true],
          ]
        : stagesFor(goals, read);
    for (const stage of stages) {
      await this.searchAndTest(stage);
      if (this.met.length > 0) return this.solutionOf(this.met);
      // With a mean in range, only noise stands in the way, and a stranger figure would meet the same.
      const inRange = [...this.tested, unchanged].filter(
        ({ verdict, results }) => verdict === 'unsure' && this.missIn(results) <= 1,
      );
      if (inRange.length > 0)
        return this.solutionOf(inRange.sort((a, b) => this.missIn(a.results) - this.missIn(b.results)));
    }
    return this.solutionOf([await this.nearest(unchanged)]);
  }

  private async searchAndTest([figures, mayBeDrastic]: Stage): Promise<void> {
    const { study, goals } = this;
    const mostSeeds = Math.max(...study.rounds(TUNINGS_FOLLOWED).map(({ seeds }) => seeds));
    const search = new GoalSearch(study, goals, Math.max(study.seeds, mostSeeds / 2), mayBeDrastic);
    const found = await search.search(figures, MOST_PROPOSALS);
    this.attempts.push(...found);
    const order = (attempt: Attempt): number => costOf(attempt, study.scenario.tunables) + missOf(attempt);
    const isNew = ({ changes }: Attempt): boolean => !this.tested.some((each) => isSame(each.changes, changes));
    const hopeful = found
      .filter((each) => missOf(each) <= WORTH_TESTING && isNew(each))
      .sort((a, b) => order(a) - order(b));
    for (const attempt of hopeful.slice(0, MOST_PROPOSALS)) {
      if (this.met.length === 0 || missOf(attempt) <= WORTH_A_SPARE) await this.test(attempt.changes);
    }
  }

  private get met(): Tested[] {
    return this.tested.filter(({ verdict }) => verdict === 'met');
  }

  /** The candidates take 1/2, 1/6, 1/12… of the risk, which never adds up to more than all of it. */
  private async test(changes: Changes): Promise<Tested> {
    const place = this.tested.length + 1;
    const rounds = this.study.rounds(TUNINGS_FOLLOWED, (RISK * (1 - UNCHANGED_SHARE)) / (place * (place + 1)));
    const allowed = this.met.length > 0 ? rounds.slice(0, ROUNDS_FOR_A_SPARE) : rounds;
    const tested = await testChange(this.study, this.goals, changes, allowed);
    this.tested.push(tested);
    return tested;
  }

  private missIn(results: readonly TrialResult[]): number {
    return missOf({ offsets: this.goals.map((goal) => offsetOf(goal, meanOf(valuesOf(results, goal.metric)))) });
  }

  /** The search's best, if on fresh seeds it is nearer than no change by more than luck. */
  private async nearest(unchanged: Tested): Promise<Tested> {
    const { study, goals } = this;
    const best = leastBy(this.attempts, missOf);
    if (!best) return unchanged;
    const tested = this.tested.find(({ changes }) => isSame(changes, best.changes)) ?? (await this.test(best.changes));
    for (const { seeds, risk } of study.rounds(TUNINGS_FOLLOWED)) {
      if (seeds < Math.max(tested.results.length, unchanged.results.length)) continue;
      const [before, after] = await Promise.all([{}, best.changes].map((changes) => freshRuns(study, changes, seeds)));
      if (this.missIn(after) >= this.missIn(before)) break;
      const hasMoved = goals.some(({ metric }) =>
        isReal(gapsBetween(valuesOf(after, metric), valuesOf(before, metric)), risk),
      );
      if (hasMoved) return { ...tested, results: after };
    }
    return unchanged;
  }

  private async solutionOf(listed: readonly Tested[]): Promise<Solution> {
    const { study, goals } = this;
    const seeds = Math.max(...listed.map(({ results }) => results.length));
    const unchanged = await freshRuns(study, {}, seeds);
    const proposals = listed.slice(0, MOST_PROPOSALS).map((tested) => proposalOf(study, goals, tested, unchanged));
    return { met: proposals[0].met, goals, proposals, present: summariesOf(study, unchanged), runs: study.runs, seeds };
  }
}

/** Looks for small changes that meet the goals. With `use`, it may change only those figures. */
export function solving(wanted: readonly WantedGoal[], use: readonly string[] = []): Question<Solution> {
  const chosen = figuresNamed(use);
  return { about: wanted, answer: async (study) => new Solver(study, await resolveGoals(study, wanted)).solve(chosen) };
}
