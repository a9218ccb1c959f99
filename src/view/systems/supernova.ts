import { CircleDashed, Shield, Sun } from 'lucide';
import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { Arena } from '../../sim/systems/supernova/arena.ts';
import { LunarSupernovaBlocker } from '../../sim/systems/supernova/lunar-supernova-blocker.ts';
import { supernovaTunables } from '../../sim/systems/supernova/tunables.ts';
import { CELLS } from '../art/catalogue.ts';
import { paint, WHITE } from '../colour.ts';
import { aroundAny } from '../guide.ts';
import { CHEST } from '../layers/sprites.ts';
import { alphaOf } from '../layers/tint.ts';
import type { Picture, Frame } from '../picture.ts';
import { ring, spotOf } from '../strokes.ts';
import type { SystemView } from '../system-view.ts';
import { placingOnLand, type Tool } from '../tool.ts';
import { yesOrNo } from '../words.ts';

/** A glowing wall when raised, and a dashed line when not. */
function drawArena({ floor }: Picture, { server, camera }: Frame): void {
  const arena = server.root.get(Arena);
  if (!arena?.centre) return;
  const spot = spotOf(camera, arena.centre, server.read(supernovaTunables).arenaRadius * camera.zoom);
  // Dark under pale, to show on snow and at night.
  const dash = arena.raised ? undefined : 9;
  ring(floor, spot, { colour: paint(0x1c6f8c, 0.8), width: arena.raised ? 8 : 3, dash });
  ring(floor, spot, { colour: paint(0xd7fbff), width: arena.raised ? 2.5 : 1, dash });
}

const SHIELD_SIZE = 4.6;

function drawShield({ marks }: Picture, frame: Frame, entity: Entity, { x, z, facing, scale }: Pose): void {
  const { camera } = frame;
  const half = (SHIELD_SIZE * scale * camera.zoom) / 2;
  const aheadX = facing.x * half;
  const aheadY = facing.z * half;
  marks.turned(
    CELLS.shield,
    camera.screenX(x),
    camera.screenY(z - CHEST),
    aheadX,
    aheadY,
    paint(WHITE, 0.85 * alphaOf(entity, frame)),
  );
}

const ARENA_TOOL: Tool = {
  label: 'Set the arena',
  hint: 'Click its middle.',
  icon: CircleDashed,
  fields: { arena: { label: 'It is', choices: () => ['raised', 'lowered'].map((value) => ({ value, label: value })) } },
  act: ({ at, options }) => ({ type: 'setArena', at, raised: options.arena === 'raised' }),
};

export const supernovaView: SystemView<'supernova'> = {
  prefabs: {
    supernova: {
      picture: { size: 3.4, shadow: 0.6, floats: true },
      tunables: ['supernova'],
      ranges: ['supernova.reach'],
      facts: (entity) => [['Burning', yesOrNo(entity.look.animation === 'burning')]],
    },
    blocker: {
      picture: { size: 4, shadow: 0.7 },
      tunables: ['supernova'],
      facts: (entity) => [['Sources blocked', String(entity.get(LunarSupernovaBlocker)?.sources.size ?? 0)]],
    },
    wagboss_robot_leg_fx: { picture: drawShield },
  },
  tools: { supernova: placingOnLand('supernova', Sun), blocker: placingOnLand('blocker', Shield), arena: ARENA_TOOL },
  overlays: {
    arena: {
      label: 'Supernova arena',
      colour: 0xd7fbff,
      help: 'It glows when raised, and is dashed when not.',
      ground: drawArena,
    },
  },
  guides: {
    'supernova.reach': aroundAny('supernova'),
    'supernova.arenaRadius': { around: (world) => [world.root.get(Arena)?.centre ?? []].flat() },
  },
  commands: { setArena: ({ raised }) => `${raised ? 'Raise' : 'Lower'} the arena` },
};
