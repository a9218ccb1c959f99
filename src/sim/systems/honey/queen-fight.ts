import { Locomotor } from '../../actors/locomotor.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { distance, leastBy } from '../../engine/maths.ts';
import { DEATH } from '../../engine/names.ts';
import { ticksFor } from '../../engine/time.ts';
import { findDodgePoint } from './dodge.ts';
import { ATTACKED, FightTally, queenLog } from './names.ts';
import { QueenMoves, STILL_TICKS } from './queen-moves.ts';
import { QUEEN_LEAVES, QueenWait } from './queen-wait.ts';
import { queenTunables } from './tunables.ts';

/** In ticks. */
const UNTOUCHABLE_FOR = 54;
const DECISION_PERIOD = 17;
const ORDERS_LAG = 18;
const SEARCH_PERIOD = 90;
/** She flies no nearer than this to her target, or to the end of a dodge. */
const NEAR_ENOUGH = 2;
/** From phase 3 she closes in once she is this much beyond the distance that she keeps, and strikes this much beyond her reach. */
const CLOSING_MARGIN = 3;
const STRIKING_MARGIN = 1;

/** A queen's mind in a fight. Every 17 ticks she decides whether to dodge, give orders, chase or hover. */
export class QueenFight extends Component {
  static readonly id = 'queenfight';

  home = this.inst.position;
  target: Entity | null = null;
  doing: 'hovering' | 'chasing' | 'dodging' | 'waiting' = 'hovering';
  private readonly moves = this.inst.require(QueenMoves);
  private readonly wait = this.inst.require(QueenWait);
  private readonly appearedAt = this.world.tick;
  private nextDecision = this.world.tick + STILL_TICKS.enter + 1;
  private struckAt = -Infinity;
  /** Since when blows have kept coming. */
  private harriedSince: number | null = null;
  private dodge = { to: this.home, since: 0 };
  private ordersDue = 0;
  private isClosingIn = false;

  constructor(inst: Entity) {
    super(inst);
    this.moves.keepStill('enter');
    this.listenFor(ATTACKED, this.onStruck);
    this.listenFor(DEATH, this.stop);
    this.listenFor(QUEEN_LEAVES, this.stop);
    this.startUpdating();
  }

  override onUpdate(): void {
    const { world, moves } = this;
    this.reviewTarget();
    if (this.doing !== 'dodging' && world.tick >= this.nextDecision) this.decide();
    if (this.doing === 'dodging') return this.goOnDodging();
    if (moves.isBusy) return;
    if (this.doing === 'waiting') this.wait.passTick(this.home);
    else if (this.doing === 'chasing' && this.target) this.chase(this.target);
    else moves.hover();
  }

  override onEntitySleep(): void {
    this.moves.hover();
    this.stopUpdating();
  }

  override onEntityWake(): void {
    this.startUpdating();
  }

  override hashedState(): HashedState {
    const { doing, nextDecision, harriedSince, ordersDue } = this;
    return { doing, target: this.target?.id ?? null, nextDecision, harriedSince, ordersDue };
  }

  private stop(): void {
    this.moves.hover();
    this.inst.removeComponent(QueenFight);
  }

  private reaches(player: Entity, margin = 0): boolean {
    return (
      distance(this.inst, player) <= this.world.read(queenTunables).attackRange + (player.physicsRadius ?? 0) + margin
    );
  }

  private mayFight(player: Entity): boolean {
    return (
      this.world.players.includes(player) && distance(player, this.home) <= this.world.read(queenTunables).leashDistance
    );
  }

  private reviewTarget(): void {
    const { world, inst } = this;
    if (this.target && !this.mayFight(this.target)) this.target = null;
    if (!this.target && (world.tick - this.appearedAt) % SEARCH_PERIOD === 0) {
      const near = world.players.filter(
        (player) => distance(inst, player) <= world.read(queenTunables).aggroDistance && this.mayFight(player),
      );
      this.target = leastBy(near, (player) => distance(inst, player)) ?? null;
    }
    if (!this.target) return;
    const tally = world.root.getOrAdd(FightTally);
    tally.ticks++;
    if (this.target.require(Locomotor).groundMultiplier < 1) tally.slowedTicks++;
  }

  private decide(): void {
    const { world, target, moves } = this;
    this.nextDecision = world.tick + DECISION_PERIOD;
    if (!target) {
      if (this.doing !== 'waiting') this.wait.begin();
      this.doing = 'waiting';
      return;
    }
    if (this.isDodgeDue() && this.startDodge()) return;
    const ordersPeriod = this.ordersPeriod();
    if (ordersPeriod > 0 && !moves.isBusy && world.tick >= this.ordersDue) {
      this.ordersDue = world.tick + ORDERS_LAG + ticksFor(ordersPeriod);
      this.doing = 'hovering';
      return moves.keepStill('orders');
    }
    const chases = ordersPeriod > 0 ? this.chasesWarily(target) : moves.canAttack || !this.reaches(target);
    this.doing = chases ? 'chasing' : 'hovering';
  }

  /** 0 in a phase without orders. */
  private ordersPeriod(): number {
    const { phase, phase3Orders, phase4Orders } = this.world.read(queenTunables);
    return [0, 0, phase3Orders, phase4Orders][phase - 1];
  }

  private chasesWarily(target: Entity): boolean {
    const { chaseRange } = this.world.read(queenTunables);
    this.isClosingIn = distance(this.inst, target) >= chaseRange + (this.isClosingIn ? 0 : CLOSING_MARGIN);
    return this.isClosingIn || (this.moves.canAttack && this.reaches(target, STRIKING_MARGIN));
  }

  private isDodgeDue(): boolean {
    const { world, moves } = this;
    const { dodgeDelay } = world.read(queenTunables);
    this.harriedSince = moves.secondsSince(this.struckAt) <= dodgeDelay ? (this.harriedSince ?? world.tick) : null;
    const isOutnumbered = world.players.filter((player) => this.reaches(player)).length >= 2;
    return this.harriedSince !== null && moves.secondsSince(this.harriedSince) > dodgeDelay / (isOutnumbered ? 2 : 1);
  }

  private startDodge(): boolean {
    const to = findDodgePoint(this.inst, this.home);
    this.harriedSince = null;
    if (!to) return false;
    this.dodge = { to, since: this.world.tick };
    this.doing = 'dodging';
    this.world.report(queenLog.queenDodged, this.inst);
    return true;
  }

  private goOnDodging(): void {
    const { moves, dodge, world } = this;
    const isOver =
      distance(this.inst, dodge.to) <= NEAR_ENOUGH ||
      moves.secondsSince(dodge.since) >= world.read(queenTunables).dodgeTime;
    if (isOver) {
      this.doing = 'hovering';
      this.nextDecision = world.tick + 1;
    }
    if (moves.isBusy) return;
    if (isOver) moves.hover();
    else moves.flyTo(dodge.to, true);
  }

  private chase(target: Entity): void {
    const { moves, inst } = this;
    inst.transform.face(inst, target);
    if (this.reaches(target) && moves.canAttack) moves.attack(target);
    else if (distance(inst, target) > NEAR_ENOUGH) moves.flyTo(target);
    else moves.hover();
  }

  private onStruck(player: Entity): void {
    const { world } = this;
    const { hitRecovery, dodgeHitRecovery } = world.read(queenTunables);
    if (world.tick - this.appearedAt < UNTOUCHABLE_FOR) return;
    this.struckAt = world.tick;
    if (this.mayFight(player)) this.target ??= player;
    this.moves.flinch(this.doing === 'dodging' ? dodgeHitRecovery : hitRecovery);
  }
}
