import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { WARNING } from '../../engine/happening.ts';
import { distance, lerp, progress, type Point } from '../../engine/maths.ts';
import { stepsFrom } from '../../world/regions.ts';
import { isOcean } from '../../world/terrain.ts';
import { Moonstorms } from './moonstorms.ts';
import { stormLog } from './names.ts';
import { stormTunables } from './tunables.ts';

const SHUNNED_TAGS = ['lunacyarea', 'sandstorm'];

/** Decides where a storm grows, and when it moves on. */
export class MoonstormManager extends Component {
  static readonly id = 'moonstormmanager';
  /** In dawns. */
  age = 0;
  private readonly storms = this.inst.require(Moonstorms);

  constructor(inst: Entity) {
    super(inst);
    this.watchWorldState('cycles', this.onDawn);
  }

  /** Replaces any storm with one from a random room. If there is room for none, the old one stays. */
  growAnywhere(awayFrom: Point | null = null): void {
    const { map, tuning } = this.world;
    for (let attempt = 0; attempt < tuning.read(stormTunables).searchTries; attempt++) {
      const first = this.world.random('storms').integer(1, map.data.rooms.length);
      const centre = map.room(first)?.centre;
      if (!centre || (awayFrom && distance(centre, awayFrom) < tuning.read(stormTunables).moveDistance)) continue;
      if (this.growFrom(first)) return;
    }
    this.world.report(WARNING, null, 'This world has no room for a moonstorm');
  }

  /** Replaces any storm with one that spreads from a room. False if too few rooms there will take it. */
  growFrom(first: number): boolean {
    if (!this.takesStorm(first)) return false;
    const { map, tuning } = this.world;
    const { minRooms, maxRooms, spread } = tuning.read(stormTunables);
    const neighboursOf = (room: number): number[] => map.room(room)?.neighbours.filter(this.takesStorm, this) ?? [];
    const reachable = [...stepsFrom([first], neighboursOf, spread).keys()];
    if (reachable.length < Math.min(minRooms, maxRooms)) return false;
    const moved = this.storms.getMoonstormNodes().size > 0;
    if (moved) this.storms.stopMoonstorm(true);
    this.cover(reachable.slice(0, this.world.random('storms').integer(minRooms, maxRooms)), moved);
    return true;
  }

  cover(rooms: readonly number[], moved = false): void {
    const isNew = this.storms.getMoonstormNodes().size === 0;
    this.storms.addMoonstormNodes(rooms);
    if (!isNew) return;
    this.age = 0;
    this.world.report(
      moved ? stormLog.stormMoved : stormLog.stormStarted,
      this.storms.getMoonstormCenter(),
      `${rooms.length} rooms`,
    );
  }

  stop(): void {
    this.world.report(stormLog.stormStopped, this.storms.getMoonstormCenter());
    this.storms.stopMoonstorm();
  }

  override hashedState(): HashedState {
    return { age: this.age };
  }

  private takesStorm(number: number): boolean {
    const { map } = this.world;
    const room = map.room(number);
    return !!room && !room.tags.some((tag) => SHUNNED_TAGS.includes(tag)) && !isOcean(map.data, room.centre);
  }

  private onDawn(): void {
    const centre = this.storms.getMoonstormCenter();
    const { moveAge, moveAgeMax, firstMoveChance } = this.world.read(stormTunables);
    if (!centre) return;
    this.age++;
    if (this.age < moveAge) return;
    const chance = lerp(firstMoveChance, 1, progress(this.age, moveAge, moveAgeMax));
    if (this.world.random('storms').chance(chance)) this.growAnywhere(centre);
  }
}
