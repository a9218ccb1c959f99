import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';
import { square, type Point } from './maths.ts';
import { cellsAround, type SpatialIndex, type Watcher } from './spatial-index.ts';
import { MAX_LEG } from './transform.ts';
import type { World } from './world.ts';

export interface Wanted {
  readonly tag: string;
  readonly without: readonly string[];
}

/** A range query about a fixed circle that is asked on every tick. It searches again only after a change nearby. */
export class CachedRangeQuery extends Copyable implements Watcher {
  private readonly index: SpatialIndex;
  readonly cells: readonly number[];
  /** Those who could enter the circle before their present legs end. Null once that may have changed. */
  private nearby: readonly Entity[] | null = null;

  constructor(
    world: World,
    private readonly wanted: Wanted,
    private readonly centre: Point,
    private readonly radius: number,
  ) {
    super();
    this.index = world.indexOf(wanted.tag);
    this.cells = cellsAround(centre, radius);
    this.index.watch(this);
  }

  /** In order of id. */
  find(): readonly Entity[] {
    this.nearby ??= this.search();
    if (this.nearby.length === 0) return this.nearby;
    return this.nearby.filter((entity) => this.isWithin(entity, this.radius));
  }

  onChange(entity: Entity): void {
    if (this.nearby?.includes(entity) || this.couldEnter(entity)) this.nearby = null;
  }

  close(): void {
    this.index.unwatch(this);
  }

  private search(): readonly Entity[] {
    const near = this.index.within(this.centre, this.radius + MAX_LEG);
    // One whose leg began in another cell is too far off, and would leave without a word.
    return near.filter((entity) => this.cells.includes(entity.cell) && this.couldEnter(entity));
  }

  private couldEnter(entity: Entity): boolean {
    return this.isWithin(entity, this.radius + MAX_LEG) && !entity.hasAnyTag(this.wanted.without);
  }

  private isWithin({ x, z }: Point, radius: number): boolean {
    return square(x - this.centre.x) + square(z - this.centre.z) <= square(radius);
  }
}
