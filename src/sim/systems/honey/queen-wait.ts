import { despawn } from '../../actors/creature.ts';
import { Component } from '../../engine/component.ts';
import { distance, type Point, pointAt } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { ticksFor } from '../../engine/time.ts';
import { Task } from '../../engine/timers.ts';
import { HoneyDripper } from './honey-dripper.ts';
import { queenLog } from './names.ts';
import { QueenMoves } from './queen-moves.ts';
import { queenTunables } from './tunables.ts';

export const QUEEN_LEAVES = eventNamed('flee');

/** In seconds. */
const REST = { least: 1, most: 4 };
const FLIGHT = { least: 2, most: 5 };
const SLEEP_BEFORE_LEAVING = 10;
const LONGEST_FLIGHT = 12;
/** Once she stops further than this from her hive, she flies back. */
const STRAYING = 5;

/** What a fighting queen does with nobody to fight: she flits about her hive for a while, and leaves. */
export class QueenWait extends Component {
  static readonly id = 'queenwait';

  private since = 0;
  /** Her present rest or flight, and the tick at which it ends at the latest. */
  private step: { readonly to: Point | null; readonly until: number } = { to: null, until: 0 };
  private leavingUnseen: Task | null = null;
  private readonly moves = this.inst.require(QueenMoves);

  begin(): void {
    this.since = this.world.tick;
    this.rest();
  }

  passTick(home: Point): void {
    const { world, inst, moves } = this;
    if (moves.secondsSince(this.since) >= world.read(queenTunables).fleeDelay) return this.leave();
    const { to, until } = this.step;
    if (world.tick >= until || (to && distance(inst, to) < 0.01)) {
      if (distance(inst, home) > STRAYING) this.step = { to: home, until: Infinity };
      else if (to) this.rest();
      else this.flit();
    }
    if (this.step.to) moves.flyTo(this.step.to);
    else moves.hover();
  }

  override onEntitySleep(): void {
    this.leavingUnseen = this.after(SLEEP_BEFORE_LEAVING, this.leave);
  }

  override onEntityWake(): void {
    this.leavingUnseen?.cancel();
  }

  private rest(): void {
    this.step = {
      to: null,
      until: this.world.tick + ticksFor(this.world.random('queen').between(REST.least, REST.most)),
    };
  }

  private flit(): void {
    const random = this.world.random('queen');
    const to = pointAt(this.inst, random.angle(), LONGEST_FLIGHT);
    this.step = { to, until: this.world.tick + ticksFor(random.between(FLIGHT.least, FLIGHT.most)) };
  }

  private leave(): void {
    const { inst } = this;
    if (inst.hasTag('notarget')) return;
    inst.addTag('notarget');
    inst.require(HoneyDripper).stop();
    inst.pushEvent(QUEEN_LEAVES);
    this.world.report(queenLog.queenLeft, inst);
    despawn(inst);
  }
}
