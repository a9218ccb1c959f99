import { isSamePlan, Run, type OutOfTime } from '../../replay/run.ts';
import { planFor } from '../../scenario/plan.ts';
import { pinnedSide, type Scenario } from '../../scenario/scenario.ts';
import { WARNING } from '../../sim/engine/event-kind.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import { clientTunables } from '../../sim/systems/client/client-link.ts';
import type { WorldMap } from '../../sim/world/world-map.ts';
import { playbackStore, type PlaybackState } from './playback-store.ts';
import { asWatched, scenarioStore } from '../scenario/scenario-store.ts';
import { notify } from '../page/status-store.ts';
import { lastTick, yearEnd } from './transport.ts';

/** A scenario's map, or undefined while it is on its way. */
export type MapSource = (scenario: Scenario) => WorldMap | undefined;

/** A frame that took longer, as after a hidden tab, counts as this long, so time never lurches. */
const LONGEST_FRAME = 0.25;
/** Two sides take turns in steps of this many ticks, so that they stay level. */
const LOCKSTEP = 10;

/** Brings the runs to whatever the store asks for, a slice of work at a time. */
export class Playback {
  /** The scenario, the watched run and the memory that the runs were made for. */
  private builtFor: readonly unknown[] = [];
  /** The runs of the latest scenario. They replace the store's once they have caught up. */
  private runs: readonly Run[] = [];
  private previewed: Scenario | null = null;

  constructor(private readonly mapFor: MapSource) {}

  /** True while there is more to do. */
  runFrame(seconds: number, outOfTime: OutOfTime): boolean {
    const { isOpen, draft, watched, scenario: saved } = scenarioStore.getState();
    const state = playbackStore.getState();
    if (!isOpen) return false;
    // The lab is cheap enough to recompute at every move of a control.
    const scenario = draft?.world.kind === 'lab' ? draft : saved;
    const wanted = [scenario, watched, state.rewindBytes];
    if (wanted.some((part, i) => part !== this.builtFor[i])) {
      if (!this.rebuild(asWatched(scenario, watched), state)) return true;
      this.builtFor = wanted;
      if (outOfTime()) return true;
    }
    const previewEnded = this.previewed !== null && draft === null;
    if (state.wantedTick !== null || this.runs !== state.runs || previewEnded) {
      this.catchUp(Math.min(state.wantedTick ?? state.tick, lastTick(this.runs[0].plan)), outOfTime);
      return true;
    }
    if (draft && draft !== scenario && draft !== this.previewed) {
      this.previewed = draft;
      this.runs.at(-1)?.preview(new Tuning(draft.tunables));
      this.publish({});
    }
    if (state.playing) this.play(Math.min(seconds, LONGEST_FRAME), outOfTime);

    // At the top speed, playing is recording.
    const isRacing = state.playing && state.speed === Infinity;
    // With a client, a year would take minutes.
    const recording =
      state.recordsAhead && !draft && !isRacing
        ? this.runs.filter(({ plan }) => !plan.tuning.read(clientTunables).enabled)
        : [];

    const hasRecorded = recording.every((run) => run.lookAhead(yearEnd(run.plan, state.tick), outOfTime));
    if (this.runs.some((run, side) => run.world !== playbackStore.getState().worlds[side])) this.publish({});
    return state.playing || !hasRecorded;
  }

  private rebuild(scenario: Scenario, { rewindBytes, computing }: PlaybackState): boolean {
    const sides = [pinnedSide(scenario) ?? [], scenario].flat();
    const plans = sides.flatMap((side) => {
      const map = this.mapFor(side);
      return map ? planFor(side, map) : [];
    });
    if (plans.length < sides.length) {
      if (!computing)
        playbackStore.setState({ settled: false, computing: { label: 'Raising the island', share: null } });
      return false;
    }
    const share = rewindBytes / plans.length;
    this.runs = plans.map((plan, i) => {
      const earlier = this.runs.at(i - plans.length);
      return earlier?.rewindBytes === share && isSamePlan(earlier.plan, plan) ? earlier : new Run(plan, share, earlier);
    });

    playbackStore.setState({ settled: false });
    return true;
  }

  private catchUp(wantedTick: number, outOfTime: OutOfTime): void {
    const { runs } = this;
    const shown = playbackStore.getState().runs;
    // Recording first leaves the playhead where it is until the last short step.
    if (
      runs.every((run) => run.lookAhead(wantedTick, outOfTime)) &&
      runs.every((run) => run.seek(wantedTick, outOfTime))
    ) {
      this.previewed = null;
      if (runs !== shown) showNewWarning(shown.at(-1), runs.at(-1), wantedTick);
      return this.publish({ runs, wantedTick: null, fraction: 0, settled: true, computing: null });
    }
    const reached = runs.map((run) => Math.min(wantedTick, run.reached));
    const share = reached.reduce((sum, tick) => sum + tick) / (wantedTick * runs.length);
    // A cancelled jump stays where it was. A cancelled recomputation has to go to a tick that it has reached.
    const cancel = (): void =>
      playbackStore.setState(({ tick }) => ({
        wantedTick: runs === shown ? tick : Math.min(...reached),
        playing: false,
      }));
    playbackStore.setState({
      settled: false,
      computing: { label: runs === shown ? 'Jumping ahead' : 'Recomputing', share, cancel },
    });
  }

  private play(seconds: number, outOfTime: OutOfTime): void {
    const { tick, fraction, speed } = playbackStore.getState();
    const [first] = this.runs;
    const end = lastTick(first.plan);
    if (tick >= end) return playbackStore.setState(first.plan.isLab ? { wantedTick: 0 } : { playing: false });
    const time = Math.min(end, speed === Infinity ? end : tick + fraction + seconds * speed * TICKS_PER_SECOND);
    while (first.world.tick < Math.floor(time)) {
      const stop = Math.min(Math.floor(time), first.world.tick + LOCKSTEP);
      for (const run of this.runs) run.play(stop);
      if (outOfTime()) break;
    }
    this.publish({ fraction: time - first.world.tick < 1 ? time % 1 : 0 });
  }

  private publish(more: Partial<PlaybackState>): void {
    const worlds = this.runs.map((run) => run.world);
    playbackStore.setState({ ...more, worlds, tick: worlds[0].tick });
  }
}

/** A command that was just staged and could do nothing says why. */
function showNewWarning(before: Run | undefined, after: Run | undefined, tick: number): void {
  if (!before || !after || after.plan.commands.length <= before.plan.commands.length) return;
  const warningsOf = (run: Run) =>
    run.log.latest(tick, (kind) => kind === WARNING, Infinity).filter((event) => event.tick === tick);
  const warnings = warningsOf(after);
  if (warnings.length > warningsOf(before).length) notify(`${warnings[0].detail}.`);
}
