import { Component } from '../engine/component.ts';
import { gameField, limit, recipe, type GameFigure, type Hook, type Limit } from '../engine/game-figure.ts';
import { clamp, cos, lerp, ORIGIN, progress, radians, sin, square, type Point } from '../engine/maths.ts';
import { decimal, inUnits, wholeNumber } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';
import type { Tuning } from '../engine/tuning.ts';

const CAMERA: Hook = {
  script: 'cameras/followcamera.lua',
  after: 'class',
  names: ['cameras/followcamera'],
  onClients: true,
};
const DISTANCES_IN_ORDER = limit(
  'The game needs the nearest below the furthest, and the distance between the two.',
  ({ nearest, distance, furthest }) => nearest < furthest && nearest <= distance && distance <= furthest,
);

function cameraDefault(field: string, limits?: Limit[]): GameFigure {
  return recipe('camera', CAMERA.script, `SetDefault, ${field}`, { limits, warning: 'Caves keep their own camera.' });
}

export const cameraTunables = tunables(
  'camera',
  'Game camera',
  {
    distance: {
      label: 'Distance',
      ...inUnits(30, [5, 80]),
      help: 'From the point it aims at. It is kept between the nearest and the furthest.',
      inGame: cameraDefault('distancetarget', [DISTANCES_IN_ORDER]),
    },
    nearest: {
      label: 'Nearest',
      ...inUnits(15, [5, 50]),
      help: 'The distance when zoomed fully in.',
      inGame: cameraDefault('mindist', [DISTANCES_IN_ORDER]),
    },
    furthest: {
      label: 'Furthest',
      ...inUnits(50, [15, 80]),
      help: 'The distance when zoomed fully out.',
      inGame: cameraDefault('maxdist', [DISTANCES_IN_ORDER]),
    },
    nearPitch: {
      label: 'Pitch at the nearest',
      ...decimal(30, [5, 85], '°'),
      help: 'How steeply it looks down when zoomed in.',
      inGame: cameraDefault('mindistpitch'),
    },
    farPitch: {
      label: 'Pitch at the furthest',
      ...decimal(60, [5, 85], '°'),
      help: 'How steeply it looks down when zoomed out.',
      inGame: cameraDefault('maxdistpitch'),
    },
    heading: {
      label: 'Heading',
      ...decimal(45, [0, 360], '°'),
      help: 'On which side of the player it stands.',
      inGame: gameField(CAMERA, 'headingtarget'),
    },
    aimHeight: {
      label: 'Aims above the ground',
      ...inUnits(1.5, [0, 10]),
      help: 'The height of its focus.',
      inGame: cameraDefault('targetoffset.y'),
    },
    fieldOfView: {
      label: 'Field of view',
      ...decimal(35, [10, 100], '°'),
      help: 'From the top of the screen to the bottom.',
      inGame: cameraDefault('fov'),
    },
    screenWidth: {
      label: 'Screen width',
      ...wholeNumber(1280, [640, 3840], 'px'),
      help: 'Centre fades are measured on the player’s screen.',
      setUp: true,
    },
    screenHeight: {
      label: 'Screen height',
      ...wholeNumber(720, [360, 2160], 'px'),
      help: 'Centre fades are measured on the player’s screen.',
      setUp: true,
    },
  },
  { main: ['distance', 'nearest', 'furthest', 'heading', 'fieldOfView'], pairs: [['nearest', 'furthest']] },
);

const REFERENCE_SCREEN = { width: 1280, height: 720 };

/** Everything about the camera that follows from the tuning alone. */
function rigFor(tuning: Tuning) {
  const camera = tuning.read(cameraTunables);
  const distance = clamp(camera.distance, camera.nearest, Math.max(camera.nearest, camera.furthest));
  const pitch = radians(lerp(camera.nearPitch, camera.farPitch, progress(distance, camera.nearest, camera.furthest)));
  const halfView = radians(camera.fieldOfView / 2);
  return Object.freeze({
    distance,
    level: cos(pitch),
    rise: sin(pitch),
    backward: backwardFor(camera.heading),
    focalLength: ((camera.screenHeight / 2) * cos(halfView)) / sin(halfView),
    screenScale: Math.max(camera.screenWidth / REFERENCE_SCREEN.width, camera.screenHeight / REFERENCE_SCREEN.height),
  });
}

function backwardFor(heading: number): Point {
  return { x: cos(radians(heading)), z: sin(radians(heading)) };
}

/** The first player's camera in the game, which is part of the simulation, unlike the designer's viewport. */
export class GameCamera extends Component {
  static readonly id = 'gamecamera';
  static readonly replicated = true;
  rig = rigFor(this.world.tuning);
  private placed: { readonly at: Point; readonly backward: Point } | null = null;
  private pinnedOffset: number | null = null;

  /** The ground under the player. */
  get focus(): Point {
    return this.world.players[0] ?? ORIGIN;
  }

  /** The unit vector along the ground from the focus to the camera. */
  get backward(): Point {
    return (this.placed ?? this.rig).backward;
  }

  /** The ground under the camera. */
  get position(): Point {
    if (this.placed) return this.placed.at;
    const { focus, rig } = this;
    const setback = rig.distance * rig.level;
    return { x: focus.x + rig.backward.x * setback, z: focus.z + rig.backward.z * setback };
  }

  /** Holds it at a point, in place of following the player. */
  place(at: Point, heading: number): void {
    this.placed = { at, backward: backwardFor(heading) };
  }

  /** Holds every symbol at this many pixels from the focus, in place of projecting it. */
  pinSymbolOffset(x: number, y: number): void {
    this.pinnedOffset = square(x) + square(y);
  }

  /** The squared distance on screen, in pixels, from the focus to a point at a height. */
  screenDistanceSq(point: Point, height: number): number {
    if (this.pinnedOffset !== null) return this.pinnedOffset;
    const { focus, backward, rig } = this;
    const dx = point.x - focus.x;
    const dy = height - this.world.read(cameraTunables).aimHeight;
    const dz = point.z - focus.z;
    const towards = dx * backward.x + dz * backward.z;
    const depth = rig.distance - towards * rig.level - dy * rig.rise;
    if (depth <= 0) return Infinity;
    const across = dx * backward.z - dz * backward.x;
    const up = dy * rig.level - towards * rig.rise;
    return (square(across) + square(up)) * square(rig.focalLength / depth);
  }

  override onRetune(): void {
    this.rig = rigFor(this.world.tuning);
  }
}
