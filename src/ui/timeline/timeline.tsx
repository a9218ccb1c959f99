import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, StepBack, StepForward } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../scenario/input-error.ts';
import { DT } from '../../sim/engine/time.ts';
import { HAPPENINGS } from '../../sim/happenings.ts';
import { penguinLog } from '../../sim/systems/penguins/names.ts';
import { isEndless } from '../../sim/world/seasons.ts';
import { Weather } from '../../sim/world/weather.ts';
import { panelStore } from '../../store/panel-store.ts';
import { mainRun, playbackStore, playhead } from '../../store/playback-store.ts';
import { goToNextEvent, goToPreviousEvent, seek, SPEEDS, stepBy, togglePlaying } from '../../store/transport.ts';
import { capitalised, elapsed, figure, nameFor } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { useIsLab, useRuns, useStore } from '../use-store.ts';
import { Bands } from './bands.tsx';
import { CommandMarks } from './command-marks.tsx';
import { shareOf, useTimeWindow, type TimeWindow } from './window.ts';

const SPEED_CHOICES = SPEEDS.map((value) => ({ value, label: value === Infinity ? 'Fastest' : `${value}×` }));
const EVENT_CHOICES = HAPPENINGS.map((value) => ({ value, label: value.label, group: value.topic }));
const SPAN_CHOICES = [
  { value: null, label: 'Year' },
  { value: 15, label: '15 days' },
  { value: 3, label: '3 days' },
  { value: 1, label: 'Day' },
  { value: 1 / 8, label: '⅛ day' },
];
/** An arrow key moves the playhead by this share of the timeline. */
const KEY_SHARES: Record<string, number> = { ArrowLeft: -0.005, ArrowDown: -0.005, ArrowRight: 0.005, ArrowUp: 0.005 };

function DateReadout(): VNode {
  const world = useRuns().at(-1)?.world;
  const isLab = useIsLab();
  if (!world) return <div class="date" />;
  const { cycles, season, phase, moonphase, remainingdaysinseason, snowlevel } = world.state;
  const left = isEndless(world.tuning, season)
    ? `An endless ${season}`
    : `${count(remainingdaysinseason, 'day')} of ${season} left`;
  const tip = `${left}. ${figure(world.manager(Weather).temperature, 0)}°. Snow level ${figure(snowlevel)}.\n${elapsed(world.tick, world.tuning)} since the start.`;
  return (
    <div class="date" data-tip={isLab ? undefined : tip}>
      <strong>
        {isLab
          ? `${(world.tick * DT).toFixed(2)} s`
          : `Day ${cycles + 1} · ${capitalised(season)} · ${capitalised(phase)}`}
      </strong>
      <span class="quiet">
        {!isLab && `${capitalised(nameFor(moonphase))} moon · `}Tick {figure(world.tick)}
      </span>
    </div>
  );
}

function Scrubber({ window }: { window: TimeWindow }): VNode {
  const tick = useStore(playbackStore, playhead);
  // The page before owns this page's first tick.
  const first = window.from > 0 ? window.from + 1 : 0;
  return (
    <>
      <div class="playhead" style={{ left: `${100 * Math.min(1, shareOf(tick, window))}%` }} />
      <input
        type="range"
        aria-label="Playhead"
        min={first}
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

export function Timeline(): VNode {
  const playing = useStore(playbackStore, (state) => state.playing);
  const speed = useStore(playbackStore, (state) => state.speed);
  const days = useStore(panelStore, (state) => state.timelineDays);
  const [run] = useStore(playbackStore, (state) => [mainRun(state)]);
  const window = useTimeWindow();
  const isLab = useIsLab();
  const [kind, setKind] = useState(penguinLog.colonyFounded);
  return (
    <footer class="timeline">
      <div class="row transport">
        <Button icon={SkipBack} label="Restart" onClick={() => seek(0)} />
        <Button icon={StepBack} label="One tick back" onClick={() => stepBy(-1)} />
        <Button icon={playing ? Pause : Play} primary label={playing ? 'Pause' : 'Play'} onClick={togglePlaying} />
        <Button icon={StepForward} label="One tick on" onClick={() => stepBy(1)} />
        <Select
          label="Speed"
          bare
          value={speed}
          choices={SPEED_CHOICES}
          onChange={(value) => playbackStore.setState({ speed: value })}
        />
      </div>
      <DateReadout />
      <div class="track">
        {run && !isLab && <Bands run={run} window={window} chosen={kind} />}
        <Scrubber window={window} />
        <CommandMarks window={window} />
      </div>
      {!isLab && (
        <div class="row jumps">
          <Select
            label="Timeline span"
            bare
            value={days}
            choices={SPAN_CHOICES}
            onChange={(timelineDays) => panelStore.setState({ timelineDays })}
          />
          <Button icon={ChevronLeft} label="Previous event of this kind" onClick={() => goToPreviousEvent(kind)} />
          <Select label="Kind of event" bare value={kind} choices={EVENT_CHOICES} onChange={setKind} />
          <Button icon={ChevronRight} label="Next event of this kind" onClick={() => void goToNextEvent(kind)} />
        </div>
      )}
    </footer>
  );
}
