import { Component, type HashedState } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { secondsOf } from '../../engine/game-figure.ts';
import { clamp } from '../../engine/maths.ts';
import { DT } from '../../engine/time.ts';
import { Task } from '../../engine/timers.ts';
import { Weather } from '../../world/weather.ts';
import { HAIL_CHANGED, RIFT_CHANGED, riftLog } from './names.ts';
import { Rifts } from './rifts.ts';
import { hailTunables } from './tunables.ts';

const FULL_LEVEL = 100;

/** The world's hail level, which rises while a rift is open. When it is full, hail falls until it is spent. */
export class Hail extends Component {
  static readonly id = 'lunarhail';

  isFalling = false;
  /** The level moves in a straight line, so it is noted only where that turns. */
  private turn = { tick: 0, level: 0, perSecond: 0 };
  /** When it next begins or ends. Null while the level stands still. */
  nextTurn: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const saved = this.world.map.data.hail;
    this.listenFor(RIFT_CHANGED, this.onRetune);
    if (saved?.isFalling) this.setFalling(true, saved.level);
    else this.goOnFrom(saved?.level ?? 0);
  }

  get level(): number {
    const { tick, level, perSecond } = this.turn;
    return clamp(level + perSecond * (this.world.tick - tick) * DT, 0, FULL_LEVEL);
  }

  /** While it falls: how long until it is down to a level. */
  secondsUntil(level: number): number {
    return (level - this.level) / this.turn.perSecond;
  }

  begin(): void {
    this.setFalling(true, FULL_LEVEL);
  }

  override onRetune(): void {
    this.goOnFrom(this.level);
  }

  override hashedState(): HashedState {
    return { isFalling: this.isFalling, level: this.level };
  }

  private end(): void {
    this.setFalling(false, 0);
  }

  private setFalling(isFalling: boolean, level: number): void {
    this.isFalling = isFalling;
    this.goOnFrom(level);
    this.world.manager(Weather).setHailing(isFalling);
    this.world.report(isFalling ? riftLog.hailBegan : riftLog.hailEnded, null);
    this.inst.pushEvent(HAIL_CHANGED, isFalling);
  }

  private goOnFrom(level: number): void {
    const { enabled, cooldown, duration } = this.world.read(hailTunables);
    const rise = enabled && this.world.manager(Rifts).isOpen ? FULL_LEVEL / secondsOf(cooldown) : 0;
    this.turn = { tick: this.world.tick, level, perSecond: this.isFalling ? -FULL_LEVEL / duration : rise };
    this.nextTurn?.cancel();
    this.nextTurn = null;
    if (this.isFalling) this.nextTurn = this.after(this.secondsUntil(0), this.end);
    else if (rise > 0) this.nextTurn = this.after(this.secondsUntil(FULL_LEVEL), this.begin);
  }
}
