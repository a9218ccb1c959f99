import type { Sample } from '../../replay/samples.ts';
import { MAP_VIEW } from '../../scenario/map-presets.ts';
import { ticksInDays } from '../../scenario/plan.ts';
import type { View } from '../../scenario/scenario.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import { World } from '../../sim/engine/world.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { prefersStillness } from '../../store/scenario/opening.ts';
import { playbackStore, settledRun } from '../../store/playback/playback-store.ts';
import { scenarioStore, type Watched } from '../../store/scenario/scenario-store.ts';
import { pauseAt, seek } from '../../store/playback/transport.ts';
import { focusOf } from '../../view/systems.ts';

const CLOSE_SPAN = 44;
const LEAD_TICKS = 2 * TICKS_PER_SECOND;

/** Where the longest rise of a metric begins, and the first sample that shows it. */
function mainRise(samples: readonly Sample[]): [from: number, shown: number] {
  let best = { from: 0, gain: 0 };
  let from = 0;
  for (let i = 1; i < samples.length; i++) {
    if (samples[i].value <= samples[i - 1].value) from = i;
    const gain = samples[i].value - samples[from].value;
    if (gain > best.gain) best = { from, gain };
  }
  return best.gain > 0 ? [samples[best.from].tick, samples[best.from + 1].tick] : [0, 0];
}

function viewOfFocus(world: World, metric: MetricId): View {
  const entity = focusOf(metric, world);
  return entity ? { ...entity.position, span: CLOSE_SPAN, follow: entity.id } : MAP_VIEW;
}

/** Plays one run of a study from where its metric grows most, with what it is about in view. The scenario stays as it is. */
export async function watchRun(watched: Watched, metric: MetricId, days: number): Promise<void> {
  const isLeft = (): boolean => scenarioStore.getState().watched !== watched;
  const end = ticksInDays(days, new Tuning(watched.tunables ?? scenarioStore.getState().scenario.tunables));
  scenarioStore.setState({ watched });
  mapStore.setState({ selection: null });
  pauseAt(end);
  const { samples } = await settledRun();
  if (isLeft()) return;
  const [from, shown] = mainRise(samples.of(metric).filter(({ tick }) => tick <= end));
  pauseAt(shown);
  const { world } = await settledRun();
  if (isLeft()) return;
  mapStore.setState({ view: viewOfFocus(world, metric) });
  seek(Math.max(from, shown - 5 * LEAD_TICKS) - LEAD_TICKS);
  playbackStore.setState({ playing: !prefersStillness(), speed: 1 });
}
