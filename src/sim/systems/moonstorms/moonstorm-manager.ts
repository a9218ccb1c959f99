import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { WARNING } from '../../engine/event-kind.ts';
import { distance, lerp, type Point } from '../../engine/maths.ts';
import { Calendar } from '../../world/calendar.ts';
import { Moonstorms } from './moonstorms.ts';
import { STORM_MOVES, stormLog } from './names.ts';
import { obstacleInRoom, spreadFrom } from './storm-growth.ts';
import { stormTunables } from './tunables.ts';

/** Decides where a storm grows, and when it moves on. */
export class MoonstormManager extends Component {
  static readonly id = 'moonstormmanager';
  /** In dawns. */
  age = 0;
  /** Whether moonstorms are on, which holds the moon full. */
  isOn = false;
  private readonly storms = this.inst.require(Moonstorms);

  constructor(inst: Entity) {
    super(inst);
    this.watchWorldState('cycles', this.onDawn);
  }

  /** Replaces any storm with one from a random room. If there is room for none, the old one stays. */
  growAnywhere(awayFrom: Point | null = null): void {
    const { searchTries, moveDistance } = this.world.read(stormTunables);
    // As in the game, the rooms of a try that came out too small are not offered to the next.
    const marked = new Set<number>();
    for (let attempt = 0; attempt < searchTries; attempt++) {
      const first = this.drawEligibleRoom();
      const centre = this.world.map.room(first)?.centre;
      if (!centre || (awayFrom && distance(centre, awayFrom) < moveDistance)) continue;
      if (this.growFrom(first, marked)) return;
    }
    this.world.report(WARNING, null, 'This world has no room for a moonstorm');
  }

  /** Replaces any storm with one that spreads from a room. False if too few rooms there will take it. */
  growFrom(first: number, marked = new Set<number>()): boolean {
    const rooms = spreadFrom(this.world.map, this.world.tuning, first, marked);
    if (rooms.length === 0) return false;

    const moved = this.storms.getMoonstormNodes().size > 0;
    if (moved) this.storms.stopMoonstorm(true);
    this.cover(rooms, moved);
    return true;
  }

  setOn(isOn: boolean): void {
    this.isOn = isOn;
    this.world.manager(Calendar).holdFullMoon(isOn);
  }

  cover(rooms: readonly number[], moved = false): void {
    this.setOn(true);
    const isNew = this.storms.getMoonstormNodes().size === 0;
    this.storms.addMoonstormNodes(rooms);
    if (!isNew) return;
    this.age = 0;
    if (moved) this.world.addTo(STORM_MOVES, 1);
    this.world.report(
      moved ? stormLog.stormMoved : stormLog.stormStarted,
      this.storms.getMoonstormCenter(),
      `${rooms.length} rooms`,
    );
  }

  stop(): void {
    this.world.report(stormLog.stormStopped, this.storms.getMoonstormCenter());
    this.storms.stopMoonstorm();
    this.setOn(false);
  }

  override hashedState(): HashedState {
    return { age: this.age, isOn: this.isOn };
  }

  /** The first eligible room at or after a random one, or 0. */
  private drawEligibleRoom(): number {
    const count = this.world.map.data.rooms.length;
    const drawn = this.world.random('storms').integer(1, count);
    for (let step = 0; step < count; step++) {
      const room = ((drawn - 1 + step) % count) + 1;
      if (!obstacleInRoom(this.world.map, room)) return room;
    }
    return 0;
  }

  /** The game does not clamp it, so with the two ages reversed it falls, and most storms never move. */
  private chanceToMove(): number {
    const { moveAge, moveAgeMax, firstMoveChance } = this.world.read(stormTunables);
    if (this.age < moveAge) return 0;
    if (moveAge === moveAgeMax) return this.age > moveAge ? 1 : 0;
    return lerp(firstMoveChance, 1, (this.age - moveAge) / (moveAgeMax - moveAge));
  }

  private onDawn(): void {
    const centre = this.storms.getMoonstormCenter();

    if (!centre) return;
    this.age++;
    const chance = this.chanceToMove();
    if (this.world.random('storms').chance(chance)) this.growAnywhere(centre);
  }
}
