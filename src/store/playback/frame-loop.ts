import { shallow } from 'zustand/vanilla/shallow';
import { mapStore } from '../page/map-store.ts';
import { playbackStore, readoutStore } from './playback-store.ts';
import type { Playback } from './playback.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { statusStore } from '../page/status-store.ts';
import { timeSlice } from './time-slice.ts';

const READOUT_PERIOD_MS = 200;

/** Runs frames only while something is changing, so a paused and untouched page does no work. */
export function startFrameLoop(playback: Playback, draw: () => void): void {
  let isRequested = false;
  let previousFrame: number | null = null;
  let lastReadout = 0;

  function request(): void {
    if (isRequested) return;
    isRequested = true;
    requestAnimationFrame(frame);
  }

  function updateReadout(now: number): void {
    const { worlds, runs } = playbackStore.getState();
    const recorded = runs.map((run) => run.reached);
    const shown = readoutStore.getState();
    if (worlds === shown.worlds && shallow(recorded, shown.recorded)) return;
    lastReadout = now;
    readoutStore.setState({ worlds, recorded });
  }

  function frame(now: number): void {
    const seconds = previousFrame === null ? 0 : (now - previousFrame) / 1000;
    let isBusy: boolean;
    try {
      isBusy = playback.runFrame(seconds, timeSlice());
      if (!isBusy || now - lastReadout >= READOUT_PERIOD_MS) updateReadout(now);
      draw();
    } finally {
      // Only now, so that the frame's own changes do not ask for another.
      isRequested = false;
    }
    previousFrame = isBusy ? now : null;
    if (isBusy) request();
  }

  for (const store of [scenarioStore, playbackStore, mapStore, statusStore]) store.subscribe(request);
  request();
}
