import { shared } from '../../engine/callback.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { removeItem } from '../../engine/lists.ts';
import { DT, ticksFor } from '../../engine/time.ts';
import { ticksPerDay } from '../../world/seasons.ts';
import { MigrationManager } from '../migration/migration-manager.ts';
import { extendPath, pathEnd, streamFor, type MigrationData, type Population } from '../migration/population.ts';
import { migrationTunables } from '../migration/tunables.ts';
import { Rifts } from '../rifts/rifts.ts';
import { riftTunables } from '../rifts/tunables.ts';
import type { CirclingBuzzard } from './circling-buzzard.ts';
import { buzzardLog, TIME_SHADOWED } from './names.ts';
import { spawnLunarShadow } from './shadows.ts';

export const BUZZARD = 'mutatedbuzzard_gestalt';

const BUZZARD_RULES: MigrationData = {
  type: BUZZARD,
  getMaxGroupPopulation: ({ tuning }) => tuning.read(migrationTunables).flockSize,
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
  readonly shadows: CirclingBuzzard[];
  readonly until: number;
}

/** The crystal-crested buzzards: how they migrate, and how a flock takes to following a player. */
export class BuzzardFlocks extends Component {
  static readonly id = 'mutatedbuzzardmanager';
  readonly pursuits: Pursuit[] = [];
  /** How fast their timers run at this hour and under this moon. */
  pace = 1;
  private readonly migration = this.inst.require(MigrationManager);
  /** Without rifts, flocks last for good. */
  private readonly rifts = this.inst.get(Rifts);
  private ticksSinceDeath = 0;

  constructor(inst: Entity) {
    super(inst);
    this.watchWorldState('isnight', this.reviewPace);
    this.watchWorldState('moonphase', this.reviewPace);
    this.onRetune();
    this.after(this.world.read(migrationTunables).attractPeriod, this.review);
  }

  override onRetune(): void {
    const numPathNodes = this.world.read(migrationTunables).pathLength;
    this.migration.createMigrationType(shared({ ...BUZZARD_RULES, numPathNodes }));
    this.reviewPace();
  }

  override hashedState(): HashedState {
    return {
      pace: this.pace,
      pursuits: this.pursuits.map(({ player, flock, until }) => [player.id, flock.uid, until]),
    };
  }

  private reviewPace(): void {
    const { state } = this.world;
    const rules = this.world.read(migrationTunables);
    this.pace = rules[`${state.moonphase}Factor`] * (state.isnight ? 1 : rules.nonNightFactor);
  }

  private review(): void {
    const { attractPeriod } = this.world.read(migrationTunables);
    this.after(attractPeriod, this.review);
    this.world.addTo(TIME_SHADOWED, this.pursuits.length * ticksFor(attractPeriod) * DT);
    for (const pursuit of this.pursuits.slice()) this.keepUp(pursuit);
    if (this.rifts?.isOpen === false) this.dwindle(ticksFor(attractPeriod));
    else this.attract();
  }

  private dwindle(ticks: number): void {
    const bird = this.migration.populationsOf(BUZZARD).at(0)?.entities.at(-1);
    this.ticksSinceDeath += ticks;
    if (this.ticksSinceDeath < ticksFor(this.world.read(riftTunables).deathPeriod)) return;
    this.ticksSinceDeath = 0;
    bird?.remove();
  }

  private attract(): void {
    for (const [player, node] of this.migration.playerNodes) {
      if (this.pursuits.some((pursuit) => pursuit.player === player)) continue;
      const flock = this.migration.populationsOf(BUZZARD).find((each) => each.currentNode === node && !each.held);
      if (flock) this.follow(player, flock);
    }
  }

  private follow(player: Entity, flock: Population): void {
    const { world } = this;
    const { followDays } = world.read(migrationTunables);
    const pursuit = { player, flock, shadows: [], until: world.tick + followDays * ticksPerDay(world.tuning) };
    flock.held = true;
    this.pursuits.push(pursuit);
    this.castShadows(pursuit);
    world.report(buzzardLog.flockFollows, player, player.name ?? '');
  }

  /** One for each bird, as the flock grows and shrinks. */
  private castShadows({ player, flock, shadows }: Pursuit): void {
    if (!this.world.isShown) return;
    const wanted = Math.min(flock.entities.length, this.world.read(migrationTunables).shadowsPerPlayer);
    while (shadows.length < wanted) shadows.push(spawnLunarShadow(player));
    while (shadows.length > wanted) shadows.pop()?.killShadow();
  }

  private keepUp(pursuit: Pursuit): void {
    const { player, flock, until } = pursuit;
    const node = this.migration.playerNodes.get(player);
    if (node === undefined || this.world.tick >= until || flock.entities.length === 0) return this.giveUp(pursuit);
    this.castShadows(pursuit);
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
