import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Scene } from '../picture.ts';
import type { Figure } from './figures.ts';
import { Standing } from './standing.ts';

const DEPTH_STEPS = 1024;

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
    const { records, length } = this;

    // Sorting plain numbers is several times quicker than comparing objects.
    const keys = new Float64Array(length);
    for (let i = 0; i < length; i++) keys[i] = Math.round(records[i].worldZ * DEPTH_STEPS) * length + i;
    keys.sort();
    const sorted = records.slice(0, length);
    for (let i = 0; i < length; i++) sorted[i] = records[keys[i] - Math.floor(keys[i] / length) * length];
    return sorted;
  }
}
