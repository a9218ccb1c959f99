import { CloudHail } from 'lucide';
import { count } from '../../scenario/input-error.ts';
import { lerp } from '../../sim/engine/maths.ts';
import { Random } from '../../sim/engine/random.ts';
import { DT } from '../../sim/engine/time.ts';
import { World } from '../../sim/engine/world.ts';
import { BuzzardSpawner } from '../../sim/systems/buzzards/buzzard-spawner.ts';
import { Hail } from '../../sim/systems/rifts/hail.ts';
import { LAST_RIFT_STAGE, Rifts } from '../../sim/systems/rifts/rifts.ts';
import { obstacleToFlocks } from '../../sim/systems/rifts/tunables.ts';
import { CELLS } from '../art/catalogue.ts';
import { paint, PAPER, shine } from '../colour.ts';
import { entitiesOf } from '../guide.ts';
import { PlacedSprite } from '../layers/placed-sprite.ts';
import { type Frame, Picture } from '../picture.ts';
import { Quads } from '../quads.ts';
import type { Fact } from '../report.ts';
import { badge, clearOfBadges, spotOf } from '../strokes.ts';
import type { SystemView } from '../system-view.ts';
import { pointing } from '../tool.ts';
import { numberText, timeUntil } from '../words.ts';

export const RIFT_COLOUR = 0x9f8cff;
export const HAIL_COLOUR = 0xbdfff4;
const STONES = 260;

function drawHail({ marks }: Picture, { server, camera, time, farness }: Frame): void {
  if (!server.root.get(Hail)?.isFalling) return;
  const { left, width, height } = camera.viewport;
  const random = new Random(0, 'hailstones');
  for (let stone = 0; stone < STONES; stone++) {
    const nearness = random.between(0.4, 1) * lerp(1, 0.6, farness);
    const fallen = time * DT * 620 * nearness;
    const x = left + ((random.next() * width + 0.35 * fallen) % width);
    const y = (random.next() * height + fallen) % height;
    marks.stamp(
      CELLS.glow,
      x - 4 * nearness,
      y - 12 * nearness,
      1.5,
      0,
      5 * nearness,
      14 * nearness,
      paint(HAIL_COLOUR, 0.5 * nearness),
    );
    marks.turned(CELLS.arrow, x, y, 1.6 * nearness, 4.4 * nearness, paint(HAIL_COLOUR, nearness));
  }
}

/** From afar: the rift, and each spawner with the birds that hail could take from it. */
function drawMarkers(picture: Picture, { server, camera, farness }: Frame): void {
  const rifts = server.root.get(Rifts);
  if (!rifts || farness === 0) return;
  for (const entity of entitiesOf(server, 'buzzardspawner')) {
    const spot = spotOf(camera, entity, 6);
    const birds = entity.require(BuzzardSpawner).birds;
    badge(picture, spot, { colour: birds > 0 ? PAPER : 0x6f6a60, icon: 'buzzard', alpha: farness });
    picture.targets.push({ ...spot, item: { kind: 'entity', id: entity.id } });
  }
  if (!rifts.rift) return;
  const spot = clearOfBadges(picture, spotOf(camera, rifts.rift, 9 + 2 * rifts.stage));
  picture.marks.square(CELLS.glow, spot.x, spot.y, 6 * spot.radius, shine(RIFT_COLOUR, 0.7));
  badge(picture, spot, { colour: RIFT_COLOUR, icon: 'lunarrift_portal', alpha: farness });
  picture.targets.push({ ...spot, item: { kind: 'entity', id: rifts.rift.id } });
}

function drawGlow(things: Quads, { x, y, side, alpha }: PlacedSprite, time: number): void {
  things.square(CELLS.glow, x, y, side * (1.5 + 0.1 * Math.sin(time * 0.1)), shine(0x62e0d0, 0.55 * alpha));
}

function riftFact(world: World, { rift, stage, wavesLeft, wait }: Rifts): Fact {
  if (!rift) return ['Rift', wait ? `The next opens in ${timeUntil(wait, world)}.` : 'None.'];
  const waves = stage === LAST_RIFT_STAGE ? `, with ${count(wavesLeft, 'wave')} to come` : '';
  return ['Rift', `At stage ${stage} of ${LAST_RIFT_STAGE}${waves}`, { kind: 'entity', id: rift.id }];
}

function overview(world: World): Fact[] {
  const rifts = world.root.get(Rifts);
  if (!rifts) return [];
  const { isFalling, level, nextTurn } = world.manager(Hail);
  const obstacle = obstacleToFlocks(world.tuning, entitiesOf(world, 'buzzardspawner').length);
  const coming = nextTurn ? `It ${isFalling ? 'ends' : 'falls'} in ${timeUntil(nextTurn, world)}` : 'None is coming';
  return [
    riftFact(world, rifts),
    ['Hail', `${coming}. Its level is ${numberText(level, 0)} of 100.`],
    ...(obstacle ? [['New flocks', `None will come, as ${obstacle.reason}.`] as const] : []),
  ];
}

export const riftView: SystemView<'rifts'> = {
  prefabs: {
    lunarrift_portal: {
      name: 'Lunar rift',
      picture: { size: 11, shadow: 0.8, drawBehind: drawGlow },
      tunables: ['rifts', 'hail'],
      facts: ({ world }) => overview(world),
    },
  },
  tools: {
    rift: {
      ...pointing('openRift', {
        label: 'Open a rift, or start hail',
        hint: 'Click where the rift opens. Its place does not matter to the birds.',
        icon: CloudHail,
      }),
      needsLand: true,
      buttons: () => [{ group: '', label: 'Start hail now', action: { type: 'startHail' } }],
    },
  },
  overlays: {
    rifts: {
      label: 'Rifts and hail',
      colour: RIFT_COLOUR,
      help: 'From afar, a badge for the rift, and one for each spawner: pale with birds, grey without.',
      ground: drawMarkers,
      air: drawHail,
    },
  },
  commands: { openRift: () => 'Open a rift', startHail: () => 'Start hail' },
  overview,
};
