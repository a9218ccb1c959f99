import type { Changes } from '../sim/engine/tuning.ts';
import type { MetricId } from '../sim/metrics.ts';
import { tunableWithId, valueOf } from '../sim/tuning.ts';
import { figuresFor, probeOf, SIDES, type Side } from './candidates.ts';
import { chanceOfLuck, estimate, meanOf, varianceOf } from './statistics.ts';
import { gapsBetween, valuesOf, type Study } from './study.ts';

export interface Swing {
  readonly value: number;
  /** In the metric's mean, with half the width of its 95% interval. */
  readonly change: number;
  readonly margin: number;
}

export interface Influence extends Record<Side, Swing> {
  readonly id: string;
  /** False where it could be luck. */
  readonly clear: boolean;
}

export interface Ranking {
  readonly runs: number;
  /** The metric's mean with nothing changed. */
  readonly mean: number;
  /** Largest first. */
  readonly effects: readonly Influence[];
  /** Figures that were never read, or changed nothing on the first seeds. */
  readonly noEffect: readonly string[];
}

interface Probe {
  readonly id: string;
  readonly side: Side;
  readonly value: number;
  gaps: readonly number[];
  isClear: boolean;
}

/** A figure that changes nothing on the first seeds, at least this many, is dropped. */
const FIRST_SEEDS = 2;
/** The chance that a whole ranking calls any luck clear. */
const RISK = 0.05;
/** These get every seed, as their order is what a designer reads first. */
const LEADERS = 5;
/** An effect that is surely below this share of the third largest needs no more seeds. */
const NEGLIGIBLE = 0.5;

function sizeOf({ gaps }: Probe): number {
  return Math.abs(meanOf(gaps));
}

/** The seeds after each round: twice as many each time. */
function roundsUpTo(seeds: number): number[] {
  return seeds <= FIRST_SEEDS ? [seeds] : [...roundsUpTo(Math.max(FIRST_SEEDS, Math.floor(seeds / 2))), seeds];
}

/** Seeds on which the metric stays 0 say little about a figure, so a rare one starts with more of them. */
function roundsFor(baseValues: readonly number[]): number[] {
  const rounds = roundsUpTo(baseValues.length);
  const happensWithin = (round: number): number => baseValues.slice(0, round).filter((value) => value !== 0).length;
  const wanted = Math.min(FIRST_SEEDS, happensWithin(baseValues.length));
  return rounds.filter((round) => happensWithin(round) >= wanted);
}

/** Counts can agree on a few seeds by chance, so the spread of two unrelated runs is counted in as one more seed. */
function chanceOf(gaps: readonly number[], ownVariance: number): number {
  const variance = ((gaps.length - 1) * varianceOf(gaps) + 2 * ownVariance) / gaps.length;
  return chanceOfLuck(meanOf(gaps) / Math.sqrt(variance / gaps.length), gaps.length - 1);
}

function stillOpen(probes: readonly Probe[]): Probe[] {
  const bySize = probes.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const leaders = bySize.slice(0, LEADERS);
  const bar = NEGLIGIBLE * sizeOf(leaders.at(2) ?? leaders[0]);
  const couldMatter = (probe: Probe): boolean =>
    sizeOf(probe) + 2 * Math.sqrt(varianceOf(probe.gaps) / probe.gaps.length) >= bar;
  return bySize.filter((probe) => leaders.includes(probe) || (!probe.isClear && couldMatter(probe)));
}

function effectsOf(probes: readonly Probe[], changes: Changes): Influence[] {
  const ids = new Set(probes.flatMap(({ id, gaps }) => (gaps.some((gap) => gap !== 0) ? id : [])));
  const effects = [...ids].map((id): Influence => {
    const own = probes.filter((probe) => probe.id === id && probe.gaps.length > 0);
    const swingOf = (side: Side): Swing => {
      const probe = own.find((each) => each.side === side);
      if (!probe) return { value: Number(valueOf(changes, tunableWithId(id))), change: 0, margin: 0 };
      const { mean, margin } = estimate(probe.gaps);
      return { value: probe.value, change: mean, margin: margin ?? 0 };
    };
    return { id, clear: own.some(({ isClear }) => isClear), low: swingOf('low'), high: swingOf('high') };
  });
  return effects.sort((a, b) => reachOfEffect(b) - reachOfEffect(a));
}

export function reachOfEffect({ low, high }: Influence): number {
  return Math.max(Math.abs(low.change), Math.abs(high.change));
}

/** Lowers and raises each of the game's figures, and finds how far that moves a metric. */
export async function rankFigures(
  study: Study,
  metric: MetricId,
  seeds: number,
  onProgress?: (soFar: Ranking) => void,
): Promise<Ranking> {
  const { tunables } = study.scenario;
  // Watched from the start, the first seeds need not be run again for what they read.
  await study.idsRead(Math.min(seeds, FIRST_SEEDS));
  const base = await study.measure({}, seeds);
  const baseValues = valuesOf(base, metric);
  const rounds = roundsFor(baseValues);
  const read = await study.idsRead(rounds[0]);
  const figures = figuresFor(study.days);
  const probes = figures
    .filter(({ id }) => read.has(id))
    .flatMap((tunable) =>
      SIDES.flatMap((side): Probe[] => {
        const value = probeOf(tunable, tunables, side);
        return value === undefined ? [] : [{ id: tunable.id, side, value, gaps: [], isClear: false }];
      }),
    );
  const summarise = (): Ranking => {
    const effects = effectsOf(probes, tunables);
    const noEffect = figures.flatMap(({ id }) => (effects.some((effect) => effect.id === id) ? [] : id));

    return { runs: study.runs, mean: meanOf(baseValues), effects, noEffect };
  };
  // The risk is shared among every probe and every round in which it may be judged.
  const threshold = RISK / (probes.length * Math.max(1, rounds.filter((round) => round > FIRST_SEEDS).length));
  let open = probes;
  for (const round of rounds) {
    const judge = async (probe: Probe): Promise<void> => {
      probe.gaps = gapsBetween(await study.measure({ [probe.id]: probe.value }, round), base, metric);
      probe.isClear ||= round > FIRST_SEEDS && chanceOf(probe.gaps, varianceOf(baseValues)) < threshold;
      onProgress?.(summarise());
    };
    await Promise.all(open.map(judge));
    const moving = probes.filter(({ gaps }) => gaps.some((gap) => gap !== 0));
    open = moving.length > 0 ? stillOpen(moving) : [];
  }
  return summarise();
}
