import { Component, type HashedState } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { secondsOf } from '../../engine/game-figure.ts';
import type { Point } from '../../engine/maths.ts';
import { Task } from '../../engine/timers.ts';
import { isLand } from '../../world/terrain.ts';
import type { SavedRift } from '../../world/world-data.ts';
import { RIFT_CHANGED, riftLog, riftPrefabs } from './names.ts';
import { riftTunables, WAVE_LAG } from './tunables.ts';

export const LAST_RIFT_STAGE = 3;
/** The game's own short waits, in seconds: on top of each stage, and after the last wave. */
const GROWTH_LAG = 3;
const CLOSING_TIME = 10;

/** Opens one lunar rift at a time. It grows twice, sends its waves, and closes. */
export class Rifts extends Component {
  static readonly id = 'riftspawner';

  rift: Entity | null = null;
  /** 0 while none is open. */
  stage = 0;
  wavesLeft = 0;
  /** For the next rift. One that ends while a rift is open does nothing. */
  wait: Task | null = null;
  private period: Task | null = null;
  private readonly random = this.world.random('rifts');

  constructor(inst: Entity) {
    super(inst);
    const { rift, riftWait } = this.world.map.data;
    if (rift) this.onLoad(rift);
    // The game saves the wait as a share of a second more than the delay.
    this.startWaiting(riftWait === undefined ? this.delay : riftWait * (this.delay + 1));
  }

  get isOpen(): boolean {
    return this.rift !== null;
  }

  open(at: Point, stage = 1, nextStage?: number): void {
    this.rift = this.world.spawn(riftPrefabs.lunarrift_portal, at);
    this.world.report(riftLog.riftOpened, at);
    this.enter(stage, nextStage);
    this.inst.pushEvent(RIFT_CHANGED);
  }

  override hashedState(): HashedState {
    return { stage: this.stage, wavesLeft: this.wavesLeft };
  }

  private get delay(): number {
    return secondsOf(this.world.read(riftTunables).spawnDelay);
  }

  private onLoad(saved: SavedRift): void {
    const { stage, nextStage, wavesLeft, nextPeriod, nextWave } = saved;
    this.open(saved, stage, nextStage);
    if (stage < LAST_RIFT_STAGE) return;
    if (wavesLeft === undefined) return this.startWaves();
    this.wavesLeft = wavesLeft;
    if (wavesLeft === 0) this.after(CLOSING_TIME, this.close);
    else this.period = this.after(nextPeriod ?? 0, this.startPeriod);
    if (nextWave !== undefined) this.after(nextWave, this.sendWave);
  }

  private startWaiting(seconds: number): void {
    const { enabled, opening } = this.world.read(riftTunables);
    if (enabled && opening) this.wait ??= this.after(seconds, this.endWait);
  }

  /** Its place does not matter to the birds. */
  private endWait(): void {
    const { map } = this.world;
    this.wait = null;
    if (this.isOpen) return;
    const dry = map.data.rooms.filter(({ centre }) => isLand(map.data, centre));
    this.open(this.world.random('rift places').pick(dry)?.centre ?? map.stage);
  }

  private enter(stage: number, seconds?: number): void {
    const { stageTime, stageVariance } = this.world.read(riftTunables);
    this.stage = stage;
    this.rift?.playAnimation(`stage${stage}`);
    if (stage === LAST_RIFT_STAGE) return;
    this.after((seconds ?? secondsOf(stageTime + this.random.between(0, stageVariance))) + GROWTH_LAG, this.grow);
  }

  private grow(): void {
    this.enter(this.stage + 1);
    this.world.report(riftLog.riftGrew, this.rift, `to stage ${this.stage}`);
    if (this.stage === LAST_RIFT_STAGE) this.startWaves();
  }

  private startWaves(): void {
    const { minWaves, maxWaves } = this.world.read(riftTunables);
    this.wavesLeft = this.random.integer(minWaves, maxWaves);
    this.startPeriod();
  }

  private startPeriod(): void {
    const { wavePeriod, waveDelay } = this.world.read(riftTunables);
    this.period = this.after(secondsOf(wavePeriod), this.startPeriod);
    this.after(waveDelay * this.random.between(0.5, 1.5) + WAVE_LAG, this.sendWave);
  }

  private sendWave(): void {
    if (this.wavesLeft === 0) return;
    this.wavesLeft--;
    if (this.wavesLeft > 0) return;
    this.period?.cancel();
    this.after(CLOSING_TIME, this.close);
  }

  private close(): void {
    this.world.report(riftLog.riftClosed, this.rift);
    this.rift?.remove();
    this.rift = null;
    this.stage = 0;
    this.inst.pushEvent(RIFT_CHANGED);
    this.startWaiting(this.delay);
  }
}
