import { Crown, Droplets, Hexagon, Swords } from 'lucide';
import { count } from '../../../scenario/input-error.ts';
import type { Entity } from '../../../sim/engine/entity.ts';
import type { Rgb } from '../../../sim/engine/look.ts';
import { lerp, outCubic, type Point, progress } from '../../../sim/engine/maths.ts';
import type { Pose } from '../../../sim/engine/transform.ts';
import { World } from '../../../sim/engine/world.ts';
import { QueenBrain } from '../../../sim/systems/honey/bee-queen.ts';
import { Hive } from '../../../sim/systems/honey/hive.ts';
import { HoneyTrail } from '../../../sim/systems/honey/honey-trail.ts';
import { QueenFight } from '../../../sim/systems/honey/queen-fight.ts';
import { honeyTunables } from '../../../sim/systems/honey/tunables.ts';
import { CELLS, HONEY_SHAPES } from '../../art/catalogue.ts';
import { pack } from '../../colour.ts';
import { aroundAny, entitiesOf, guidesFor, playerNearest } from '../../guide.ts';
import type { PlacedSprite } from '../../layers/placed-sprite.ts';
import { addOf, alphaOf, animationAge, multOf } from '../../layers/tint.ts';
import type { Picture, Frame } from '../../picture.ts';
import type { Quads } from '../../quads.ts';
import { speedFacts, type Fact } from '../../report.ts';
import type { SystemView } from '../../system-view.ts';
import { placing, placingOnLand, type Tool } from '../../tool.ts';
import { numberText, timeUntil, yesOrNo } from '../../words.ts';
import { FIGHT_OVERLAY } from './fight.ts';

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

function queenFacts(queen: Entity): Fact[] {
  const fight = queen.get(QueenFight);
  const target = fight?.target;
  if (!fight) return speedFacts(queen);
  const foe: Fact = target
    ? ['Fighting', target.name ?? '', { kind: 'entity', id: target.id }]
    : ['Fighting', 'nobody, so she will soon leave'];
  return [['Doing', fight.doing], foe, ...speedFacts(queen)];
}

function hiveFacts(entity: Entity): Fact[] {
  const hive = entity.get(Hive);
  if (!hive) return [];
  if (hive.growth) return [['Stands again in', timeUntil(hive.growth, entity.world)]];
  return [['The queen', hive.stands ? 'is inside, until a player hammers it open' : 'is out']];
}

function homesOfQueens(world: World): Point[] {
  return entitiesOf(world, 'beequeen').flatMap((queen) => (queen.get(QueenBrain) ?? queen.get(QueenFight))?.home ?? []);
}

const FIGHT_TOOL: Tool = {
  label: 'Fight the queen',
  hint: 'The player runs at a queen within 80 units, or hammers a hive open. She fights back if "The queen" is set to fight.',
  icon: Swords,
  buttons: ({ players }) =>
    players.map(({ name }) => ({
      group: 'Send',
      label: name ?? '',
      action: { type: 'fightQueen', player: name ?? '' },
    })),
};

const PACES = ['still', 'moving', 'fast', 'attack'];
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
      ranges: ['queen.roamRadius', 'queen.attackRange', 'queen.fastMaxScale'],
      facts: queenFacts,
    },
    beequeenhive: {
      name: 'Bee queen’s hive',
      picture: { size: 3.8, shadow: 1, artDuring: { open: 'open_hive' } },
      tunables: ['queen'],
      facts: hiveFacts,
    },
  },
  overlays: { fight: FIGHT_OVERLAY },
  focus: {
    fightSlowedShare: playerNearest('beequeen'),
    timeSlowed: playerNearest('honey_trail'),
    honeyArea: (world) => entitiesOf(world, 'beequeen').at(0),
  },
  tools: {
    queen: placing('queen', Crown),
    hive: placingOnLand('hive', Hexagon),
    fight: FIGHT_TOOL,
    honey: HONEY_BRUSH,
  },
  guides: {
    ...Object.fromEntries(DRIP_SIZES.map((id) => [id, aroundAny('beequeen')])),
    ...guidesFor('queen', ['attackRange', 'hitRange', 'aggroDistance', 'chaseRange'], aroundAny('beequeen')),
    ...guidesFor('queen', ['roamRadius', 'leashDistance'], { around: homesOfQueens }),
  },
  commands: {
    fightQueen: ({ player }) => `${player} fights the queen`,
    paintHoney: ({ points }) => `Paint ${count(points.length, 'puddle')} of honey`,
  },
};
