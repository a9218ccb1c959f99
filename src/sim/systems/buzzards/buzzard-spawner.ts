import { Component, type HashedState } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { secondsOf } from '../../engine/game-figure.ts';
import { Task } from '../../engine/timers.ts';
import type { SavedBuzzards } from '../../world/world-data.ts';
import { MigrationManager } from '../migration/migration-manager.ts';
import { migrationPrefabs } from '../migration/names.ts';
import { migrationTunables } from '../migration/tunables.ts';
import { Hail } from '../rifts/hail.ts';
import { HAIL_CHANGED } from '../rifts/names.ts';
import { hailTunables } from '../rifts/tunables.ts';
import { BUZZARD } from './buzzard-flocks.ts';
import { BIRDS_CHANGED, buzzardLog } from './names.ts';
import { shadowTunables } from './tunables.ts';

/** After it has lain, a fallen bird takes this long to mutate and to fly off, in seconds. */
const EXTRA_LYING = 6;
const MUTATING = { least: 7, most: 10 };
const TAKING_OFF = 6.7;

/** Holds a bird or two, loses them to hail, and slowly refills. Each that it loses joins a flock. */
export class BuzzardSpawner extends Component {
  static readonly id = 'buzzardspawner';

  most = 0;
  /** Alive, whether at home or out on the ground. */
  birds = 0;
  /** Struck down, and not yet in a flock. It still counts these. */
  fallen = 0;
  refill: Task | null = null;
  /** The level at which the present hail strikes. */
  private killLevel = 0;
  private loss: Task | null = null;
  private readonly hail = this.world.manager(Hail);
  private readonly random = this.world.random('buzzard spawners');

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(HAIL_CHANGED, this.onHail, this.world.root);
    this.watchWorldState('iswinter', this.onWinter);
    this.watchWorldState('isnight', this.onNight);
  }

  /** In hail and in winter its birds stay at home, and it gains none. */
  get isShut(): boolean {
    return this.hail.isFalling || this.world.state.iswinter;
  }

  /** With nothing saved, it is full. */
  onLoad(saved?: SavedBuzzards): void {
    this.most = saved?.most ?? Math.max(saved?.count ?? 0, this.random.integer(1, 2));
    this.birds = saved?.count ?? this.most;
    if (saved?.nextBird !== undefined) this.startRefill(saved.nextBird);
    if (this.hail.isFalling) this.onHail(true);
  }

  override hashedState(): HashedState {
    return { most: this.most, birds: this.birds, fallen: this.fallen };
  }

  private onHail(isFalling: boolean): void {
    const { killLevel, killVariance } = this.world.read(hailTunables);
    if (isFalling) this.killLevel = killLevel + this.random.between(0, killVariance);
    // A level of 0 is reached on the very tick that the hail ends.
    else if (this.loss) this.loseBirds();
    this.onWeather();
    this.onNight(this.world.state.isnight);
  }

  private onWinter(): void {
    this.onWeather();
    this.startRefill();
  }

  private onNight(isNight: boolean): void {
    if (isNight) this.startRefill();
  }

  private onWeather(): void {
    this.loss?.cancel();
    const isStruck = this.hail.isFalling && !this.world.state.iswinter;
    this.loss = isStruck ? this.after(this.hail.secondsUntil(this.killLevel), this.loseBirds) : null;
    if (!this.isShut) return;
    this.refill?.cancel();
    this.refill = null;
  }

  private loseBirds(): void {
    const { enterDelay } = this.world.read(hailTunables);
    this.loss?.cancel();
    this.loss = null;
    for (; this.birds > 0; this.birds--) {
      const lying = enterDelay + this.random.between(0, EXTRA_LYING);
      this.after(lying + this.random.between(MUTATING.least, MUTATING.most) + TAKING_OFF, this.joinFlock);
      this.fallen++;
    }
    this.inst.pushEvent(BIRDS_CHANGED);
  }

  private joinFlock(): void {
    const { world, inst } = this;
    this.fallen--;
    inst.pushEvent(BIRDS_CHANGED);
    if (!world.read(migrationTunables).enabled) return;
    const bird = world.spawn(migrationPrefabs.migrant, inst);
    world.manager(MigrationManager).enterMigration(BUZZARD, bird);
    if (bird.valid) world.report(buzzardLog.buzzardMutated, inst);
  }

  private startRefill(seconds?: number): void {
    if (this.refill || this.isShut || this.birds + this.fallen >= this.most) return;
    const { refillTime } = this.world.read(shadowTunables);
    this.refill = this.after(seconds ?? secondsOf(refillTime) * this.random.between(0.9, 1.1), this.gainBird);
  }

  private gainBird(): void {
    this.refill = null;
    this.birds++;
    this.inst.pushEvent(BIRDS_CHANGED);
    this.startRefill();
  }
}
