import type { Component } from './component.ts';
import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';

/** A timer or a listener: a method, to be called on whichever copy of the component owns it. */
export abstract class Callback<Method extends (...args: never[]) => void> extends Copyable {
  constructor(
    readonly owner: Component,
    readonly method: Method,
  ) {
    super();
  }

  override emptyCopy(): object {
    const { owner, method } = this;
    if (Object.getPrototypeOf(owner)[method.name] === method) return super.emptyCopy();
    throw new Error(
      `"${owner.kind.id}" has a timer or a listener that is not one of its methods, so it cannot be copied.`,
    );
  }
}

export class Listener extends Callback<(data: never, source: Entity) => void> {
  constructor(
    owner: Component,
    method: Listener['method'],
    readonly event: string,
    readonly source: Entity,
  ) {
    super(owner, method);
  }
}
