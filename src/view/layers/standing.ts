import { CameraFade } from '../../sim/effects/camera-fade.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { DT } from '../../sim/engine/time.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Subject } from '../../store/page/map-store.ts';
import { cellOf, CELLS, FEET, type Cell } from '../art/catalogue.ts';
import type { Scene, Target } from '../picture.ts';
import type { Figure } from './figures.ts';
import { addOf, alphaOf, animationAge, multOf } from './tint.ts';

const SMALLEST_TARGET = 9;
/** In pixels per unit. Creatures shrink no further, so that they still read at middle zoom. */
const LEAST_CREATURE_ZOOM = 7.5;

function leanOf(entity: Entity, waddle: number, scene: Scene): number {
  const { animation } = entity.look;
  if (entity.hasTag('dead')) return -1.4;
  if (animation === 'slip') return -Math.min(1.25, animationAge(entity, scene) * 9);
  if (animation === 'shocked') return 0.1 * Math.sin(scene.time * 2.4);
  return entity.transform.isMovingAt(scene.time) ? waddle * Math.sin(scene.time * 0.42 + entity.id) : 0;
}

/** Where and how a figure is drawn, in pixels. Each is filled in again for the next frame, so a crowd makes no garbage. */
export class Standing implements Target {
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

  constructor(public figure: Figure) {}

  get radius(): number {
    return Math.max(SMALLEST_TARGET, 0.47 * this.side);
  }

  get subject(): Subject {
    return { kind: 'entity', id: this.id };
  }

  /** Takes all that is needed from an entity in one visit. Going back to each in drawing order is slow in a crowd. */
  read(entity: Entity, figure: Figure, pose: Pose, scene: Scene): void {
    this.id = entity.id;
    this.cell = figure.cell ?? cellOf(entity.prefab, scene.isSnowy);
    this.figure = figure;
    this.bloom = entity.look.bloom;
    this.isClickable = !entity.hasTag('NOCLICK');
    this.canFade = figure.floats === true && entity.get(CameraFade) !== undefined;
    this.tint(entity, scene);
    this.place(entity, pose, scene);
  }

  nudge(east: number, south: number, zoom: number): void {
    this.worldX += east;
    this.worldZ += south;
    this.x += east * zoom;
    this.y += south * zoom;
  }

  private tint(entity: Entity, scene: Scene): void {
    const alpha = alphaOf(entity, scene);
    this.alpha = alpha;
    this.mult = multOf(entity, scene, alpha);
    this.add = addOf(entity, scene, alpha);
  }

  private place(entity: Entity, { x, z, facing, scale }: Pose, scene: Scene): void {
    const { figure } = this;
    const { camera, time } = scene;
    const { waddle } = figure;
    const side = figure.size * scale * (waddle ? Math.max(LEAST_CREATURE_ZOOM, camera.zoom) : camera.zoom);
    const bob = figure.floats ? 0.15 * Math.sin(time * DT * 2.5 + entity.id) : 0;
    const lift = (entity.transform.y * scale + bob) * camera.zoom;
    const flip = waddle && facing.x < 0 ? -1 : 1;
    const lean = waddle ? leanOf(entity, waddle, scene) * flip : 0;
    this.worldX = x;
    this.worldZ = z;
    this.side = side;
    this.flip = flip;
    this.across = lean === 0 ? side / 2 : (Math.cos(lean) * side) / 2;
    this.tilt = lean === 0 ? 0 : (Math.sin(lean) * side) / 2;
    this.x = camera.screenX(x) + 2 * FEET * this.tilt;
    this.y = camera.screenY(z) - lift - 2 * FEET * this.across;
  }
}
