import type { WorldMap } from '../sim/world/world-map.ts';

/** Works something out once for each map, and forgets it when the map goes. */
export function perMap<T>(derive: (map: WorldMap) => T): (map: WorldMap) => T {
  const known = new WeakMap<WorldMap, T>();
  return (map) => {
    if (!known.has(map)) known.set(map, derive(map));
    return known.get(map) as T;
  };
}
