import { CameraFade } from '../../effects/camera-fade.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { prefabLocals, recipe, upvalue, type Hook } from '../../engine/game-figure.ts';
import { square } from '../../engine/maths.ts';
import { prefabs } from '../../engine/names.ts';
import { decimal, inUnits } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';
import { NightLight } from '../lights/night-light.ts';

export const propPrefabs = prefabs('tall_tree', 'floating_lantern');

const LANTERN_LOCALS: Hook = { ...prefabLocals('floatinglantern'), onClients: true };

export const lanternTunables = tunables(
  'lanterns',
  'Floating lanterns',
  {
    height: { label: 'Floats at', ...inUnits(4, [0, 12]), help: 'The height of a floating lantern.' },
    range: {
      label: 'Width of its fade band',
      ...inUnits(10, [1, 60]),
      help: 'It goes from clear to solid across it.',
      inGame: recipe('lantern-range', 'prefabs/floatinglantern.lua', 'SetUp, range'),
    },
    fadeToDist: {
      label: 'Clear within',
      ...inUnits(5, [0, 30]),
      help: 'It is fully faded this near the camera.',
      inGame: recipe('lantern-offset', 'prefabs/floatinglantern.lua', 'SetUp, fadetodist'),
    },
    lerpHeight: {
      label: 'Fades fully from height',
      ...inUnits(4, [0.1, 12]),
      help: 'A lower lantern fades less.',
      inGame: recipe('lantern-height', 'prefabs/floatinglantern.lua', 'SetLerpToHeight'),
    },
    centreRadius: {
      label: 'Faintest within',
      ...decimal(150, [0, 600], 'px'),
      help: 'From the middle of the player’s screen.',
      inGame: upvalue(LANTERN_LOCALS, 'CENTER_CAMERA_FADE_MIN_DIST_SQ', { value: square }),
    },
    centreBand: {
      label: 'Centre fade width',
      ...decimal(350, [1, 900], 'px'),
      help: 'How far beyond that it takes to become solid.',
      inGame: upvalue(LANTERN_LOCALS, 'CENTER_CAMERA_FADE_DIST_SQ', { value: square }),
    },
    centreAlpha: {
      label: 'Alpha at the centre',
      ...decimal(0.1, [0, 1]),
      help: 'What is left of it in the middle of the screen.',
      inGame: upvalue(LANTERN_LOCALS, 'CENTER_CAMERA_MINFADE'),
    },
  },
  { main: ['range', 'fadeToDist', 'centreRadius', 'centreAlpha'] },
);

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
