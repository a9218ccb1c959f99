import { hexOf, mixRgb, rgbOf } from '../colour.ts';

/** In tiles. Roads are thin, but longer than this. */
const LARGEST_PATCH = 48;
/** How much of its own colour a small patch keeps. */
const CONTRAST = 0.35;

/** Tones each small patch of ground towards the land beside it, where it would look like a stain. Sea is 0. */
export function softenSmallPatches(colours: Int32Array, width: number): void {
  const seen = new Uint8Array(colours.length);
  const steps = [-width, -1, 1, width];
  for (let first = 0; first < colours.length; first++) {
    const own = colours[first];
    if (own === 0 || seen[first]) continue;
    const patch = [first];
    let around = 0;
    seen[first] = 1;
    for (const tile of patch) {
      for (const step of steps) {
        const beside = colours[tile + step] ?? 0;
        if (beside !== own) around ||= beside;
        if (beside !== own || seen[tile + step]) continue;
        seen[tile + step] = 1;
        patch.push(tile + step);
      }
    }
    if (patch.length > LARGEST_PATCH || around === 0) continue;
    const softened = hexOf(mixRgb(rgbOf(around), rgbOf(own), CONTRAST));
    for (const tile of patch) colours[tile] = softened;
  }
}
