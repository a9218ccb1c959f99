import type { OutOfTime } from '../../replay/run.ts';

/** Leaves room in a frame for drawing and input. */
const SLICE_MS = 12;

/** The time that long work may take, from now, before it must let the page go on. */
export function timeSlice(): OutOfTime {
  const deadline = performance.now() + SLICE_MS;
  return () => performance.now() > deadline;
}
