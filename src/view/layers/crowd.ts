import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Scene } from '../picture.ts';
import type { Figure } from './figures.ts';
import { Standing } from './standing.ts';

/** The figures of a frame. It keeps its records from one frame to the next. */
export class Crowd {
  private readonly records: Standing[] = [];
  /** The records in use. */
  length = 0;

  add(entity: Entity, figure: Figure, pose: Pose, scene: Scene): Standing {
    if (this.length === this.records.length) this.records.push(new Standing(figure));
    const record = this.records[this.length];
    record.read(entity, figure, pose, scene);
    this.length++;
    return record;
  }

  fromBackToFront(): Standing[] {
    return this.records.slice(0, this.length).sort((a, b) => a.worldZ - b.worldZ);
  }
}
