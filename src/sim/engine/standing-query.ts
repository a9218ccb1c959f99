import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';
import { appended, NONE } from './lists.ts';
import { square, type Point } from './maths.ts';
import { MAX_LEG } from './transform.ts';
import type { World } from './world.ts';
import { cellsAround, type SpatialIndex } from './spatial-index.ts';

export interface Wanted {
  readonly tag: string;
  readonly without: readonly string[];
}

/** A range query about a fixed circle that is asked on every tick. It searches again only after a change nearby. */
export class StandingQuery extends Copyable {
  private readonly index: SpatialIndex;
  private readonly cells: readonly number[];
  private searchedAt = -1;
  /** The ids of those who could enter the circle before their present legs end. */
  private nearby: readonly number[] = NONE;

  constructor(
    private readonly world: World,
    private readonly wanted: Wanted,
    private readonly centre: Point,
    private readonly radius: number,
  ) {
    super();
    this.index = world.indexOf(wanted.tag);
    this.cells = cellsAround(centre, radius);
  }

  isSurelyEmpty(): boolean {
    if (this.index.changes !== this.searchedAt) this.catchUp();
    return this.nearby === NONE;
  }

  /** In order of id. */
  find(): readonly Entity[] {
    return this.isSurelyEmpty() ? NONE : this.inside();
  }

  private catchUp(): void {
    if (this.index.hasChangedSince(this.searchedAt, this.cells)) this.nearby = this.search();
    this.searchedAt = this.index.changes;
  }

  private search(): readonly number[] {
    let ids: readonly number[] = NONE;
    for (const entity of this.index.within(this.centre, this.radius + MAX_LEG)) {
      if (!entity.hasAnyTag(this.wanted.without)) ids = appended(ids, entity.id);
    }
    return ids;
  }

  private inside(): readonly Entity[] {
    const { x, z } = this.centre;
    let found: readonly Entity[] = NONE;
    for (const id of this.nearby) {
      const entity = this.world.entities.get(id);
      if (entity && square(entity.x - x) + square(entity.z - z) <= square(this.radius)) found = appended(found, entity);
    }
    return found;
  }
}
