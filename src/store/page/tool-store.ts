import { createStore } from 'zustand/vanilla';
import { THING_IDS, type Thing } from '../../sim/commands.ts';
import { BUZZARD } from '../../sim/systems/buzzards/buzzard-flocks.ts';
import type { Behaviour } from '../../sim/systems/players/player-brain.ts';

/** The things that have a tool of their own. Every other is placed as a prop. */
const THINGS_WITH_TOOLS: readonly Thing[] = ['colony', 'structure', 'queen', 'shadow'];
export const PROPS = [
  ...THING_IDS.filter((id) => !THINGS_WITH_TOOLS.includes(id)),
  'raised arena',
  'lowered arena',
] as const;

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

const DEFAULT_TOOL_OPTIONS: ToolOptions = {
  behaviour: 'wander',
  player: '',
  species: BUZZARD,
  flock: 0,
  honeyRadius: 1.2,
  honeyDuration: 60,
  prop: 'tree',
};

export const toolStore = createStore<{ readonly tool: ToolId; readonly toolOptions: ToolOptions }>(() => ({
  tool: 'select',
  toolOptions: DEFAULT_TOOL_OPTIONS,
}));
