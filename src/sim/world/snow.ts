import { Component } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { clamp } from '../engine/maths.ts';
import { isCave } from './caves.ts';
import { snowTunables } from './snow-tunables.ts';
import { startDate } from './start-date.ts';

/** Keeps the snow level. Unless the weather moves it, it builds evenly in winter and melts otherwise. It rests once the level has nowhere to go. */
export class Snow extends Component {
  static readonly id = 'snow';

  constructor(inst: Entity) {
    super(inst);
    this.setLevel(startDate(this.world.tuning, this.world.map.data.date).snow);
    this.watchWorldState('iswinter', this.resume);
  }

  setLevel(level: number): void {
    const { pinned, pinnedLevel } = this.world.read(snowTunables);
    const wanted = pinned ? pinnedLevel : clamp(level, 0, 1);
    this.world.setState('snowlevel', isCave(this.world) ? 0 : wanted);
    this.resume();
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

  private resume(): void {
    if (this.world.read(snowTunables).model === 'even') this.startUpdating();
    else this.stopUpdating();
  }
}
