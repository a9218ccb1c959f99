import { LightTweener } from '../../effects/light-tweener.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { whiteLight, type Rgb } from '../../engine/look.ts';
import { decimal, inSeconds, inUnits, multiplier } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const lightTunables = tunables('lights', 'Lights', {
  radius: { label: 'Light radius', ...inUnits(8, [0, 30]), help: 'How far a lantern or a fire shines at night.' },
  intensity: { label: 'Light intensity', ...decimal(0.75, [0, 1]), help: 'How bright it is at the centre.' },
  falloff: {
    label: 'Light falloff',
    ...decimal(0.8, [0.05, 3]),
    help: 'More makes it die away sooner towards its edge.',
  },
  duskShare: { label: 'Radius at dusk', ...multiplier(0.5, [0, 1]), help: 'Lights come half on at dusk.' },
  tweenTime: {
    label: 'Lights change in',
    ...inSeconds(3, [0, 30]),
    help: 'How long lights take to change at dusk, night and dawn.',
  },
});

const FLAME: Rgb = [1, 0.78, 0.42];

/** A light that swells at dusk and at night. */
export class NightLight extends Component {
  static readonly id = 'nightlight';

  constructor(inst: Entity) {
    super(inst);
    inst.light = whiteLight();
    this.tweenOver(0);
    this.watchWorldState('phase', this.onPhase);
  }

  override onRetune(): void {
    this.tweenOver(0);
  }

  private onPhase(): void {
    this.tweenOver(this.world.read(lightTunables).tweenTime);
  }

  private tweenOver(seconds: number): void {
    const { inst, world } = this;
    const { radius, intensity, falloff, duskShare } = world.read(lightTunables);
    const share = { day: 0, dusk: duskShare, night: 1 }[world.state.phase];
    inst.getOrAdd(LightTweener).startTween(inst.light, radius * share, intensity, falloff, FLAME, seconds);
  }
}
