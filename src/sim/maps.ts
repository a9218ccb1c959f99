import type { RuleMap, RunMap } from './engine/where.ts';
import { inOrder } from './released-order.ts';
import { SYSTEMS } from './systems.ts';

export const RULE_MAPS: ReadonlyMap<string, RuleMap> = byId(SYSTEMS.flatMap(({ ruleMaps = [] }) => ruleMaps));
export const RUN_MAPS: ReadonlyMap<string, RunMap> = byId(SYSTEMS.flatMap(({ runMaps = [] }) => runMaps));
export const MAP_IDS = [...RULE_MAPS.keys(), ...RUN_MAPS.keys()];

/** Those of the penguins come first. */
function byId<Item extends { readonly id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(inOrder('sites colonies flocks storms honey slips', items).map((item) => [item.id, item]));
}
