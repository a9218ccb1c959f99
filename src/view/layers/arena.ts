import { Arena } from '../../sim/systems/supernova/arena.ts';
import { supernovaTunables } from '../../sim/systems/supernova/tunables.ts';
import { INK, paint } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { ring, spotOf } from '../strokes.ts';

/** A glowing wall when raised, and a dashed line when not. */
export function drawArena({ floor }: Picture, { server, camera }: Scene): void {
  const arena = server.root.get(Arena);
  if (!arena?.centre) return;
  const spot = spotOf(camera, arena.centre, server.read(supernovaTunables).arenaRadius * camera.zoom);
  ring(
    floor,
    spot,
    arena.raised ? { colour: paint(0x1c6f8c, 0.8), width: 8 } : { colour: paint(INK, 0.6), width: 2, dash: 9 },
  );
  if (arena.raised) ring(floor, spot, { colour: paint(0xd7fbff), width: 2.5 });
}
