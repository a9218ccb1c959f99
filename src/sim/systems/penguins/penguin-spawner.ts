import { KnownLocations } from '../../actors/known-locations.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { DEATH, ON_REMOVE } from '../../engine/names.ts';
import { DT, ticksFor } from '../../engine/time.ts';
import { SEASON_TICK } from '../../world/calendar.ts';
import { isCave } from '../../world/caves.ts';
import { isLand } from '../../world/terrain.ts';
import type { SavedColony } from '../../world/world-data.ts';
import { MoonstormManager } from '../moonstorms/moonstorm-manager.ts';
import { Moonstorms } from '../moonstorms/moonstorms.ts';
import { PLAYER_JOINED, PLAYER_LEFT } from '../players/player.ts';
import { Colony } from './colony.ts';
import { MUTATED, penguinLog } from './names.ts';
import { penguinTunables } from './penguin-tunables.ts';
import { Penguin, spawnPenguin } from './penguin.ts';
import { SiteSearch, type Probe } from './site-search.ts';
import { emptyTally, type TryOutcome } from './spawn-checks.ts';

interface Arrival {
  readonly colony: Colony;
  readonly spot: Point;
}

/** Sends flocks ashore near players in winter, and keeps their colonies. */
export class PenguinSpawner extends Component {
  static readonly id = 'penguinspawner';
  readonly colonies: Colony[] = [];
  totalBirds = 0;
  readonly tally = emptyTally();
  lastOutcome: TryOutcome | null = null;
  lastSearch: { readonly origin: Point; readonly probes: readonly Probe[] } | null = null;
  /** The players in the order of their turns, each with their last landing. */
  private readonly turns: { readonly player: Entity; landing: Point | null }[] = [];
  private lastFlockTick = 0;

  constructor(inst: Entity) {
    super(inst);
    if (!this.world.isMasterSim) throw new Error('The penguin spawner exists only on the server.');
    for (const player of this.world.players) this.onPlayerJoined(player);
    this.listenFor(PLAYER_JOINED, this.onPlayerJoined, this.world.root);
    this.listenFor(PLAYER_LEFT, this.onPlayerLeft, this.world.root);
    this.listenFor(SEASON_TICK, this.onSeasonTick, this.world.root);
    if (!isCave(this.world)) this.scheduleTry();
  }

  get maxBirds(): number {
    const { flockSize, maxColonies, maxColoniesBuffer } = this.world.read(penguinTunables);
    return flockSize * (maxColonies + maxColoniesBuffer);
  }

  /** Colonies count from 1. It does nothing for a number that has none. */
  addToColony(colonyNum: number | null, bird: Entity): void {
    const colony = this.colonies[(colonyNum ?? 0) - 1];
    if (!colony || this.colonyOf(bird)) return;
    colony.members.add(bird);
    colony.reviewMutation();
    this.totalBirds++;
    bird.require(Penguin).colonyNum = colonyNum;
    bird.require(KnownLocations).rememberLocation('rookery', colony.rookery);
    bird.require(KnownLocations).rememberLocation('home', bird.position);
    this.listenFor(DEATH, this.onBirdLost, bird);
    this.listenFor(ON_REMOVE, this.onBirdLost, bird);
    this.listenFor(MUTATED, this.onBirdMutated, bird);
  }

  foundColony(rookery: Point): Colony {
    const { world } = this;
    const lunar = world.map.room(world.map.roomNumberAt(rookery))?.tags.includes('lunacyarea') ?? false;
    const isStormyNight = world.root.get(MoonstormManager)?.isOn && world.state.isnight;
    const stormy = Boolean(isStormyNight || world.root.get(Moonstorms)?.isPointInMoonstorm(rookery));
    const mutated = world.read(penguinTunables).mutatedColonies && (lunar || stormy);
    const colony = new Colony(world, { ...rookery, mutated, numSpawned: 0 });
    this.colonies.push(colony);
    world.report(penguinLog.colonyFounded, rookery, mutated ? 'mutated' : '');
    return colony;
  }

  spawnFlock(colony: Colony, landing: Point): void {
    const { flockSize, flockVariance, spareSpots, scatter, arrivalTime } = this.world.read(penguinTunables);
    const random = this.world.random('penguins');
    const wanted = flockSize + random.between(-flockVariance, flockVariance);
    let placed = 0;
    const most = Math.min(wanted, flockSize - colony.numSpawned);
    for (let tried = 0; placed < most && tried < wanted + spareSpots; tried++) {
      const spot = {
        x: landing.x + random.between(-scatter, scatter),
        z: landing.z + random.between(-scatter, scatter),
      };
      if (!isLand(this.world.map.data, spot)) continue;
      placed++;
      this.after(random.between(0, arrivalTime), this.landBird, { colony, spot });
    }
    this.world.report(penguinLog.flockLanded, landing, `${placed} birds`);
  }

