import { PAPER } from '../colour.ts';
import { aroundAny, guidesFor } from '../guide.ts';
import { drawLinks, drawRegionNames, drawRooms } from '../layers/regions.ts';
import { drawScaleBar } from '../layers/scale-bar.ts';
import { drawScenery } from '../layers/scenery.ts';
import type { SystemView } from '../system-view.ts';

export const mapView: SystemView<'map'> = {
  prefabs: {},
  commands: {},
  guides: guidesFor('sleep', ['wakeDistance', 'sleepDistance'], aroundAny('player')),
  overlays: {
    labels: {
      label: 'Names',
      colour: PAPER,
      help: 'Of regions from afar, and of players close up.',
      names: drawRegionNames,
    },
    rooms: {
      label: 'Rooms',
      colour: 0x6f6a60,
      help: 'From afar, thin lines part rooms; heavier ones part regions.',
      ground: drawRooms,
    },
    links: {
      label: 'Region links',
      colour: PAPER,
      help: 'Dotted lines join the regions that a flock can fly between.',
      air: drawLinks,
    },
    scenery: {
      label: 'Scenery',
      colour: 0x6f9a6a,
      help: 'Trees, stones and grass that show the biome. They are not simulated.',
      ground: drawScenery,
    },
    scale: { label: 'Scale bar', colour: PAPER, help: 'In the game’s units. A tile is 4.', names: drawScaleBar },
  },
};
