import { Fader } from '../../effects/fader.ts';
import { shared } from '../../engine/callback.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { centreOf, progress, type Point } from '../../engine/maths.ts';
import { metric } from '../../engine/metric.ts';
import { eventNamed } from '../../engine/names.ts';
import { netShortArray } from '../../engine/net-var.ts';
import { AreaAware } from './area-aware.ts';
import { stormPrefabs } from './names.ts';
import { stormDepth } from './storm-depth.ts';
import { stormTunables } from './tunables.ts';

export const NODES_DIRTY = eventNamed('moonstorm_nodes_dirty');
export const NODES_DIRTY_RELAY = eventNamed<readonly number[]>('moonstorm_nodes_dirty_relay');
export const STORM_CHANGED = eventNamed<{ stormtype: string; setting: boolean }>('ms_stormchanged');
export const STORM_WINDOW_OVER = eventNamed('ms_moonstormwindowover');

export const STORM_ROOMS = metric('stormRooms', {
  label: 'Rooms under storm',
  help: 'How many rooms the moonstorm covers.',
  groups: ['storms'],
  needs: 'a moonstorm',
  read: (world): number => world.root.get(Moonstorms)?.moonstormNodes.value.length ?? 0,
});

/** Which rooms the moonstorm covers, and how deep in it things are. The client only learns the list of rooms. */
export class Moonstorms extends Component {
  static readonly id = 'moonstorms';
  static readonly replicated = true;
  readonly moonstormNodes = netShortArray(this.inst, 'moonstorms.nodes', NODES_DIRTY);
  readonly mapMarkers: Entity[] = [];
  private readonly activeNodes = new Set<number>();

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(NODES_DIRTY, this.relay);
  }

  /** The depth as a share of the full depth, at the entity's last sample. It is not capped at 1. */
  calcMoonstormLevel(entity: Entity | null): number {
    const area = entity?.get(AreaAware);
    if (!area) return 0;
    const depth = stormDepth(this.world.map, this.activeNodes, area.currentArea, area.lastPosition);
    return depth === Infinity ? 1 : depth / this.world.read(stormTunables).fullDepth;
  }

  getMoonstormLevel(entity: Entity): number {
    return this.isInMoonstorm(entity) ? progress(this.calcMoonstormLevel(entity), 0, 1) : 0;
  }

  isInMoonstorm(entity: Entity): boolean {
    return this.activeNodes.has(entity.get(AreaAware)?.currentArea ?? 0);
  }

  isXZInMoonstorm(x: number, z: number): boolean {
    return this.isPointInMoonstorm({ x, z });
  }

  isPointInMoonstorm(point: Point): boolean {
    return this.activeNodes.has(this.world.map.roomNumberAt(point));
  }

  /** Takes one room or a list. The game ignores its second argument too. */
  addMoonstormNodes(rooms: number | readonly number[], _firstRoom?: number): void {
    for (const number of [rooms].flat()) {
      const room = this.world.map.room(number);
      if (!room || this.activeNodes.has(number)) continue;
      this.activeNodes.add(number);
      if (this.world.isShown) this.mapMarkers.push(this.spawnMarker(room.centre));
    }
    this.moonstormNodes.set([...this.activeNodes]);
    this.inst.pushEvent(STORM_CHANGED, { stormtype: 'moonstorm', setting: true });
    this.inst.pushEvent(STORM_WINDOW_OVER);
  }

  stopMoonstorm(isRelocating = false): void {
    this.clearMoonstormNodes();
    this.inst.pushEvent(STORM_CHANGED, { stormtype: 'moonstorm', setting: isRelocating });
  }

  clearMoonstormNodes(): void {
    this.activeNodes.clear();
    for (const marker of this.mapMarkers.splice(0)) marker.remove();
    this.moonstormNodes.set([]);
  }

  getMoonstormNodes(): ReadonlySet<number> {
    return this.activeNodes;
  }

  getMoonstormCenter(): Point | null {
    const centres = this.moonstormNodes.value.flatMap((number) => this.world.map.room(number)?.centre ?? []);
    return centres.length > 0 ? centreOf(centres) : null;
  }

  override hashedState(): HashedState {
    return { rooms: this.moonstormNodes.value };
  }

  private spawnMarker(at: Point): Entity {
    const { world } = this;
    const marker = world.spawn(stormPrefabs.moonstormmarker_big, at);
    marker.addTag('FX', 'NOCLICK');
    if (world.tick > 0) {
      setOpacity(0, marker);
      marker.getOrAdd(Fader).fade(0, 1, world.read(stormTunables).markerFade, shared(setOpacity));
    }
    return marker;
  }

  private relay(): void {
    this.inst.pushEvent(NODES_DIRTY_RELAY, this.moonstormNodes.value);
  }
}

function setOpacity(opacity: number, inst: Entity): void {
  inst.look.opacity = opacity;
}
