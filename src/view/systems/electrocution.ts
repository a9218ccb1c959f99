import { Zap } from 'lucide';
import type { Entity } from '../../sim/engine/entity.ts';
import { between, progress } from '../../sim/engine/maths.ts';
import { Random } from '../../sim/engine/random.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { shockPrefabs } from '../../sim/systems/electrocution/names.ts';
import { ShockArc } from '../../sim/systems/electrocution/shock-arc.ts';
import { shockTunables } from '../../sim/systems/electrocution/tunables.ts';
import { CELLS } from '../art/catalogue.ts';
import { paint, shine, WHITE } from '../colour.ts';
import { aroundAny, entitiesOf, guidesFor } from '../guide.ts';
import { CHEST } from '../layers/sprites.ts';
import { alphaOf, animationAge } from '../layers/tint.ts';
import type { Picture, Frame } from '../picture.ts';
import { polyline } from '../strokes.ts';
import type { SystemView } from '../system-view.ts';
import { pointing } from '../tool.ts';

const SPARK_SIZES: Record<string, number> = { tiny: 3.8, small: 4.6, med: 5.8, large: 7 };
/** Where an attack comes from, as no attacker is drawn. */
const ATTACK_OFFSET = { x: -4, z: -2.5 };

/** The same for two ticks at a time, and the same whenever that tick is drawn. */
function flickerRandom(entity: Entity, { time }: Frame): Random {
  return new Random(entity.id, String(Math.floor(time / 2)));
}

function drawSparks({ marks }: Picture, frame: Frame, entity: Entity, pose: Pose): void {
  const { camera, world } = frame;
  const [size, stage] = entity.look.animation.split('_');
  const dying = stage === 'pst' ? progress(animationAge(entity, frame), 0, world.read(shockTunables).endingTime) : 0;
  const half = ((SPARK_SIZES[size] ?? 0) * (stage === 'short' ? 0.8 : 1) * pose.scale * camera.zoom) / 2;
  const angle = flickerRandom(entity, frame).angle();
  const across = Math.cos(angle) * half;
  const down = Math.sin(angle) * half;
  const x = camera.screenX(pose.x);
  const y = camera.screenY(pose.z - entity.transform.y - CHEST * pose.scale);
  marks.turned(CELLS.sparks, x, y, across, down, paint(WHITE, alphaOf(entity, frame) * (1 - dying)));
}

function drawArc({ marks }: Picture, frame: Frame, entity: Entity, pose: Pose): void {
  const { camera, server } = frame;
  const target = server.entities.get(entity.id)?.get(ShockArc)?.to;
  const isAttack = entity.prefab === shockPrefabs.electric_attack_fx;
  if (!target && !isAttack) return;
  const from = { x: pose.x, z: pose.z - CHEST };
  const to = target
    ? { x: target.x, z: target.z - CHEST }
    : { x: pose.x + ATTACK_OFFSET.x, z: pose.z + ATTACK_OFFSET.z };
  const random = flickerRandom(entity, frame);
  const kinks = 6;
  const swing = 0.35;
  const points = Array.from({ length: kinks + 1 }, (_, i) => {
    const { x, z } = between(from, to, i / kinks);
    return i % kinks === 0 ? { x, z } : { x: x + random.between(-swing, swing), z: z + random.between(-swing, swing) };
  });
  const alpha =
    alphaOf(entity, frame) * (1 - 0.7 * progress(animationAge(entity, frame), 0, server.read(shockTunables).arcTime));
  polyline(marks, camera, points, { colour: paint(0x3d6bff, 0.8 * alpha), width: 0.3 * camera.zoom });
  polyline(marks, camera, points, { colour: paint(WHITE, alpha), width: 0.12 * camera.zoom });
  marks.square(
    CELLS.glow,
    camera.screenX(from.x),
    camera.screenY(from.z),
    (isAttack ? 7 : 2) * camera.zoom,
    shine(0xbcd2ff, 0.45 * alpha),
  );
}

export const electrocutionView: SystemView<'electrocution'> = {
  prefabs: {
    electrocute_fx: { picture: drawSparks },
    shock_arc_fx: { picture: drawArc },
    electric_attack_fx: { picture: drawArc },
  },
  focus: { shocks: (world) => entitiesOf(world, 'electrocute_fx').at(0)?.parent ?? entitiesOf(world, 'penguin').at(0) },
  tools: { lightning: pointing('lightning', { label: 'Electric attack', hint: 'Click near a creature.', icon: Zap }) },
  guides: guidesFor(
    'shock',
    ['smallRadius', 'mediumFrom', 'mediumRadius', 'largeFrom', 'forkRange', 'strikeRadius'],
    aroundAny('penguin', 'mutated_penguin', 'player'),
  ),
  commands: { lightning: () => 'Electric attack' },
};
