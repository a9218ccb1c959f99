import { boxAround } from '../experiments/maps/field.ts';
import type { View } from '../scenario/scenario.ts';
import { locate } from '../sim/commands.ts';
import { clamp, type Point } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import { landCentres, TILE_SIZE } from '../sim/world/terrain.ts';
import type { WorldMap } from '../sim/world/world-map.ts';
import { perMap } from './per-map.ts';

/** A rectangle of the canvas, in CSS pixels. It always starts at the top. */
export interface Viewport {
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

const MIN_SPAN = 3;
/** A view shows at least this many times its span across, so a narrow screen zooms out and does not crop. */
const LEAST_ASPECT = 1.05;
const FIT_MARGIN = 1.1;

const landBounds = perMap(({ data }: WorldMap) => {
  const { west, east, north, south } = boxAround(landCentres(data), TILE_SIZE / 2);
  if (west > east) return { x: 0, z: 0, width: data.width * TILE_SIZE, height: data.height * TILE_SIZE };
  return { x: (west + east) / 2, z: (north + south) / 2, width: east - west, height: south - north };
});

/** Maps the ground to one frame of the canvas: x runs to the right and z down. */
export class Camera implements Point {
  readonly x: number;
  readonly z: number;
  /** Pixels per unit. */
  readonly zoom: number;
  private readonly middleX: number;
  private readonly middleY: number;
  private readonly spanPixels: number;

  constructor(
    private readonly view: View,
    readonly viewport: Viewport,
    private readonly world: World,
    time: number,
    /** The pixels at the left that a legend covers, and that the whole map keeps clear of. */
    covered = 0,
  ) {
    const land = landBounds(world.map);
    const followed = world.entities.get(view.follow ?? NaN)?.poseAt(time);
    ({ x: this.x, z: this.z } = view.span === 0 ? land : (followed ?? locate(view, world.map.stage)));
    this.spanPixels = Math.min(viewport.height, viewport.width / LEAST_ASPECT);
    this.zoom =
      view.span === 0
        ? Math.min((viewport.width - covered) / land.width, viewport.height / land.height) / FIT_MARGIN
        : this.spanPixels / Math.max(MIN_SPAN, view.span);
    if (view.span === 0) this.x -= covered / 2 / this.zoom;
    this.middleX = viewport.left + viewport.width / 2;
    this.middleY = viewport.height / 2;
  }

  screenX(x: number): number {
    return this.middleX + (x - this.x) * this.zoom;
  }

  screenY(z: number): number {
    return this.middleY + (z - this.z) * this.zoom;
  }

  groundAt(screenX: number, screenY: number): Point {
    return { x: this.x + (screenX - this.middleX) / this.zoom, z: this.z + (screenY - this.middleY) / this.zoom };
  }

  /** Whether anything within a margin, in units, of a point is in the frame. */
  sees({ x, z }: Point, margin: number): boolean {
    const { viewport, zoom } = this;
    return (
      (Math.abs(x - this.x) - margin) * zoom < viewport.width / 2 &&
      (Math.abs(z - this.z) - margin) * zoom < viewport.height / 2
    );
  }

  /** The view after dragging the ground by some pixels, which also stops following. */
  panned(right: number, down: number): View {
    return this.bounded({
      x: this.x - right / this.zoom,
      z: this.z - down / this.zoom,
      span: this.spanPixels / this.zoom,
    });
  }

  /** The view after zooming in by a factor, about a point that stays put on screen. */
  zoomed(factor: number, about: Point = this): View {
    const before = this.spanPixels / this.zoom;
    const { span } = this.bounded({ ...this, span: before / factor });
    const keep = span / before;
    return {
      ...this.bounded({ x: about.x + (this.x - about.x) * keep, z: about.z + (this.z - about.z) * keep, span }),
      follow: this.view.follow,
    };
  }

  private bounded({ x, z, span }: View): View {
    const size = Math.max(this.world.map.data.width, this.world.map.data.height) * TILE_SIZE;
    return {
      x: clamp(x, -size / 2, size / 2),
      z: clamp(z, -size / 2, size / 2),
      span: clamp(span, MIN_SPAN, 2 * size),
    };
  }
}
