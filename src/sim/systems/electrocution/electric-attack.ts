import { nearestCreature } from '../../actors/creature.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { ELECTROCUTE } from './electrocute-fork.ts';
import { shockLog } from './names.ts';
import { spawnArc } from './shock-arc.ts';
import { shockTunables } from './tunables.ts';

/** Hits the nearest creature, or the ground. Unlike lightning from the sky, it forks. */
export function attackElectrically(world: World, at: Point, attacker?: Entity): void {
  const victim = nearestCreature(
    world,
    at,
    world.read(shockTunables).strikeRadius,
    (creature) => creature !== attacker,
  );
  spawnArc(world, victim ?? at, null);
  world.report(shockLog.lightning, victim ?? at, victim ? '' : 'nobody was near');
  victim?.pushEvent(ELECTROCUTE, { attackData: { attacker } });
}
