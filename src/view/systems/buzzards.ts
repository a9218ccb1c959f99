import { Feather } from 'lucide';
import type { Entity } from '../../sim/engine/entity.ts';
import { TAU } from '../../sim/engine/maths.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { BuzzardFlocks } from '../../sim/systems/buzzards/buzzard-flocks.ts';
import { BuzzardSpawner } from '../../sim/systems/buzzards/buzzard-spawner.ts';
import { Circler } from '../../sim/systems/buzzards/circler.ts';
import { shadowsShow } from '../../sim/systems/buzzards/circling-buzzard.ts';
import { LunarCircler } from '../../sim/systems/buzzards/lunar-circler.ts';
import { buzzardPrefabs } from '../../sim/systems/buzzards/names.ts';
import { shadowTunables } from '../../sim/systems/buzzards/tunables.ts';
import { CELLS, WING_FRAMES } from '../art/catalogue.ts';
import { paint, shine } from '../colour.ts';
import { aroundAny, guidesFor } from '../guide.ts';
import { addOf, alphaOf, animationAge } from '../layers/tint.ts';
import type { Picture, Frame } from '../picture.ts';
import type { Fact } from '../report.ts';
import type { SystemView } from '../system-view.ts';
import { placing } from '../tool.ts';
import { numberText, timeUntil } from '../words.ts';

const WINGSPAN = 5.4;
const RADII = ['shadows.minRadius', 'shadows.maxRadius'];

function drawShadow({ things, targets }: Picture, frame: Frame, entity: Entity, pose: Pose): void {
  const { camera, world } = frame;
  const alpha = alphaOf(entity, frame);
  if (alpha === 0) return;
  const beats =
    entity.look.animation === 'flap' ? animationAge(entity, frame) / world.read(shadowTunables).flapTime : 0;
  const cell = CELLS[`buzzard${Math.round(((1 - Math.cos(beats * TAU)) / 2) * (WING_FRAMES - 1))}`];
  const half = (WINGSPAN * pose.scale * camera.zoom) / 2;
  const x = camera.screenX(pose.x);
  const y = camera.screenY(pose.z);
  const aheadX = pose.facing.x * half;
  const aheadY = pose.facing.z * half;
  const isLunar = entity.prefab === buzzardPrefabs.circlingbuzzard_lunar;
  things.turned(
    cell,
    x,
    y,
    aheadX,
    aheadY,
    paint(isLunar ? 0x2a1c5c : 0x0c0d14, 0.56 * alpha),
    addOf(entity, frame, alpha),
  );
  // The crystal crest catches the light.
  if (isLunar)
    things.square(CELLS.glow, x + aheadX * 0.36, y + aheadY * 0.36, half * 0.4, shine(0x70ffe6, 0.8 * alpha));
  targets.push({ x, y, radius: half * 0.7, item: { kind: 'entity', id: entity.id } });
}

function shadowFacts(entity: Entity): Fact[] {
  const radius = entity.get(Circler)?.radius;
  const speed = entity.get(LunarCircler)?.speed;
  if (radius !== undefined) return [['Circles at', `${numberText(radius)} units`]];
  return speed === undefined ? [] : [['Speed', `${numberText(speed)} units/s`]];
}

function spawnerFacts(entity: Entity): Fact[] {
  const spawner = entity.get(BuzzardSpawner);
  if (!spawner) return [];
  const { birds, most, refill } = spawner;
  const next = refill ? `in ${timeUntil(refill, entity.world)}` : 'after a nightfall with no hail or winter';
  return [['Birds', `${birds} of ${most}`], ...(birds < most ? [['Next bird', next] as const] : [])];
}

export const buzzardView: SystemView<'buzzards'> = {
  prefabs: {
    circlingbuzzard: {
      name: 'Buzzard shadow',
      picture: drawShadow,
      ranges: RADII,
      tunables: ['shadows'],
      facts: shadowFacts,
    },
    circlingbuzzard_lunar: {
      name: 'Lunar shadow',
      picture: drawShadow,
      ranges: ['lunarShadows.catchUpDistance'],
      tunables: ['lunarShadows', 'migration', 'shadows'],
      facts: shadowFacts,
    },
    buzzardspawner: {
      name: 'Buzzard spawner',
      picture: { size: 3.8, shadow: 0.6 },
      ranges: RADII,
      tunables: ['shadows', 'hail'],
      facts: spawnerFacts,
    },
    buzzard: { picture: { size: 2.8, waddle: 0.05, shadow: 0.7 }, tunables: ['shadows', 'hail'] },
  },
  focus: { timeShadowed: (world) => world.manager(BuzzardFlocks).pursuits.at(0)?.player ?? world.players.at(0) },
  tools: { shadow: placing('shadow', Feather) },
  guides: {
    ...guidesFor('shadows', ['minRadius', 'maxRadius'], aroundAny('circlingbuzzard', 'buzzardspawner')),
    ...guidesFor('lunarShadows', ['minRadius', 'maxRadius', 'catchUpDistance'], aroundAny('player')),
  },
  commands: {},
  overview: (world) => [
    ['Shadows', shadowsShow(world) ? 'Showing.' : 'Hidden at this hour and season; see "Shadows show".'],
  ],
};
