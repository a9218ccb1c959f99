import { PenguinSpawner } from '../../../sim/systems/penguins/penguin-spawner.ts';
import type { ProbeResult } from '../../../sim/systems/penguins/site-search.ts';
import { CELLS } from '../../art/catalogue.ts';
import { INK, paint } from '../../colour.ts';
import type { Overlay } from '../../overlay.ts';
import type { Picture, Frame } from '../../picture.ts';
import { line } from '../../strokes.ts';

const VERDICT_COLOURS: Record<ProbeResult, number> = {
  'not water': 0xb9b2a4,
  water: 0x58b7ff,
  landing: 0xffd166,
  'not land': 0x6a78c9,
  'no clear line': 0xc98bf0,
  'behind a wall': 0xf3ecdc,
  'too near water': 0x4fd8d8,
  'near a structure': 0xff9a52,
  'near a colony': 0xff5d6c,
  rookery: 0x6dff8f,
};

function drawPenguinSearch({ marks }: Picture, { world, camera }: Frame): void {
  const search = world.root.get(PenguinSpawner)?.lastSearch;
  if (!search) return;
  let from = search.origin;
  for (const probe of search.probes) {
    const found = probe.verdict === 'landing' || probe.verdict === 'rookery';
    const colour = VERDICT_COLOURS[probe.verdict];
    const x = camera.screenX(probe.x);
    const y = camera.screenY(probe.z);
    const side = (found ? 11 : 7) * Math.min(1, 0.4 + camera.zoom / 4);
    line(marks, camera, from, probe, { colour: paint(colour, found ? 0.9 : 0.3), width: found ? 1.6 : 0.8 });
    marks.square(CELLS.disc, x, y, side + 2.5, paint(INK));
    marks.square(CELLS.disc, x, y, side, paint(colour));
    if (found) from = probe;
  }
}

export const SEARCH_OVERLAY: Overlay = {
  label: 'Last penguin search',
  colour: VERDICT_COLOURS.landing,
  help: 'Every point that the spawner tested, coloured by what it found.',
  isOffAtFirst: true,
  key: VERDICT_COLOURS,
  marks: drawPenguinSearch,
};
