import { Locomotor } from '../../actors/locomotor.ts';
import { Component } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { between, distance, leastBy, type Point } from '../../engine/maths.ts';
import { isClearLine, isLand } from '../../world/terrain.ts';
import { PlayerBrain, run } from '../players/player-brain.ts';
import { Hive } from './hive.ts';
import { ATTACKED } from './names.ts';

const STRIKING_DISTANCE = 3;
export const STRIKE_TICKS = 15;
/** How far off a fighter sees a queen or a hive. */
const SIGHT = 80;
/** How far ahead a fighter looks for the shore. */
const LOOK_AHEAD = 1;
/** For so long a fighter who cannot follow her over water runs back, to draw her ashore. */
const RETREAT_TICKS = 120;

/** A player who runs at the nearest queen and strikes her, or else hammers the nearest hive open. Nobody is hurt. */
export class Fighter extends Component {
  static readonly id = 'fighter';

  private nextStrike = 0;
  private retreatsUntil = 0;
  /** Where they struck their first blow. */
  private ground: Point | null = null;

  private readonly locomotor = this.inst.require(Locomotor);
  private readonly brain = this.inst.require(PlayerBrain);

  constructor(inst: Entity) {
    super(inst);
    this.startUpdating();
  }

  override onUpdate(): void {
    const { inst, world, locomotor } = this;
    if (this.brain.behaviour !== 'fight' || inst.hasTag('notarget')) return inst.removeComponent(Fighter);
    if (locomotor.interrupted || world.tick < this.retreatsUntil) return;
    const foe = this.findFoe();
    if (foe && distance(inst, foe) > STRIKING_DISTANCE) return this.approach(foe);
    if (locomotor.destination) locomotor.stop();
    if (foe && world.tick >= this.nextStrike) this.strike(foe);
  }

  private approach(foe: Entity): void {
    const { inst, world, locomotor, ground } = this;
    const ahead = between(inst, foe, LOOK_AHEAD / distance(inst, foe));
    if (isLand(world.map.data, ahead)) return locomotor.goTo(foe.position, run);
    this.retreatsUntil = world.tick + RETREAT_TICKS;
    if (ground && isClearLine(world.map.data, inst.position, ground)) locomotor.goTo(ground, run);
    else locomotor.stop();
  }

  private findFoe(): Entity | undefined {
    const { inst, world } = this;
    const nearest = (tag: string, suits: (entity: Entity) => boolean): Entity | undefined =>
      leastBy(world.findEntities(tag, inst, SIGHT).filter(suits), (entity) => distance(inst, entity));
    return (
      nearest('epic', (queen) => !queen.hasTag('notarget')) ?? nearest('hive', (hive) => hive.require(Hive).stands)
    );
  }

  private strike(foe: Entity): void {
    this.ground ??= this.inst.position;
    this.nextStrike = this.world.tick + STRIKE_TICKS;
    this.inst.transform.face(this.inst, foe);
    this.inst.playAnimation('strike');
    foe.pushEvent(ATTACKED, this.inst);
  }
}

export function startFighting(player: Entity): void {
  player.require(PlayerBrain).behave('fight');
  player.getOrAdd(Fighter);
}
