import type { Entity } from './entity.ts';
import { Hasher } from './hasher.ts';
import type { World } from './world.ts';

/**
 * A digest of the state: the date, how far each random stream has run, and every entity with its place,
 * look, timers and components. The tuning and the metrics are left out, so two hashes differ only if something came out differently.
 */
export function hashWorld(world: World): string {
  const hasher = new Hasher().add([world.tick, world.seed, world.map.digest, world.state]);
  for (const [name, stream] of world.streams) if (stream.draws > 0) hasher.add([name, stream.draws]);
  for (const entity of world.entities.values()) hasher.add(stateOf(entity));
  return hasher.hex();
}

function stateOf(entity: Entity): unknown[] {
  const { look } = entity;
  return [
    [entity.id, entity.prefab, entity.parent?.id, entity.tags, entity.asleep],
    [entity.poseAt(entity.world.tick), entity.transform.y, entity.light?.values],
    [look.multColour, look.alpha, look.addColour, look.highlightColour, look.bloom, look.erosion, look.visible],
    [look.animation, look.animationStart],
    entity.tasks.map((task) => task.due),
    entity.components.map((component) => [component.kind.id, component.updating, component.hashedState?.()]),
  ];
}
