/**
 * The base of every class that a world holds. Its constructor does nothing, so a copy can be made through it and get the
 * same hidden class in V8 as its original. With `Object.create`, a run took twice as long once any copy existed.
 */
export abstract class Copyable {
  emptyCopy(): object {
    return Reflect.construct(Copyable, [], this.constructor);
  }
}
