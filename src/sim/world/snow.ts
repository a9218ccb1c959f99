import { Component } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { clamp } from '../engine/maths.ts';
import { decimal, inSeconds } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';
import { startDate } from './calendar.ts';

export const snowTunables = tunables('snow', 'Snow', {
  precipitation: { label: 'Snowfall', ...decimal(0.5, [0, 1]), ours: true, help: 'How hard it snows, all winter.' },
  buildTime: {
    label: 'Time to full cover',
    ...inSeconds(300, [1, 2000]),
    help: 'From bare ground to full cover in the heaviest snowfall.',
  },
  meltTime: {
    label: 'Time to melt',
    ...inSeconds(120, [1, 2000]),
    help: 'From full cover to bare ground, outside winter.',
  },
  pinned: {
    label: 'Pin the snow level',
    default: false,
    ours: true,
    help: 'Holds the level below, whatever the season.',
  },
  pinnedLevel: { label: 'Pinned level', ...decimal(1, [0, 1]), ours: true, help: 'The snow level while it is pinned.' },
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
