import type { Changes } from '../sim/engine/tuning.ts';
import { type Figure, figureValue, figureWithId, type NumberFigure } from '../sim/figures.ts';
import { type MetricId, METRICS } from '../sim/metrics.ts';
import { figuresNamed, isRead, isScaleMember, rungNear, type Side, SIDES, USUAL_FIGURES } from './candidates.ts';
import type { Question } from './conduct.ts';
import { estimate, gapsBetween, isReal, meanOf, pValue, type Summary, summaryOf } from './statistics.ts';
import { Study } from './study.ts';
import { RISK } from './verdicts.ts';

export interface Swing {
  readonly value: number;
  /** In the metric's mean, with half the width of its 95% interval. */
  readonly change: number;
  readonly margin: number | null;
}

export interface Influence extends Record<Side, Swing> {
  readonly id: string;
  /** False where it could be luck. */
  readonly clear: boolean;
}

export interface Ranking {
  readonly metric: MetricId;
  readonly runs: number;
  readonly seeds: number;
  /** The metric's mean with nothing changed. */
  readonly mean: number;
  readonly present: Summary;
  /** Largest first. */
  readonly effects: readonly Influence[];
  /** Figures that were never read, or changed nothing on any seed. */
  readonly noEffect: readonly string[];
}

interface Probe {
  readonly id: string;
  readonly side: Side;
  readonly value: number;
  gaps: readonly number[];
  isClear: boolean;
}

export const PROBE_FACTORS: Record<Side, number> = { low: 0.5, high: 1.5 };

/** An unclear effect gets more seeds if luck would give it less often than this, and if it is among the largest such. */
const PROMISING = 0.1;
const MOST_FOLLOWED = 8;

/** Nor does it get them if it is below this share of the largest clear effect. */
const NEGLIGIBLE = 0.05;

function sizeOf({ gaps }: Probe): number {
  return Math.abs(meanOf(gaps));
}

function stillOpen(open: readonly Probe[], all: readonly Probe[], risk: number): Probe[] {
  const bar = NEGLIGIBLE * Math.max(0, ...all.filter(({ isClear }) => isClear).map(sizeOf));
  const isSettled = ({ id }: Probe): boolean => all.some((probe) => probe.id === id && probe.isClear);
  return open
    .filter((probe) => !isSettled(probe) && pValue(probe.gaps) < PROMISING && sizeOf(probe) >= bar)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .filter((probe, place) => place < MOST_FOLLOWED || pValue(probe.gaps) <= risk);
}

function effectsOf(probes: readonly Probe[], tuning: Changes): Influence[] {
  const ids = new Set(probes.flatMap(({ id, gaps }) => (gaps.some((gap) => gap !== 0) ? id : [])));
  const effects = [...ids].map((id): Influence => {
    const own = probes.filter((probe) => probe.id === id && probe.gaps.length > 0);
    const swingOf = (side: Side): Swing => {
      const probe = own.find((each) => each.side === side);
      if (!probe) return { value: Number(figureValue(tuning, figureWithId(id))), change: 0, margin: 0 };
      const { mean, margin } = estimate(probe.gaps);
      return { value: probe.value, change: mean, margin };
    };
    return { id, clear: own.some(({ isClear }) => isClear), low: swingOf('low'), high: swingOf('high') };
  });
  return effects.sort((a, b) => reachOfEffect(b) - reachOfEffect(a));
}

export function reachOfEffect({ low, high }: Influence): number {
  return Math.max(Math.abs(low.change), Math.abs(high.change));
}

function probesOf(figure: NumberFigure, tuning: Changes): Probe[] {
  return SIDES.flatMap((side) => {
    const value = rungNear(figure, tuning, PROBE_FACTORS[side]);
    return value === undefined ? [] : { id: figure.id, side, value, gaps: [], isClear: false };
  });
}

async function rankFigures(
  study: Study,
  metric: MetricId,
  figures: readonly NumberFigure[],
  onProgress?: (soFar: Ranking) => void,
): Promise<Ranking> {
  const { tunables, seed } = study.scenario;
  const read = await study.idsRead([metric], study.seeds);
  const isOwn = ({ group }: Figure): number => Number(METRICS[metric].groups?.includes(group));
  // The metric's own figures go first, so that a ranking that is watched as it grows soon has its top.
  const probes = figures
    .filter((figure) => isRead(figure, read))
    .sort((a, b) => isOwn(b) - isOwn(a))
    .flatMap((figure) => probesOf(figure, tunables));

  let base: number[] = [];
  const soFar = (): Ranking => {
    const effects = effectsOf(probes, tunables);
    const noEffect = figures.flatMap(({ id }) => (effects.some((effect) => effect.id === id) ? [] : id));
    const present = summaryOf(base, seed);
    return { metric, runs: study.runs, seeds: base.length, mean: present.mean, present, effects, noEffect };
  };

  let open = probes;
  for (const { seeds, risk } of study.rounds(probes.length + 1, RISK / Math.max(1, probes.length))) {
    base = await study.values(tunables, metric, seeds);
    const judge = async (probe: Probe): Promise<void> => {
      probe.gaps = gapsBetween(await study.values(study.tuned({ [probe.id]: probe.value }), metric, seeds), base);
      probe.isClear = isReal(probe.gaps, risk);
      onProgress?.(soFar());
    };
    await Promise.all(open.map(judge));
    // One seed can tell nothing of what is promising.
    open = seeds === 1 ? open : stillOpen(open, probes, risk);
    if (open.length === 0) break;
  }
  return soFar();
}

/** Lowers and raises each figure, and finds how far that moves a metric. A scale stands for its members. */
export function ranking(
  metric: MetricId,
  use: readonly string[] = [],
  onProgress?: (soFar: Ranking) => void,
): Question<Ranking> {
  const figures = use.length > 0 ? figuresNamed(use) : USUAL_FIGURES.filter((figure) => !isScaleMember(figure));
  return { about: [{ metric }], answer: (study) => rankFigures(study, metric, figures, onProgress) };
}
