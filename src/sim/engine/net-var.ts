import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';
import type { EventName } from './names.ts';

export type NetValue = boolean | number | readonly number[];

export const TINY_BYTE_MAX = 7;
const BYTE_MAX = 255;
const SHORT_MAX = 65535;

/** What the server's entities tell the client. */
export interface Outbox {
  sendValue(inst: Entity, name: string, value: NetValue): void;
  sendEvent(inst: Entity, event: EventName): void;
  sendRemoval(inst: Entity): void;
  /** Called at the end of each tick. */
  flush(): void;
}

function isSameValue(a: NetValue, b: NetValue): boolean {
  return typeof a === 'object' ? String(a) === String(b) : a === b;
}

/** A value that the server shares with the client. Its name starts with its component's id and a dot. */
export class NetVar<T extends NetValue> extends Copyable {
  private setLocally = false;

  constructor(
    private readonly inst: Entity,
    readonly name: string,
    public value: T,
    private readonly max: number,
    readonly dirtyEvent: EventName,
  ) {
    super();
    inst.netVars = [...inst.netVars, this];
  }

  set(value: T): void {
    const dirty = this.setLocally || !isSameValue(value, this.value);
    this.setLocal(value);
    this.setLocally = false;
    if (!dirty) return;
    this.inst.world.outbox?.sendValue(this.inst, this.name, value);
    this.inst.pushEvent(this.dirtyEvent);
  }

  setLocal(value: T): void {
    const fits = typeof value === 'object' ? value.every(this.holds, this) : this.holds(Number(value));
    if (!fits) throw new RangeError(`The net variable "${this.name}" holds whole numbers from 0 to ${this.max}.`);
    this.value = value;
    this.setLocally = true;
  }

  private holds(value: number): boolean {
    return Number.isInteger(value) && value >= 0 && value <= this.max;
  }
}

export function netBool(inst: Entity, name: string, dirtyEvent: EventName, value = false): NetVar<boolean> {
  return new NetVar(inst, name, value, 1, dirtyEvent);
}

export function netTinyByte(inst: Entity, name: string, dirtyEvent: EventName): NetVar<number> {
  return new NetVar<number>(inst, name, 0, TINY_BYTE_MAX, dirtyEvent);
}

export function netByte(inst: Entity, name: string, dirtyEvent: EventName, value = 0): NetVar<number> {
  return new NetVar(inst, name, value, BYTE_MAX, dirtyEvent);
}

export function netShortArray(inst: Entity, name: string, dirtyEvent: EventName): NetVar<readonly number[]> {
  return new NetVar<readonly number[]>(inst, name, [], SHORT_MAX, dirtyEvent);
}
