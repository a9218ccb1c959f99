import { Component } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { clamp } from '../engine/maths.ts';
import { tunables } from '../engine/tunables.ts';
import { startDate } from './calendar.ts';

export const snowTunables = tunables('snow', 'Snow', {
  precipitation: {
    label: 'Snowfall',
    default: 0.5,
    min: 0,
    max: 1,
    ours: true,
    help: 'How hard it snows, all winter.',
  },
  buildTime: {
    label: 'Time to full cover',
    default: 300,
    min: 1,
    max: 2000,
    unit: 's',
    help: 'From bare ground to full cover in the heaviest snowfall.',
  },
  meltTime: {
    label: 'Time to melt',
    default: 120,
    min: 1,
    max: 2000,
    unit: 's',
    help: 'From full cover to bare ground, outside winter.',
  },
  pinned: {
    label: 'Pin the snow level',
    default: false,
    ours: true,
    help: 'Holds the level below, whatever the season.',
  },
  pinnedLevel: {
    label: 'Pinned level',
    default: 1,
    min: 0,
    max: 1,
    ours: true,
    help: 'The snow level while it is pinned.',
  },
});

/** Builds snow in winter and melts it otherwise. It rests once the level has nowhere to go. */
export class Snow extends Component {
  static readonly id = 'snow';

  constructor(inst: Entity) {
    super(inst);
    this.setLevel(startDate(this.world.tuning, this.world.map.data.date).snow);
    this.watchWorldState('iswinter', this.startUpdating);
  }

  setLevel(level: number): void {
    const { pinned, pinnedLevel } = this.world.read(snowTunables);
    this.world.setState('snowlevel', pinned ? pinnedLevel : clamp(level, 0, 1));
    this.startUpdating();
  }

  override onUpdate(dt: number): void {
    const { state, tuning } = this.world;
    const { precipitation, buildTime, meltTime } = tuning.read(snowTunables);
    const before = state.snowlevel;
    this.setLevel(before + dt * (state.iswinter ? precipitation / buildTime : -1 / meltTime));
    if (state.snowlevel === before) this.stopUpdating();
  }

  override onRetune(): void {
    this.setLevel(this.world.state.snowlevel);
  }
}
