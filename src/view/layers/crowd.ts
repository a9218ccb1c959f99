import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Frame } from '../picture.ts';
import type { Sprite } from './sprites.ts';
import { PlacedSprite } from './placed-sprite.ts';

/** The sprites of a frame. It keeps its records from one frame to the next. */
export class Crowd {
  private readonly records: PlacedSprite[] = [];
  /** The records in use. */
  length = 0;

  add(entity: Entity, sprite: Sprite, pose: Pose, frame: Frame): PlacedSprite {
    if (this.length === this.records.length) this.records.push(new PlacedSprite(sprite));
    const record = this.records[this.length];
    record.read(entity, sprite, pose, frame);
    this.length++;
    return record;
  }

  fromBackToFront(): PlacedSprite[] {
    return this.records.slice(0, this.length).sort((a, b) => a.worldZ - b.worldZ);
  }
}
