import { despawn } from '../../actors/creature.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { Component } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { removeItem } from '../../engine/lists.ts';
import { distance, pointAt } from '../../engine/maths.ts';
import { Task } from '../../engine/timers.ts';
import { HAIL_CHANGED } from '../rifts/names.ts';
import { BuzzardSpawner } from './buzzard-spawner.ts';
import { CirclingBuzzard } from './circling-buzzard.ts';
import { BIRDS_CHANGED, buzzardPrefabs } from './names.ts';
import { spawnShadow } from './shadows.ts';
import { shadowTunables } from './tunables.ts';

/** In seconds: the longest before the day's first outing, and between two looks at the weather and the players. */
const FIRST_WAIT = 10;
const LOOK_PERIOD = 1;
/** A bird on the ground goes home when a player is this near. */
const SHY_DISTANCE = 7.5;
const LANDING_DISTANCE = 3;

/** Shows a spawner's birds: a shadow for each that is at home, and on the ground those that are out or have fallen. */
export class Outings extends Component {
  static readonly id = 'buzzardoutings';

  readonly shadows: CirclingBuzzard[] = [];
  private readonly grounded: Entity[] = [];
  private readonly fallen: Entity[] = [];
  private readonly spawner = this.inst.require(BuzzardSpawner);
  private readonly random = this.world.random('buzzard outings');
  private nextOuting: Task | null = null;
  private looking: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(BIRDS_CHANGED, this.show);
    this.listenFor(HAIL_CHANGED, this.review, this.world.root);
    this.watchWorldState('isnight', this.review);
    this.watchWorldState('iswinter', this.review);
    this.review();
  }

  override onEntitySleep(): void {
    this.review();
  }

  override onEntityWake(): void {
    this.review();
  }

  private review(): void {
    this.nextOuting?.cancel();
    this.looking?.cancel();
    if (this.inst.asleep || this.spawner.isShut || this.world.state.isnight) {
      for (const bird of this.grounded.splice(0)) despawn(bird);
    } else {
      this.nextOuting = this.after(this.random.between(0, FIRST_WAIT), this.sendOut);
      this.looking = this.every(LOOK_PERIOD, this.lookAround);
    }
    this.show();
  }

  private sendOut(): void {
    const { spawnPeriod, spawnVariance } = this.world.read(shadowTunables);
    this.nextOuting = this.after(spawnPeriod + this.random.between(-spawnVariance, spawnVariance), this.sendOut);
    if (this.grounded.length < this.spawner.birds) this.grounded.push(this.land('idle'));
    this.show();
  }

  private lookAround(): void {
    const startled = this.grounded.find((bird) =>
      this.world.players.some((player) => distance(player, bird) <= SHY_DISTANCE),
    );
    if (!startled) return;
    removeItem(this.grounded, startled);
    despawn(startled);
    this.show();
  }

  private land(animation: string): Entity {
    const bird = this.world.spawn(buzzardPrefabs.buzzard, pointAt(this.inst, this.random.angle(), LANDING_DISTANCE));
    bird.playAnimation(animation);
    bird.add(SpawnFader).fadeIn();
    return bird;
  }

  private show(): void {
    const { spawner, shadows, fallen, inst } = this;
    const atHome = inst.asleep ? 0 : spawner.birds - this.grounded.length;
    while (shadows.length < atHome) shadows.push(spawnShadow(this.world, inst.position));
    for (const shadow of shadows.splice(atHome)) shadow.killShadow();
    while (fallen.length < spawner.fallen) fallen.push(this.land('fallen'));
    for (const bird of fallen.splice(spawner.fallen)) despawn(bird);
  }
}
