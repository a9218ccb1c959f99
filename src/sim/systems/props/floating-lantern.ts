import { CameraFade } from '../../effects/camera-fade.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { square } from '../../engine/maths.ts';
import { prefabs } from '../../engine/names.ts';
import { tunables } from '../../engine/tunables.ts';
import { NightLight } from '../lights/night-light.ts';

export const propPrefabs = prefabs('tall_tree', 'floating_lantern');

export const lanternTunables = tunables('lanterns', 'Floating lanterns', {
  height: {
    label: 'Floats at',
    default: 4,
    min: 0,
    max: 12,
    unit: 'units',
    ours: true,
    help: 'The height of a floating lantern.',
  },
  range: {
    label: 'Width of its fade band',
    default: 10,
    min: 1,
    max: 60,
    unit: 'units',
    help: 'It goes from clear to solid across it.',
  },
  fadeToDist: {
    label: 'Clear within',
    default: 5,
    min: 0,
    max: 30,
    unit: 'units',
    help: 'It is fully faded this near the camera.',
  },
  lerpHeight: {
    label: 'Fades fully from height',
    default: 4,
    min: 0.1,
    max: 12,
    unit: 'units',
    help: 'A lower lantern fades less.',
  },
  centreRadius: {
    label: 'Faintest within',
    default: 150,
    min: 0,
    max: 600,
    unit: 'px',
    help: 'From the middle of the player’s screen.',
  },
  centreBand: {
    label: 'Centre fade width',
    default: 350,
    min: 1,
    max: 900,
    unit: 'px',
    help: 'How far beyond that it takes to become solid.',
  },
  centreAlpha: {
    label: 'Alpha at the centre',
    default: 0.1,
    min: 0,
    max: 1,
    help: 'What is left of it in the middle of the screen.',
  },
});

export class FloatingLantern extends Component {
  static readonly id = 'floatinglantern';

  constructor(inst: Entity) {
    super(inst);
    inst.add(NightLight);
    inst.add(CameraFade);
    this.onRetune();
  }

  override onRetune(): void {
    const { height, range, fadeToDist, lerpHeight, centreRadius, centreBand, centreAlpha } =
      this.world.read(lanternTunables);
    const fade = this.inst.require(CameraFade);
    this.inst.transform.y = height;
    fade.setUp(range, fadeToDist);
    fade.setLerpToHeight(lerpHeight);
    fade.setUpCenterFade('glow', square(centreRadius), square(centreBand), centreAlpha);
  }
}
