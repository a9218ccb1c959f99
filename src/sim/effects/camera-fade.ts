import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { unreachable } from '../engine/game-figure.ts';
import { clamp, progress, square } from '../engine/maths.ts';
import { eventNamed } from '../engine/names.ts';
import { decimal, inUnits } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';
import { ENTITY_SLEEP, ENTITY_WAKE } from '../world/sleep.ts';
import { GameCamera } from './game-camera.ts';

export const cameraFadeTunables = tunables('cameraFade', 'Camera fade', {
  range: {
    label: 'Width of the fade band',
    ...inUnits(25, [1, 60]),
    help: 'Tall things go from clear to solid across it.',
    inGame: unreachable('components/camerafade.lua', 'range', 'its only user, the floating lantern, overwrites it'),
  },
  fadeToDist: {
    label: 'Clear within',
    ...inUnits(5, [0, 30]),
    help: 'Tall things this near the camera are fully faded.',
    inGame: unreachable(
      'components/camerafade.lua',
      'fadetodist',
      'its only user, the floating lantern, overwrites it',
    ),
  },
  easing: {
    label: 'Fade speed',
    ...decimal(0.05, [0.01, 1]),
    help: 'The share of the remaining change that is made each tick.',
    inGame: unreachable('components/camerafade.lua', 'OnWallUpdate'),
  },
  snap: {
    label: 'Finishes the fade within',
    ...decimal(1 / 255, [0, 0.5]),
    help: 'Opacity jumps the last bit, once it is this near.',
    inGame: unreachable('components/camerafade.lua', 'OnWallUpdate'),
  },
  reach: {
    label: 'Solid beyond',
    ...inUnits(30, [1, 100]),
    help: 'Nothing fades this far from the player.',
    inGame: unreachable('components/camerafade.lua', 'OnWallUpdate'),
  },
});

/** The documents know each of these events by two names. */
const SLEEP_EVENTS = [ENTITY_SLEEP, eventNamed('onsleep')];
const WAKE_EVENTS = [ENTITY_WAKE, eventNamed('onwake')];

export interface CentreFade {
  readonly symbol: string;
  readonly minDistSq: number;
  readonly distSq: number;
  readonly minFade: number;
}

/** Thins out an entity that stands between the game camera and the player. */
export class CameraFade extends Component {
  static readonly id = 'camerafade';
  alpha = 1;
  enabled = true;
  centre: CentreFade | null = null;
  lerpToHeight: number | null = null;
  private band: { readonly range: number; readonly fadeToDist: number } | null = null;
  private readonly camera = this.world.root.getOrAdd(GameCamera);

  constructor(inst: Entity) {
    super(inst);
    for (const event of SLEEP_EVENTS) this.listenFor(event, this.onEntitySleep);
    for (const event of WAKE_EVENTS) this.listenFor(event, this.onEntityWake);
    if (!inst.asleep) this.startUpdating();
  }

  get range(): number {
    return (this.band ?? this.world.read(cameraFadeTunables)).range;
  }

  get fadeToDist(): number {
    return (this.band ?? this.world.read(cameraFadeTunables)).fadeToDist;
  }

  /** Disabled without `instant`, it goes on following its target until alpha happens to be 1. */
  enable(enable: boolean, instant = false): void {
    this.enabled = enable;
    if (!enable && instant) this.setAlpha(1);
    if (!enable && this.alpha === 1) this.stopUpdating();
    else if (!this.inst.asleep) this.startUpdating();
  }

  setUp(range: number, fadeToDist: number): void {
    this.band = { range, fadeToDist };
  }

  setUpCenterFade(symbol: string, minDistSq: number, distSq: number, minFade: number): void {
    this.centre = { symbol, minDistSq, distSq, minFade };
  }

  setLerpToHeight(height: number): void {
    this.lerpToHeight = height;
  }

  getCurrentAlpha(): number {
    return this.alpha;
  }

  override onUpdate(): void {
    this.onWallUpdate();
  }

  onWallUpdate(): void {
    const { inst } = this;
    const { focus } = this.camera;
    const { reach, snap, easing } = this.world.read(cameraFadeTunables);
    if (square(inst.x - focus.x) + square(inst.z - focus.z) >= square(reach)) {
      this.setAlpha(1);
    } else {
      const target = this.targetAlpha();
      this.setAlpha(Math.abs(target - this.alpha) <= snap ? target : this.alpha + (target - this.alpha) * easing);
    }
    if (!this.enabled && this.alpha === 1) this.stopUpdating();
  }

  override onEntitySleep(): void {
    this.stopUpdating();
    if (!this.enabled) this.setAlpha(1);
  }

  override onEntityWake(): void {
    this.enable(this.enabled);
  }

  override hashedState(): HashedState {
    return { alpha: this.alpha, enabled: this.enabled };
  }

  private targetAlpha(): number {
    const { inst, camera, centre, lerpToHeight } = this;
    const { position, backward } = camera;
    const height = inst.transform.y;
    const ahead = (position.x - inst.x) * backward.x + (position.z - inst.z) * backward.z;
    let target = progress(ahead - this.fadeToDist, 0, this.range);
    if (centre) {
      const offCentre = camera.screenDistanceSq(inst, height) / camera.rig.screenScale;
      target *= clamp(progress(offCentre - centre.minDistSq, 0, centre.distSq), centre.minFade, 1);
    }
    return lerpToHeight === null ? target : 1 + (target - 1) * progress(height, 0, lerpToHeight);
  }

  private setAlpha(alpha: number): void {
    if (alpha === this.alpha) return;
    this.alpha = alpha;
    this.inst.look.alpha = alpha;
  }
}
