import { Pause, Play } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { count, quote } from '../../scenario/input-error.ts';
import { adviceOnCommas } from '../../scenario/tunable-input.ts';
import { clamp } from '../../sim/engine/maths.ts';
import { DT } from '../../sim/engine/time.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import { World } from '../../sim/engine/world.ts';
import { Hail } from '../../sim/systems/rifts/hail.ts';
import { Rifts } from '../../sim/systems/rifts/rifts.ts';
import { isEndless, ticksPerDay } from '../../sim/world/seasons.ts';
import { Weather } from '../../sim/world/weather.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { mainRun, playbackStore, playhead } from '../../store/playback/playback-store.ts';
import { showError } from '../../store/page/status-store.ts';
import { panTimeline, shareOf, zoomTimeline, type TimeWindow } from '../../store/playback/time-window.ts';
import { pauseAt, seek, SPEEDS, togglePlaying } from '../../store/playback/transport.ts';
import { zoomOf } from '../../view/wheel.ts';
import { capitalised, elapsed, numberText, nameFor } from '../../view/words.ts';
import { useIsLab, useRuns, useTimeWindow } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Select, TextField } from '../parts/fields.tsx';
import { Bands } from './bands.tsx';
import { CommandMarks } from './command-marks.tsx';
import { Ruler } from './ruler.tsx';
import { TimeMenu } from './time-menu.tsx';
import { parseTime } from './typed-time.ts';

const SPEED_CHOICES = SPEEDS.map((value) => ({ value, label: value === Infinity ? 'Fastest' : `${value}×` }));

/** An arrow key moves the playhead by this share of the timeline. */
const KEY_SHARES: Record<string, number> = { ArrowLeft: -0.005, ArrowDown: -0.005, ArrowRight: 0.005, ArrowUp: 0.005 };

function lunarNews({ root }: World): string | undefined {
  if (root.get(Hail)?.isFalling) return 'Lunar hail';
  return root.get(Rifts)?.isOpen ? 'A rift is open' : undefined;
}

function DateReadout(): VNode {
  const world = useRuns().at(-1)?.world;
  const isLab = useIsLab();
  if (!world) return <div class="date" />;
  const { cycles, season, phase, moonphase, remainingdaysinseason, snowlevel } = world.state;
  const left = isEndless(world.tuning, season)
    ? `An endless ${season}`
    : `${count(remainingdaysinseason, 'day')} of ${season} left`;
  const tip = `${left}. ${numberText(world.manager(Weather).temperature, 0)}°. Snow level ${numberText(snowlevel)}.\n${elapsed(world.tick, world.tuning)} since the start.`;
  return (
    <div class="date" data-tip={isLab ? undefined : tip}>
      <strong>
        {isLab
          ? `${(world.tick * DT).toFixed(2)} s`
          : `Day ${cycles + 1} · ${capitalised(season)} · ${capitalised(phase)}`}
      </strong>
      <span class="quiet">
        {!isLab && `${lunarNews(world) ?? `${capitalised(nameFor(moonphase))} moon`} · `}Tick {numberText(world.tick)}
      </span>
    </div>
  );
}

export function Scrubber({ window }: { window: TimeWindow }): VNode {
  const tick = useStore(playbackStore, playhead);
  const isLab = useIsLab();

  return (
    <>
      {isLab && <div class="played" style={{ width: `${100 * clamp(shareOf(tick, window), 0, 1)}%` }} />}
      <div
        class="playhead"
        hidden={tick < window.from || tick > window.to}
        style={{ left: `${100 * shareOf(tick, window)}%` }}
      />
      <input
        type="range"
        aria-label="Playhead"
        min={window.from}
        max={window.to}
        value={tick}
        onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        onKeyDown={(event) => {
          const share = KEY_SHARES[event.key];
          if (!share) return;
          event.preventDefault();
          seek(tick + Math.sign(share) * Math.ceil(Math.abs(share) * (window.to - window.from)));
        }}
      />
    </>
  );
}

function goToTime(text: string, perDay: number): void {
  const tick = parseTime(text, perDay);
  if (tick !== null) return pauseAt(tick);
  const fault = adviceOnCommas(text) ?? 'cannot be read. Type seconds, such as 5 or 1:30, or days, such as 2d';
  showError('That is not a time', `${quote(text)} ${fault}.`);
}

function zoomOrPan(event: WheelEvent & { currentTarget: HTMLElement }): void {
  event.preventDefault();
  const { left, width } = event.currentTarget.getBoundingClientRect();
  if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
    panTimeline((event.deltaX || event.deltaY) / width);
  else zoomTimeline(zoomOf(event), (event.clientX - left) / width);
}

export function Timeline(): VNode {
  const playing = useStore(playbackStore, (state) => state.playing);
  const speed = useStore(playbackStore, (state) => state.speed);

  const run = useStore(playbackStore, mainRun);
  const window = useTimeWindow();
  const isLab = useIsLab();
  const perDay = ticksPerDay(run?.plan.tuning ?? new Tuning());
  const kind = useStore(panelStore, ({ eventKind }) => eventKind);
  return (
    <footer class="timeline">
      <div class="row transport">
        <Button icon={playing ? Pause : Play} primary label={playing ? 'Pause' : 'Play'} onClick={togglePlaying} />

        <Select
          label="Speed"
          bare
          value={speed}
          choices={SPEED_CHOICES}
          onChange={(value) => playbackStore.setState({ speed: value })}
        />
      </div>
      <DateReadout />
      <TextField label="Go to time" bare placeholder="Go to…" value="" onChange={(text) => goToTime(text, perDay)} />
      <div class="track" onWheel={zoomOrPan}>
        {run && !isLab && <Bands run={run} window={window} chosen={kind} />}
        <Scrubber window={window} />
        {!isLab && <CommandMarks window={window} />}
        <Ruler window={window} perDay={perDay} />
      </div>
      <TimeMenu perDay={perDay} />
    </footer>
  );
}
