import { Component, type HashedState } from '../engine/component.ts';
import type { Point } from '../engine/maths.ts';

/** The places that a creature remembers, by name. */
export class KnownLocations extends Component {
  static readonly id = 'knownlocations';
  private readonly locations = new Map<string, Point>();

  rememberLocation(name: string, at: Point): void {
    this.locations.set(name, at);
  }

  getLocation(name: string): Point | undefined {
    return this.locations.get(name);
  }

  override hashedState(): HashedState {
    return Object.fromEntries([...this.locations].map(([name, { x, z }]) => [name, [x, z]]));
  }
}
