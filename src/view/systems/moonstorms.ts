import { Paintbrush, Tornado } from 'lucide';
import { count } from '../../scenario/input-error.ts';
import { leastBy } from '../../sim/engine/maths.ts';
import type { World } from '../../sim/engine/world.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { StormWatcher } from '../../sim/systems/moonstorms/storm-watcher.ts';
import { isBridge, isClosed, regionOf } from '../../sim/world/regions.ts';
import { aroundAny, guidesFor } from '../guide.ts';
import type { Report } from '../report.ts';
import type { SystemView } from '../system-view.ts';
import { pointing, type Tool, type ToolButton } from '../tool.ts';
import { listed, pointText, regionName, yesOrNo } from '../words.ts';
import { STORM_OVERLAY } from './storm-picture.ts';

export function reportRoom(world: World, number: number): Report | undefined {
  const room = world.map.room(number);
  if (!room) return undefined;
  const region = regionOf(room.id);
  const passage = isBridge(room) ? 'a bridge' : 'open';
  return {
    title: `Room ${number}`,
    facts: [
      ['Region', regionName(region), { kind: 'region', id: region }],
      ['Centre', pointText(room.centre)],
      ['Neighbours', listed(room.neighbours)],
      ['Tags', listed(room.tags)],
      ['For flocks', isClosed(room) ? 'closed' : passage],
      ['In the moonstorm', yesOrNo(world.root.get(Moonstorms)?.moonstormNodes.value.includes(number) ?? false)],
    ],
    view: { ...room.centre, span: 240 },
    groups: ['storms'],
  };
}

const stopButton = (): ToolButton[] => [{ group: '', label: 'Stop the storm', action: { type: 'stopStorm' } }];

const STORM_TOOLS: Record<string, Tool> = {
  growStorm: {
    ...pointing('growStorm', {
      label: 'Grow a storm',
      hint: 'Click the room that it spreads from. It replaces the present storm.',
      icon: Tornado,
    }),
    buttons: stopButton,
  },
  paintStorm: {
    label: 'Paint a storm',
    hint: 'Drag over rooms to add them to the storm.',
    icon: Paintbrush,
    gesture: 'stroke',
    act: ({ points }) => ({ type: 'paintStorm', points }),
    buttons: stopButton,
  },
};

export const moonstormView: SystemView<'moonstorms'> = {
  // The markers are drawn with the haze.
  prefabs: { moonstormmarker_big: { picture: null } },
  focus: { stormExposure: ({ players }) => leastBy(players, (player) => -player.require(StormWatcher).level) },
  tools: STORM_TOOLS,
  overlays: { storms: STORM_OVERLAY },
  guides: {
    ...guidesFor('storms', ['fullDepth', 'sampleDistance'], aroundAny('player')),
    'storms.moveDistance': { around: (world) => [world.manager(Moonstorms).getMoonstormCenter() ?? []].flat() },
  },
  commands: { paintStorm: () => 'Paint a storm', growStorm: () => 'Grow a storm', stopStorm: () => 'Stop the storm' },
  overview(world) {
    const rooms = world.manager(Moonstorms).moonstormNodes.value;
    if (rooms.length === 0) return [['Moonstorm', 'None.']];
    return [['Moonstorm', `Over ${count(rooms.length, 'room')}`, { kind: 'room', id: rooms[0] }]];
  },
};
