import { ColourAdder } from '../../effects/colour-adder.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance, inOutQuad } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { reaches } from './arena.ts';
import { supernovaPrefabs } from './names.ts';
import { supernovaTunables } from './tunables.ts';

type Callback = (inst: Entity) => void;

/** Flickers while it stands in the way of a supernova, with a shield turned to each source. */
export class LunarSupernovaBlocker extends Component {
  static readonly id = 'lunarsupernovablocker';
  /** Each source, and the shield that faces it. */
  readonly sources = new Map<Entity, Entity>();
  flickerDelay = false;
  private onStartBlocking: Callback | null = null;
  private onStopBlocking: Callback | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag(LunarSupernovaBlocker.id);
  }

  setOnStartBlockingFn(callback: Callback | null): void {
    this.onStartBlocking = callback;
  }

  setOnStopBlockingFn(callback: Callback | null): void {
    this.onStopBlocking = callback;
  }

  addSource(source: Entity): void {
    if (this.sources.has(source) || !source.valid || !this.inst.valid) return;
    const shield = this.inst.addChild(this.world.spawn(supernovaPrefabs.wagboss_robot_leg_fx));
    shield.addTag('FX', 'NOCLICK');
    this.sources.set(source, shield);
    this.listenFor(ON_REMOVE, this.onSourceRemoved, source);
    this.aim(shield, source);
    if (this.sources.size > 1) return;
    this.flickerDelay = false;
    this.updateFlicker();
    this.startUpdating();
    this.onStartBlocking?.(this.inst);
  }

  removeSource(source: Entity): void {
    const shield = this.sources.get(source);
    if (!shield) return;
    this.sources.delete(source);
    this.stopListening(ON_REMOVE, this.onSourceRemoved, source);
    shield.remove();
    if (this.sources.size > 0) return;
    this.stopUpdating();
    this.inst.get(ColourAdder)?.popColour(LunarSupernovaBlocker.id);
    this.onStopBlocking?.(this.inst);
  }

  /** Draws a new brightness on every second call. */
  updateFlicker(): void {
    this.flickerDelay = !this.flickerDelay;
    if (!this.flickerDelay) return;
    const { flickerBase, flickerRange } = this.world.read(supernovaTunables);
    const white = flickerBase + flickerRange * inOutQuad(this.world.random('supernova').next());
    this.inst.getOrAdd(ColourAdder).pushColour(LunarSupernovaBlocker.id, white, white, white, 0);
  }

  override onUpdate(): void {
    for (const [source, shield] of this.sources) {
      if (reaches(source, this.inst)) this.aim(shield, source);
      else this.removeSource(source);
    }
    if (this.sources.size > 0) this.updateFlicker();
  }

  override onRemoveFromEntity(): void {
    for (const source of this.sources.keys()) this.removeSource(source);
    this.inst.removeTag(LunarSupernovaBlocker.id);
  }

  override hashedState(): HashedState {
    return { sources: this.sources.size, flickerDelay: this.flickerDelay };
  }

  protected override callbacks(): (Callback | null)[] {
    return [this.onStartBlocking, this.onStopBlocking];
  }

  private aim(shield: Entity, source: Entity): void {
    shield.look.visible = distance(source, this.inst) > 0;
    shield.transform.face(this.inst, source);
  }

  private onSourceRemoved(_: unknown, source: Entity): void {
    this.removeSource(source);
  }
}
