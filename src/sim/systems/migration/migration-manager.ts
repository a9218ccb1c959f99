import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { removeItem } from '../../engine/lists.ts';
import type { Point } from '../../engine/maths.ts';
import { changeLevel } from '../../engine/metric.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { DT, ticksFor } from '../../engine/time.ts';
import type { RegionLinks } from '../../world/regions.ts';
import type { SavedMigration } from '../../world/world-data.ts';
import { PLAYER_JOINED, PLAYER_LEFT } from '../players/player.ts';
import { FLOCK_BIRDS, FLOCK_MOVES, migrationLog } from './names.ts';
import { extendPath, type MigrationData, pathEnd, pathLengthOf, type Population } from './population.ts';
import { migrationTunables } from './tunables.ts';

interface Species {
  readonly rules: MigrationData;
  readonly populations: Population[];
}

/** Moves flocks of any species from region to region. Their members are out of the scene meanwhile. */
export class MigrationManager extends Component {
  static readonly id = 'migrationmanager';
  /** Each player's region at the last review. */
  readonly playerNodes = new Map<Entity, string | undefined>();
  /** Flock-seconds spent in each region, as of each flock's last move. */
  private readonly timeInRegion = new Map<string, number>();
  private readonly species = new Map<string, Species>();
  private readonly membership = new Map<Entity, Population>();
  private lastUid = -1;

  constructor(inst: Entity) {
    super(inst);
    for (const player of this.world.players) this.notePlayer(player);
    this.listenFor(PLAYER_JOINED, this.notePlayer, this.world.root);
    this.listenFor(PLAYER_LEFT, this.forgetPlayer, this.world.root);
    this.scheduleReview();
  }

  /** Registering a species again replaces its rules and keeps its flocks. */
  createMigrationType(rules: MigrationData): void {
    this.species.set(rules.type, { rules, populations: this.populationsOf(rules.type) });
  }

  rulesOf(type: string): MigrationData | undefined {
    return this.species.get(type)?.rules;
  }

  populationsOf(type: string): Population[] {
    return this.species.get(type)?.populations ?? [];
  }

  allPopulations(): Population[] {
    return [...this.species.values()].flatMap((species) => species.populations);
  }

  getPopulationGroup(uid: number): Population | undefined {
    return this.allPopulations().find((population) => population.uid === uid);
  }

  getNewPopulationGroupUID(): number {
    this.lastUid++;
    return this.lastUid;
  }

  getMigrationNodeAtPoint(x: number | Point, _y = 0, z = 0): string | undefined {
    return this.world.map.regionAt(typeof x === 'number' ? { x, z } : x);
  }

  getMigrationNodeAtInst(inst: Entity): string | undefined {
    return this.getMigrationNodeAtPoint(inst);
  }

  getDistanceNodeToNode(from: string, to: string): number | undefined {
    return this.world.map.hopsBetween(from, to);
  }

  createPopulationGroup(type: string, spawnNode: string): number {
    const migrateTimer = this.speciesNamed(type).rules.getMigrateTime(this.world);
    return this.addPopulation(type, this.getNewPopulationGroupUID(), spawnNode, migrateTimer).uid;
  }

  /** Any members are returned to the scene. */
  clearPopulationGroup(type: string, uid: number): void {
    const population = this.populationsOf(type).find((each) => each.uid === uid);
    if (!population) return;
    this.leaveRegion(population);
    removeItem(this.populationsOf(type), population);
    for (const entity of [...population.entities]) this.removeEntityFromPopulationGroup(entity);
  }

  addEntityToPopulationGroup(uid: number, entity: Entity): boolean {
    const population = this.getPopulationGroup(uid);
    if (!population || !entity.valid || this.membership.has(entity)) return false;
    population.entities.push(entity);
    this.membership.set(entity, population);
    entity.removeFromScene();
    changeLevel(this.world, FLOCK_BIRDS, 1);
    this.listenFor(ON_REMOVE, this.onMemberRemoved, entity);
    return true;
  }

