import type { Rgb } from '../sim/engine/look.ts';
import type { Point } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import type { MapState, Selectable } from '../store/page/map-store.ts';
import type { Camera } from './camera.ts';
import { Crowd } from './layers/crowd.ts';
import { Quads } from './quads.ts';

/** What one pane has to show. */
export interface Frame extends Pick<MapState, 'flipped' | 'sketch' | 'guides' | 'subject' | 'shading'> {
  readonly world: World;
  readonly server: World;
  /** In ticks, and between them. */
  readonly time: number;
  readonly camera: Camera;
  /** The light of the hour. */
  readonly ambient: Rgb;
  /** 1 from afar, where markers stand for things, and 0 close up. */
  readonly farness: number;
  /** Whether snow lies on trees, rocks and roofs. */
  readonly isSnowy: boolean;
  readonly hover: Selectable | null;
  readonly selection: Selectable | null;
  /** Where commands at the playhead act. */
  readonly pins: readonly Point[];
}

export interface Label {
  readonly text: string;
  readonly style: 'name' | 'count' | 'guide';
  readonly x: number;
  readonly y: number;
  readonly alpha: number;
  /** How far up or down it may go if its place is taken, in order of preference. */
  readonly nudges?: readonly number[];
}

export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface Target extends Spot {
  readonly item: Selectable;
}

/** The end of a guide, which drags its tunable. */
export interface Handle extends Spot {
  readonly id: string;
  readonly centre: Point;
  readonly towards?: Point;
}

/** A pane as plain numbers, in drawing order. Layers fill it in and know nothing of the GPU. */
export class Picture {
  readonly floor = new Quads();
  /** Eroded by the alpha of the add colour. */
  readonly ice = new Quads();
  /** Flat things that lie over the ice. */
  readonly decals = new Quads();
  readonly things = new Quads();
  /** They brighten what lies beneath; the red of the add colour holds the falloff. */
  readonly lights = new Quads();
  readonly marks = new Quads();
  /** The earlier win where two would overlap. */
  readonly labels: Label[] = [];
  /** Markers, which labels keep clear of. */
  readonly badges: Spot[] = [];
  /** What can be pointed at, topmost last. */
  readonly targets: Target[] = [];

  readonly handles: Handle[] = [];
  readonly crowd = new Crowd();

  clear(): void {
    for (const list of Object.values(this)) list.length = 0;
  }

  selectableAt(x: number, y: number): Selectable | undefined {
    return this.targets.findLast((target) => Math.hypot(target.x - x, target.y - y) <= target.radius)?.item;
  }
}