  onSave(): { colonies: SavedColony[] } {
    return { colonies: this.colonies.map(({ rookery, mutated, numSpawned }) => ({ ...rookery, mutated, numSpawned })) };
  }

  onLoad(data?: { readonly colonies?: readonly SavedColony[] }): void {
    for (const saved of data?.colonies ?? []) this.colonies.push(new Colony(this.world, saved));
  }

  getDebugString(): string {
    const { maxColonies } = this.world.read(penguinTunables);
    const wait = (Math.max(0, this.ticksToWait()) * DT).toFixed(1);
    return `${this.totalBirds}/${this.maxBirds} Penguins, ${this.colonies.length}/${maxColonies} Colonies, next spawn in : ${wait}`;
  }

  /** @deprecated Does nothing, as in the game. So do the four below. */
  spawnModeNever(): void {}
  /** @deprecated */
  spawnModeLight(): void {}
  /** @deprecated */
  spawnModeNormal(): void {}
  /** @deprecated */
  spawnModeMed(): void {}
  /** @deprecated */
  spawnModeHeavy(): void {}

  override hashedState(): HashedState {
    return {
      totalBirds: this.totalBirds,
      lastFlockTick: this.lastFlockTick,
      tries: Object.values(this.tally),
      colonies: this.colonies.map(({ members, mutated, numSpawned }) => [members.size, mutated, numSpawned]),
    };
  }

  private scheduleTry(): void {
    this.after(this.world.read(penguinTunables).tryPeriod / Math.max(1, this.turns.length), this.takeTurn);
  }

  private takeTurn(): void {
    this.scheduleTry();
    const turn = this.turns.shift();
    if (!turn) return;
    this.turns.push(turn);
    if (this.world.read(penguinTunables).spawnInterval === 0) return;
    const origin = turn.player.position;
    this.lastOutcome = this.firstFailedCheck(origin) ?? this.searchFrom(origin, turn);
    this.tally[this.lastOutcome]++;
  }

  private firstFailedCheck(origin: Point): TryOutcome | null {
    const { state, tuning } = this.world;
    const { lastDays, maxColonies, landingSpacing } = tuning.read(penguinTunables);
    if (!state.iswinter || state.remainingdaysinseason <= lastDays) return 'season';
    // The game checks the cap before founding a colony, so a world can end up one over it.
    if (this.colonies.length > maxColonies) return 'colonies';
    if (this.totalBirds >= this.maxBirds) return 'birds';
    if (this.turns.some(({ landing }) => landing && distance(landing, origin) < landingSpacing)) return 'nearLanding';
    return this.ticksToWait() > 0 ? 'tooSoon' : null;
  }

  private searchFrom(origin: Point, turn: { landing: Point | null }): TryOutcome {
    const search = new SiteSearch(this.world, origin);
    this.lastSearch = Object.freeze({ origin, probes: search.probes });
    const landing = search.findLanding();
    if (!landing) return 'noLanding';
    let colony = search.findColonyWithRoom(landing, this.colonies);
    if (!colony) {
      const rookery = search.findRookery(landing, this.colonies);
      if (!rookery) return 'noColony';
      colony = this.foundColony(rookery);
    }
    this.lastFlockTick = this.world.tick;
    turn.landing = landing;
    this.spawnFlock(colony, landing);
    return 'flock';
  }

  private ticksToWait(): number {
    return this.lastFlockTick + ticksFor(this.world.read(penguinTunables).spawnInterval) - this.world.tick;
  }

  private landBird({ colony, spot }: Arrival): void {
    const index = this.colonies.indexOf(colony);
    if (index < 0 || this.totalBirds >= this.maxBirds) return;
    const bird = spawnPenguin(this.world, spot, colony.mutated);
    if (this.world.isShown) bird.add(SpawnFader).fadeIn();
    colony.numSpawned++;
    this.addToColony(index + 1, bird);
  }

  private colonyOf(bird: Entity): Colony | undefined {
    return this.colonies.find((colony) => colony.members.has(bird));
  }

  private onBirdLost(_: unknown, bird: Entity): void {
    const colony = this.colonyOf(bird);
    if (!colony) return;
    colony.members.delete(bird);
    colony.reviewMutation();
    this.totalBirds--;
  }

  private onBirdMutated(_: unknown, bird: Entity): void {
    this.colonyOf(bird)?.reviewMutation();
  }

  private onPlayerJoined(player: Entity): void {
    this.turns.push({ player, landing: null });
  }

  private onPlayerLeft(player: Entity): void {
    const index = this.turns.findIndex((turn) => turn.player === player);
    if (index >= 0) this.turns.splice(index, 1);
  }

  private onSeasonTick(): void {
    if (this.world.state.iswinter) return;
    this.totalBirds = 0;
    for (const colony of this.colonies.splice(0)) {
      colony.dissolve();
      this.world.report(penguinLog.colonyDissolved, colony.rookery);
    }
  }
}
