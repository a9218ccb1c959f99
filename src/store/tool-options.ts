import { BUZZARD } from '../sim/systems/buzzards/buzzard-flocks.ts';
import type { Behaviour } from '../sim/systems/players/player-brain.ts';

export const PROPS = ['tree', 'lantern', 'supernova', 'blocker', 'raised arena', 'lowered arena'] as const;

export type ToolId =
  | 'select'
  | 'calendar'
  | 'addPlayer'
  | 'movePlayer'
  | 'route'
  | 'removePlayer'
  | 'releaseFlock'
  | 'sendFlock'
  | 'colony'
  | 'structure'
  | 'queen'
  | 'shadow'
  | 'honey'
  | 'prop'
  | 'paintStorm'
  | 'growStorm'
  | 'lightning'
  | 'mutate'
  | 'kill';

export interface ToolOptions {
  readonly behaviour: Behaviour;
  readonly player: string;
  readonly species: string;
  readonly flock: number;
  readonly honeyRadius: number;
  readonly honeyDuration: number;
  readonly prop: (typeof PROPS)[number];
}

export const DEFAULT_TOOL_OPTIONS: ToolOptions = {
  behaviour: 'wander',
  player: '',
  species: BUZZARD,
  flock: 0,
  honeyRadius: 1.2,
  honeyDuration: 60,
  prop: 'tree',
};
