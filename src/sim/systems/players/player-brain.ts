import { Brain } from '../../actors/brain.ts';
import type { HashedState } from '../../engine/component.ts';
import type { Point } from '../../engine/maths.ts';
import type { Tuning } from '../../engine/tuning.ts';
import { coastRoute, type Route } from '../../world/coast.ts';
import { playerTunables } from './tunables.ts';

export const BEHAVIOURS = ['stand', 'wander', 'coast'] as const;
export type Behaviour = (typeof BEHAVIOURS)[number];

export function run(tuning: Tuning): number {
  return tuning.read(playerTunables).runSpeed;
}

/** Stands, wanders near home, follows the coast or walks given waypoints. */
export class PlayerBrain extends Brain {
  static readonly id = 'playerbrain';
  /** While they fight, it leaves the steering to others. */
  behaviour: Behaviour | 'route' | 'fight' = 'stand';
  route: Route | null = null;
  private waypoint = 0;
  private home = this.inst.position;

  behave(behaviour: Behaviour | 'fight'): void {
    this.home = this.inst.position;
    this.follow(behaviour, behaviour === 'coast' ? coastRoute(this.world.map.data, this.home) : null);
  }

  /** Walks straight from each waypoint to the next, and from the last back to the first. */
  walkRoute(points: readonly Point[]): void {
    this.follow('route', Object.freeze({ points, loopStart: 0 }));
  }

  /** Starts some share of the way round a coast that is already known. */
  joinCoast(route: Route, share: number): void {
    this.follow('coast', route);
    if (share === 0) return;
    this.waypoint = route.loopStart + Math.floor(share * (route.points.length - route.loopStart));
    this.locomotor.teleport(route.points[this.waypoint]);
  }

  /** Jumps to a point, and carries on there as before. */
  moveTo(point: Point): void {
    this.locomotor.teleport(point);
    if (this.behaviour === 'route') this.rest(0);
    else this.behave(this.behaviour);
  }

  override hashedState(): HashedState {
    return { behaviour: this.behaviour, waypoint: this.waypoint };
  }

  protected think(): void {
    if (this.route) return this.locomotor.goTo(this.route.points[this.waypoint], run);
    if (this.behaviour !== 'wander') return;
    const target = this.strollTarget(
      this.home,
      this.world.read(playerTunables).wanderRadius,
      this.world.random('players'),
    );
    if (target) this.locomotor.goTo(target, run);
    else this.onArrival();
  }

  protected onArrival(): void {
    const { route, world } = this;
    if (!route) return this.rest(world.random('players').between(0, world.read(playerTunables).pause));
    const next = this.waypoint + 1 < route.points.length ? this.waypoint + 1 : route.loopStart;
    if (next === this.waypoint) return;
    this.waypoint = next;
    this.think();
  }

  private follow(behaviour: PlayerBrain['behaviour'], route: Route | null): void {
    this.behaviour = behaviour;
    this.route = route;
    this.waypoint = 0;
    this.locomotor.stop();
    this.rest(0);
  }
}
