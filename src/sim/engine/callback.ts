import type { Component } from './component.ts';
import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';

/** Marks a callback that captures nothing, so that a world and its copies may share it. */
export function shared<Callback extends object>(callback: Callback): Callback {
  return Object.freeze(callback);
}

export function holdsClosure({ kind, inst }: Component, what: string): Error {
  return new Error(
    `This world cannot be copied while "${kind.id}" on entity ${inst.id} holds ${what}: a closure would go on acting on the original.`,
  );
}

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
    throw holdsClosure(owner, 'a timer or a listener that is not one of its methods');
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
