import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { supernovaTunables } from './tunables.ts';

/** The world's one arena, a circle. */
export class Arena extends Component {
  static readonly id = 'arena';
  centre: Point | null = null;
  raised = false;

  set(centre: Point, raised: boolean): void {
    this.centre = centre;
    this.raised = raised;
  }

  encloses(point: Point): boolean {
    return (
      this.raised &&
      this.centre !== null &&
      distance(point, this.centre) <= this.world.read(supernovaTunables).arenaRadius
    );
  }

  override hashedState(): HashedState {
    return { centre: this.centre && [this.centre.x, this.centre.z], raised: this.raised };
  }
}

/** Whether a source bears on a blocker. */
export function reaches(source: Entity, blocker: Entity): boolean {
  if (!source.valid || !source.hasTag('supernovaburning')) return false;
  const arena = blocker.world.root.get(Arena);
  if (arena?.encloses(blocker)) return arena.encloses(source);
  return distance(source, blocker) <= blocker.world.read(supernovaTunables).reach;
}
