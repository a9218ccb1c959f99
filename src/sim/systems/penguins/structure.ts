import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { penguinPrefabs } from './names.ts';

/** No colony starts near a structure. */
export function spawnStructure(world: World, at: Point): Entity {
  const structure = world.spawn(penguinPrefabs.structure, at);
  structure.addTag('structure');
  return structure;
}