  removeEntityFromPopulationGroup(entity: Entity): boolean {
    const population = this.membership.get(entity);
    if (!population) return false;
    this.membership.delete(entity);
    removeItem(population.entities, entity);
    entity.returnToScene();
    changeLevel(this.world, FLOCK_BIRDS, -1);
    this.stopListening(ON_REMOVE, this.onMemberRemoved, entity);
    if (population.entities.length === 0) this.clearPopulationGroup(population.type, population.uid);
    return true;
  }

  /** Joins a flock with room in the entity's region, or starts one. Outside any region the entity is removed. */
  enterMigration(type: string, entity: Entity): void {
    const { rules, populations } = this.speciesNamed(type);
    const node = this.getMigrationNodeAtInst(entity);
    if (this.membership.has(entity)) return;
    if (node === undefined) return entity.remove();
    const capacity = rules.getMaxGroupPopulation(this.world);
    const withRoom = populations.find((each) => each.currentNode === node && each.entities.length < capacity);
    this.addEntityToPopulationGroup(withRoom?.uid ?? this.createPopulationGroup(type, node), entity);
  }

  forEachEntityInMigration(type: string, visit: (entity: Entity, population: Population) => void): void {
    for (const population of [...this.populationsOf(type)])
      for (const entity of [...population.entities]) visit(entity, population);
  }

  /** With no path, it only restarts the timer. */
  migratePopulationToNextNode(species: string | MigrationData, population: Population): void {
    const next = population.migrationPath.at(0);
    if (next === undefined) population.migrateTimer = this.rulesFor(species).getMigrateTime(this.world);
    else this.migratePopulationToNode(species, population, next);
  }

  migratePopulationToNode(species: string | MigrationData, population: Population, node: string): void {
    const { world } = this;
    const rules = this.rulesFor(species);
    const { migrationPath, recentlyVisitedNodes } = population;
    migrationPath.splice(0, migrationPath[0] === node ? 1 : migrationPath.length);
    recentlyVisitedNodes.push(population.currentNode);
    recentlyVisitedNodes.splice(0, recentlyVisitedNodes.length - pathLengthOf(rules));
    this.leaveRegion(population);
    population.currentNode = node;
    population.migrateTimer = rules.getMigrateTime(world);
    world.addTo(FLOCK_MOVES, 1);
    world.report(migrationLog.flockMoved, world.map.regions.get(node)?.centre ?? null, node);
  }

  updatePopulationMigrationPath(species: string | MigrationData, population: Population): void {
    const { world } = this;
    const rules = this.rulesFor(species);
    if (rules.updatePopulationMigrationPath) rules.updatePopulationMigrationPath(world, population);
    else extendPath(world, population, world.map.neighboursOf(pathEnd(population)));
  }

  /** Called by its own timer, not every tick. */
  override onUpdate(dt: number): void {
    const { world } = this;
    for (const player of this.playerNodes.keys()) this.notePlayer(player);
    for (const { rules, populations } of this.species.values()) {
      const elapsed = dt * rules.getMigrateTimeMult(world);
      const pathLength = pathLengthOf(rules);
      for (const population of populations) {
        if (population.migrateTimer <= 0) this.migratePopulationToNextNode(rules, population);
        if (rules.canPopulationGroupMigrate?.(world, population) ?? population.entities.length > 0)
          population.migrateTimer -= elapsed;
        if (population.migrationPath.length < pathLength) this.updatePopulationMigrationPath(rules, population);
      }
    }
  }

  /** The flock-seconds spent in each region so far. */
  timeByRegion(): Map<string, number> {
    const times = new Map(this.timeInRegion);
    for (const population of this.allPopulations()) this.addStay(times, population);
    return times;
  }

