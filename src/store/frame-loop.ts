import type { Playback } from './playback.ts';
import { getState, setState, store } from './store.ts';
import { timeSlice } from './time-slice.ts';

const PULSE_MS = 200;

/** Runs frames only while something is changing, so a paused and untouched page does no work. */
export function startFrameLoop(playback: Playback, draw: () => void): void {
  let requested = false;
  let inFrame = false;
  let previous: number | null = null;
  let pulsed = { at: 0, progress: '' };

  function request(): void {
    if (requested || inFrame) return;
    requested = true;
    requestAnimationFrame(frame);
  }

  function pulse(now: number, isBusy: boolean): void {
    const { revision, runs } = getState();
    const progress = String([revision, ...runs.map((run) => run.reached)]);
    if (progress === pulsed.progress || (isBusy && now - pulsed.at < PULSE_MS)) return;
    pulsed = { at: now, progress };
    setState((state) => ({ pulse: state.pulse + 1 }));
  }

  function frame(now: number): void {
    [requested, inFrame] = [false, true];
    let isBusy: boolean;
    try {
      isBusy = playback.pump(previous === null ? 0 : (now - previous) / 1000, timeSlice());
      pulse(now, isBusy);
      draw();
    } finally {
      inFrame = false;
    }
    previous = isBusy ? now : null;
    if (isBusy) request();
  }

  store.subscribe(request);
  request();
}
