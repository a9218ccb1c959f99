import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { removeItem } from '../../engine/lists.ts';
import { DT, ticksFor } from '../../engine/time.ts';
import { ticksPerDay } from '../../world/seasons.ts';
import { MigrationManager } from '../migration/migration-manager.ts';
import { extendPath, pathEnd, streamFor, type MigrationData, type Population } from '../migration/population.ts';
import { migrationTunables } from '../migration/tunables.ts';
import type { CirclingBuzzard } from './circling-buzzard.ts';
import { buzzardLog, TIME_SHADOWED } from './names.ts';
import { spawnLunarShadow } from './shadows.ts';

export const BUZZARD = 'mutatedbuzzard_gestalt';

const BUZZARD_RULES: MigrationData = {
  type: BUZZARD,
  getMaxGroupPopulation: ({ tuning }) => tuning.read(migrationTunables).flockSize,
  getNumPathNodes: ({ tuning }) => tuning.read(migrationTunables).pathLength,
  getMigrateTime(world) {
    const { timeBase, timeVariance } = world.read(migrationTunables);
    return timeBase + streamFor(world, BUZZARD).between(0, timeVariance);
  },
  getMigrateTimeMult: (world) => world.manager(BuzzardFlocks).pace,
  canPopulationGroupMigrate: (_, flock) => flock.entities.length > 0 && !flock.held,
  updatePopulationMigrationPath(world, flock) {
    const neighbours = world.map.neighboursOf(pathEnd(flock));
    const fresh = neighbours.filter(
      (node) => !flock.recentlyVisitedNodes.includes(node) && !flock.migrationPath.includes(node),
    );
    extendPath(world, flock, fresh.length > 0 ? fresh : neighbours);
  },
};

export interface Pursuit {
  readonly player: Entity;
  readonly flock: Population;
  readonly shadows: readonly CirclingBuzzard[];
  readonly until: number;
}

/** The crystal-crested buzzards: how they migrate, and how a flock takes to following a player. */
export class BuzzardFlocks extends Component {
  static readonly id = 'mutatedbuzzardmanager';
  readonly pursuits: Pursuit[] = [];
  /** How fast their timers run at this hour and under this moon. */
  pace = 1;
  private readonly migration = this.inst.require(MigrationManager);

  constructor(inst: Entity) {
    super(inst);
    this.migration.createMigrationType(BUZZARD_RULES);
    this.watchWorldState('isnight', this.onRetune);
    this.watchWorldState('moonphase', this.onRetune);
    this.onRetune();
    this.after(this.world.read(migrationTunables).attractPeriod, this.review);
  }

  override onRetune(): void {
    const { state, tuning } = this.world;
    this.pace =
      tuning.read(migrationTunables)[`${state.moonphase}Factor`] *
      (state.isnight ? 1 : tuning.read(migrationTunables).nonNightFactor);
  }

  override hashedState(): HashedState {
    return {
      pace: this.pace,
      pursuits: this.pursuits.map(({ player, flock, until }) => [player.id, flock.uid, until]),
    };
  }

  private review(): void {
    const { attractPeriod } = this.world.read(migrationTunables);
    this.after(attractPeriod, this.review);
    this.world.addTo(TIME_SHADOWED, this.pursuits.length * ticksFor(attractPeriod) * DT);
    for (const pursuit of this.pursuits.slice()) this.keepUp(pursuit);
    for (const [player, node] of this.migration.playerNodes) {
      if (this.pursuits.some((pursuit) => pursuit.player === player)) continue;
      const flock = this.migration.populationsOf(BUZZARD).find((each) => each.currentNode === node && !each.held);
      if (flock) this.follow(player, flock);
    }
  }

  private follow(player: Entity, flock: Population): void {
    const { world } = this;
    const { followDays } = world.read(migrationTunables);
    const shown = world.isShown ? world.read(migrationTunables).shadowsPerPlayer : 0;
    const shadows = flock.entities.slice(0, shown).map(() => spawnLunarShadow(player));
    flock.held = true;
    this.pursuits.push({ player, flock, shadows, until: world.tick + followDays * ticksPerDay(world.tuning) });
    world.report(buzzardLog.flockFollows, player, player.name ?? '');
  }

  private keepUp(pursuit: Pursuit): void {
    const { player, flock, until } = pursuit;
    const node = this.migration.playerNodes.get(player);
    if (node === undefined || this.world.tick >= until || flock.entities.length === 0) return this.giveUp(pursuit);
    if (node === flock.currentNode) return;
    if (this.migration.getDistanceNodeToNode(flock.currentNode, node) !== 1) return this.giveUp(pursuit);
    this.migration.migratePopulationToNode(BUZZARD, flock, node);
  }

  private giveUp(pursuit: Pursuit): void {
    const { player, flock, shadows } = pursuit;
    removeItem(this.pursuits, pursuit);
    flock.held = false;
    for (const shadow of shadows) shadow.killShadow();
    if (flock.entities.length > 0) this.migration.migratePopulationToNextNode(BUZZARD, flock);
    this.world.report(buzzardLog.flockGivesUp, player, player.name ?? '');
  }
}