  /** The data, and the ids of the entities that it refers to. */
  onSave(): [data: SavedMigration, entities: number[]] {
    const flocks = this.allPopulations().map((population) => ({
      species: population.type,
      uid: population.uid,
      members: population.entities.map((entity) => entity.id),
      currentNode: population.currentNode,
      migrationPath: [...population.migrationPath],
      recentlyVisitedNodes: [...population.recentlyVisitedNodes],
      migrateTimer: population.migrateTimer,
    }));
    return [{ lastUid: this.lastUid, flocks }, flocks.flatMap((flock) => flock.members)];
  }

  /** Flocks of unknown species, or in regions that this map lacks, are passed over. */
  onLoad({ lastUid, flocks }: SavedMigration): void {
    const onMap = (node: string): boolean => this.world.map.links.has(node);
    this.lastUid = flocks.reduce((last, flock) => Math.max(last, flock.uid), Math.max(this.lastUid, lastUid));
    for (const saved of flocks) {
      if (!this.species.has(saved.species) || !onMap(saved.currentNode)) continue;
      const population = this.addPopulation(saved.species, saved.uid, saved.currentNode, saved.migrateTimer);
      if (saved.migrationPath.every(onMap)) population.migrationPath.push(...saved.migrationPath);
      population.recentlyVisitedNodes.push(...saved.recentlyVisitedNodes.filter(onMap));
    }
  }

  /** Reunites flocks with their members, given by saved id. A flock that gets none back is deleted. */
  loadPostPass(newEntities: ReadonlyMap<number, Entity>, { flocks }: SavedMigration): void {
    for (const { species, uid, members } of flocks) {
      const found = members.flatMap((id) => newEntities.get(id) ?? []);
      for (const entity of found) this.addEntityToPopulationGroup(uid, entity);
      if (this.getPopulationGroup(uid)?.entities.length === 0) this.clearPopulationGroup(species, uid);
    }
  }

  debugGetMigrationMap(): RegionLinks {
    return this.world.map.links;
  }

  debugGetMigrationPopulations(): Map<string, readonly Population[]> {
    return new Map([...this.species].map(([type, { populations }]) => [type, populations]));
  }

  override hashedState(): HashedState {
    const [{ lastUid, flocks }] = this.onSave();
    return { lastUid, flocks: flocks.map((flock) => Object.values(flock)) };
  }

  protected override callbacks(): MigrationData[] {
    return [...this.species.values()].map(({ rules }) => rules);
  }

  private speciesNamed(type: string): Species {
    const species = this.species.get(type);
    if (!species) throw new Error(`No migrating species is called "${type}".`);
    return species;
  }

  private rulesFor(species: string | MigrationData): MigrationData {
    return typeof species === 'string' ? this.speciesNamed(species).rules : species;
  }

  private addPopulation(type: string, uid: number, currentNode: string, migrateTimer: number): Population {
    const movedAt = this.world.tick;
    const population = {
      uid,
      type,
      entities: [],
      currentNode,
      migrationPath: [],
      recentlyVisitedNodes: [],
      migrateTimer,
      held: false,
      movedAt,
    };
    this.populationsOf(type).push(population);
    return population;
  }

  private leaveRegion(population: Population): void {
    this.addStay(this.timeInRegion, population);
    population.movedAt = this.world.tick;
  }

  private addStay(times: Map<string, number>, { currentNode, movedAt }: Population): void {
    times.set(currentNode, (times.get(currentNode) ?? 0) + (this.world.tick - movedAt) * DT);
  }

  private scheduleReview(): void {
    const { updatePeriod } = this.world.read(migrationTunables);
    this.after(updatePeriod, this.review, ticksFor(updatePeriod) * DT);
  }

  private review(elapsed: number): void {
    this.scheduleReview();
    this.onUpdate(elapsed);
  }

  private notePlayer(player: Entity): void {
    this.playerNodes.set(player, this.getMigrationNodeAtInst(player));
  }

  private forgetPlayer(player: Entity): void {
    this.playerNodes.delete(player);
  }

  private onMemberRemoved(_: unknown, entity: Entity): void {
    this.removeEntityFromPopulationGroup(entity);
  }
}
