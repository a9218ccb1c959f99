import { Component } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { secondsOf } from '../../engine/game-figure.ts';
import type { Point } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { Task } from '../../engine/timers.ts';
import type { Landmark } from '../../world/world-data.ts';
import { spawnBeeQueen } from './bee-queen.ts';
import { ATTACKED, queenLog } from './names.ts';
import { QueenFight } from './queen-fight.ts';
import { queenTunables } from './tunables.ts';

/** The seconds that a hive takes to come back after a queen who was not killed. */
export const HIVE_RETURN_TIME = 10;
const GROWTH_STAGES = 3;

/** Holds the queen until a player hammers it open, and grows back once she is gone. */
export class Hive extends Component {
  static readonly id = 'beequeenhive';

  growth: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('hive');
    this.listenFor(ATTACKED, this.open);
  }

  get stands(): boolean {
    return this.inst.look.animation === 'idle';
  }

  onLoad({ seconds, laterStages }: NonNullable<Landmark['regrowth']>): void {
    this.regrowIn(seconds + (laterStages * this.respawnTime) / GROWTH_STAGES);
  }

  /** It stays down while she is out. */
  release(at: Point, target: Entity | null): void {
    const queen = spawnBeeQueen(this.world, at);
    Object.assign(queen.require(QueenFight), { home: this.inst.position, target });
    this.growth?.cancel();
    this.growth = null;
    this.inst.playAnimation('open');
    this.listenFor(ON_REMOVE, this.onQueenGone, queen);
    this.world.report(queenLog.queenAppeared, queen);
  }

  private get respawnTime(): number {
    return secondsOf(this.world.read(queenTunables).respawnTime);
  }

  private open(player: Entity): void {
    if (this.stands && this.world.read(queenTunables).enabled) this.release(this.inst, player);
  }

  private onQueenGone(_: unknown, queen: Entity): void {
    this.regrowIn(queen.hasTag('dead') ? this.respawnTime : HIVE_RETURN_TIME);
  }

  private regrowIn(seconds: number): void {
    this.inst.playAnimation('open');
    this.growth = this.after(seconds, this.stand);
  }

  private stand(): void {
    this.growth = null;
    this.inst.playAnimation('idle');
  }
}
