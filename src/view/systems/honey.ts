import { Crown, Droplets } from 'lucide';
import { count } from '../../scenario/input-error.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import type { Rgb } from '../../sim/engine/look.ts';
import { lerp, outCubic, progress } from '../../sim/engine/maths.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { QueenBrain } from '../../sim/systems/honey/bee-queen.ts';
import { HoneyTrail } from '../../sim/systems/honey/honey-trail.ts';
import { honeyTunables } from '../../sim/systems/honey/tunables.ts';
import { CELLS, HONEY_SHAPES } from '../art/catalogue.ts';
import { pack } from '../colour.ts';
import { aroundAny, entitiesOf, playerNearest } from '../guide.ts';
import type { PlacedSprite } from '../layers/placed-sprite.ts';
import { addOf, alphaOf, animationAge, multOf } from '../layers/tint.ts';
import type { Picture, Frame } from '../picture.ts';
import type { Quads } from '../quads.ts';
import { speedFacts, type Fact } from '../report.ts';
import type { SystemView } from '../system-view.ts';
import { placing, type Tool } from '../tool.ts';
import { numberText, yesOrNo } from '../words.ts';

/** How much larger than the puddle its picture is. */
const HONEY_MARGIN = 1.25;
const RIM = 0.09;

function drawHoney({ decals, things, targets }: Picture, frame: Frame, entity: Entity, pose: Pose): void {
  const { camera, world } = frame;
  const { animation } = entity.look;
  const age = animationAge(entity, frame);
  const spread = animation.endsWith('_pre')
    ? 0.3 + 0.7 * outCubic(progress(age, 0, world.read(honeyTunables).spreadTime))
    : 1;
  const dried = animation.endsWith('_pst') ? progress(age, 0, world.read(honeyTunables).dryTime) : 0;
  // It dries by shrinking, as a see-through drip would show the rims beneath it.
  const radius = pose.scale * camera.zoom * spread * (1 - dried * dried);
  const alpha = alphaOf(entity, frame);
  const shape = (Number(/\d+/.exec(animation)) || 0) % HONEY_SHAPES;
  const x = camera.screenX(pose.x);
  const y = camera.screenY(pose.z);
  // Under the blue of night amber would turn olive, so it keeps more of its red.
  const ambient: Rgb = [Math.sqrt(frame.ambient[0]), lerp(frame.ambient[1], 1, 0.15), frame.ambient[2]];
  // Every rim lies under every puddle, so only the outline of the whole trail shows.
  const [red, green, blue] = ambient;
  const rim = pack(0.62 * red * alpha, 0.45 * green * alpha, 0.25 * blue * alpha, alpha);
  decals.square(CELLS[`honey${shape}`], x, y, 2 * (radius + Math.min(radius, RIM * camera.zoom)) * HONEY_MARGIN, rim);
  things.square(
    CELLS[`honey${shape}`],
    x,
    y,
    2 * radius * HONEY_MARGIN,
    multOf(entity, { ambient }, alpha),
    addOf(entity, frame, alpha),
  );
  targets.push({ x, y, radius, item: { kind: 'entity', id: entity.id } });
}

function drawWings(things: Quads, { x, y, side, flip, mult, add }: PlacedSprite, time: number): void {
  const height = side * (0.21 + 0.06 * Math.sin(time * 2.1));
  const middleX = x - flip * side * 0.04;
  const middleY = y - side * 0.06 - height;
  things.stretched(CELLS.bee_wings, middleX, middleY, flip * side * 0.27, height, mult, add);
}

function trailFacts(entity: Entity): Fact[] {
  const { duration, isFading } = entity.require(HoneyTrail);
  return [
    ['Lasts', `${numberText(duration)} s`],
    ['Drying', yesOrNo(isFading.value)],
  ];
}

const PACES = ['still', 'moving', 'fast'];
const DRIP_SIZES = PACES.flatMap((pace) => [`queen.${pace}MinScale`, `queen.${pace}MaxScale`]);

const HONEY_BRUSH: Tool = {
  label: 'Paint honey',
  hint: 'Drag over land.',
  icon: Droplets,
  gesture: 'stroke',
  spacedBy: 'radius',
  needsLand: true,
  fields: { radius: { label: 'Radius (units)', initial: 1.2 }, duration: { label: 'Lasts (s)', initial: 60 } },
  act: ({ points, options }) => ({
    type: 'paintHoney',
    points,
    radius: Number(options.radius),
    duration: Number(options.duration),
  }),
};

export const honeyView: SystemView<'honey'> = {
  prefabs: {
    honey_trail: { picture: drawHoney, tunables: ['honey', 'queen'], facts: trailFacts },
    beequeen: {
      name: 'Bee queen',
      picture: { size: 4.4, waddle: 0.02, shadow: 0.7, floats: true, drawBehind: drawWings },
      tunables: ['queen', 'honey'],
      ranges: ['queen.roamRadius', 'queen.fastMaxScale'],
      facts: speedFacts,
    },
    beequeenhive: { name: 'Bee queen’s hive', picture: { size: 3.8, shadow: 1 }, tunables: ['queen'] },
  },
  focus: { timeSlowed: playerNearest('honey_trail'), honeyArea: (world) => entitiesOf(world, 'beequeen').at(0) },
  tools: { queen: placing('queen', Crown), honey: HONEY_BRUSH },
  guides: {
    ...Object.fromEntries(DRIP_SIZES.map((id) => [id, aroundAny('beequeen')])),
    'queen.roamRadius': {
      around: (world) => [...world.entities.values()].flatMap((entity) => entity.get(QueenBrain)?.home ?? []),
    },
  },

  commands: { paintHoney: ({ points }) => `Paint ${count(points.length, 'puddle')} of honey` },
};
