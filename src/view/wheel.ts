import { clamp } from '../sim/engine/maths.ts';

const ZOOM_PER_WHEEL_PIXEL = 0.0018;
/** A trackpad's pinch arrives as Ctrl and a wheel that turns by a few pixels. */
const ZOOM_PER_PINCH_PIXEL = 0.012;
const LARGEST_PINCH = 25;
const PIXELS_PER_WHEEL_LINE = 30;

/** The factor by which a turn of the wheel, or a pinch, zooms in. */
export function zoomOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaY * (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
  return Math.exp(
    ctrlKey ? -clamp(pixels, -LARGEST_PINCH, LARGEST_PINCH) * ZOOM_PER_PINCH_PIXEL : -pixels * ZOOM_PER_WHEEL_PIXEL,
  );
}
