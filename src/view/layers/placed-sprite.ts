import { CameraFade } from '../../sim/effects/camera-fade.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { DT } from '../../sim/engine/time.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Selectable } from '../../store/page/map-store.ts';
import { cellOf, CELLS, FEET, type Cell } from '../art/catalogue.ts';
import type { Frame, Target } from '../picture.ts';
import { postureOf } from './posture.ts';
import type { Sprite } from './sprites.ts';
import { addOf, alphaOf, multOf } from './tint.ts';

const SMALLEST_TARGET = 9;
/** In pixels per unit. Creatures shrink no further, so that they still read at middle zoom. */
const LEAST_CREATURE_ZOOM = 7.5;

function rockingOf(entity: Entity, waddle: number, { time }: Frame): number {
  return entity.transform.isMovingAt(time) ? waddle * Math.sin(time * 0.42 + entity.id) : 0;
}

/** Where and how a sprite is drawn, in pixels. Each is filled in again for the next frame, so a crowd makes no garbage. */
export class PlacedSprite implements Target {
  /** Its entity's. The entity itself would keep an old world in memory. */
  id = 0;
  cell: Cell = CELLS.subject;
  /** Its feet, in the world's units. */
  worldX = 0;
  worldZ = 0;
  /** The middle of its picture. */
  x = 0;
  y = 0;
  side = 0;
  /** −1 when it is mirrored. */
  flip = 1;
  /** From its middle to the middle of its side, before mirroring. */
  across = 0;
  tilt = 0;
  alpha = 1;
  mult = 0;
  add = 0;
  bloom: string | null = null;
  isClickable = true;
  /** Whether the game's camera can fade it out. */
  canFade = false;

  constructor(public sprite: Sprite) {}

  get radius(): number {
    return Math.max(SMALLEST_TARGET, 0.47 * this.side);
  }

  get item(): Selectable {
    return { kind: 'entity', id: this.id };
  }

  /** Takes all that is needed from an entity in one visit. Going back to each in drawing order is slow in a crowd. */
  read(entity: Entity, sprite: Sprite, pose: Pose, frame: Frame): void {
    this.id = entity.id;
    this.cell = sprite.cell ?? cellOf(sprite.artDuring?.[entity.look.animation] ?? entity.prefab, frame.isSnowy);
    this.sprite = sprite;
    this.bloom = entity.look.bloom;
    this.isClickable = !entity.hasTag('NOCLICK');
    this.canFade = sprite.floats === true && entity.get(CameraFade) !== undefined;
    this.tint(entity, frame);
    this.place(entity, pose, frame);
  }

  nudge(east: number, south: number, zoom: number): void {
    this.worldX += east;
    this.worldZ += south;
    this.x += east * zoom;
    this.y += south * zoom;
  }

  private tint(entity: Entity, frame: Frame): void {
    const alpha = alphaOf(entity, frame);
    this.alpha = alpha;
    this.mult = multOf(entity, frame, alpha);
    this.add = addOf(entity, frame, alpha);
  }

  private place(entity: Entity, { x, z, facing, scale }: Pose, frame: Frame): void {
    const { sprite } = this;
    const { camera, time } = frame;
    const { waddle } = sprite;
    const posture = postureOf(entity, frame);
    const reach = posture.reach ?? 0;
    const side =
      sprite.size * scale * (posture.scale ?? 1) * (waddle ? Math.max(LEAST_CREATURE_ZOOM, camera.zoom) : camera.zoom);
    const bob = sprite.floats ? 0.15 * Math.sin(time * DT * 2.5 + entity.id) : 0;
    const lift = (entity.transform.y * scale + bob + (posture.lift ?? 0)) * camera.zoom;
    const flip = waddle && facing.x < 0 ? -1 : 1;
    const lean = waddle ? ((posture.lean ?? 0) + rockingOf(entity, waddle, frame)) * flip : 0;
    this.worldX = x + facing.x * reach;
    this.worldZ = z + facing.z * reach;
    this.side = side;
    this.flip = flip;
    this.across = lean === 0 ? side / 2 : (Math.cos(lean) * side) / 2;
    this.tilt = lean === 0 ? 0 : (Math.sin(lean) * side) / 2;
    this.x = camera.screenX(this.worldX) + 2 * FEET * this.tilt;
    this.y = camera.screenY(this.worldZ) - lift - 2 * FEET * this.across;
  }
}
