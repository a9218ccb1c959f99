import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { allowSleep } from '../../world/sleep.ts';
import { Circler } from './circler.ts';
import { CirclingBuzzard } from './circling-buzzard.ts';
import { Flapper } from './flapper.ts';
import { LunarCircler } from './lunar-circler.ts';
import { buzzardPrefabs } from './names.ts';

export function spawnShadow(world: World, centre: Point): CirclingBuzzard {
  const shadow = world.spawn(buzzardPrefabs.circlingbuzzard, centre);
  shadow.add(Circler);
  shadow.add(Flapper);
  allowSleep(shadow);
  return shadow.add(CirclingBuzzard);
}

export function spawnLunarShadow(target: Entity): CirclingBuzzard {
  const shadow = target.world.spawn(buzzardPrefabs.circlingbuzzard_lunar, target);
  shadow.addTag('lunar_aligned');
  shadow.add(LunarCircler).setCircleTarget(target);
  shadow.add(Flapper);
  return shadow.add(CirclingBuzzard);
}
