import { LIMITS } from '../../scenario/limits.ts';
import { isThing, THINGS, type Action, type Thing } from '../../sim/commands.ts';
import { distance, leastBy, type Point } from '../../sim/engine/maths.ts';
import type { World } from '../../sim/engine/world.ts';
import { MigrationManager } from '../../sim/systems/migration/migration-manager.ts';
import { addCommand } from '../scenario/edits.ts';
import { mapStore } from './map-store.ts';
import { mainRun } from '../playback/playback-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { notify } from './status-store.ts';
import { toolStore, type ToolId, type ToolOptions } from './tool-store.ts';

export interface Tool {
  readonly label: string;
  readonly hint: string;
  /** A stroke ends when the pointer lifts; a route goes on until it is finished. */
  readonly gesture?: 'stroke' | 'route';
  /** The command for these points, or why there is none. */
  readonly act?: (points: readonly Point[], options: ToolOptions, world: World) => Action | string;
}

const NO_PLAYERS = 'There are no players. Add one first.';

export function chosenPlayer({ players }: World, { player }: ToolOptions): string | undefined {
  return (players.find(({ name }) => name === player) ?? players.at(0))?.name ?? undefined;
}

export function chosenFlock(world: World, { flock }: ToolOptions): number | undefined {
  const manager = world.manager(MigrationManager);
  return (manager.getPopulationGroup(flock) ?? manager.allPopulations().at(0))?.uid;
}

function unusedPlayerName(): string {
  const taken = scenarioStore
    .getState()
    .scenario.commands.flatMap((command) => (command.type === 'addPlayer' ? command.player : []));
  let number = 1;
  while (taken.includes(`Player ${number}`)) number++;
  return `Player ${number}`;
}

function placing(thing: Thing): Tool {
  const { noun, hint } = THINGS[thing];
  return { label: `Place a ${noun}`, hint, act: ([at]) => ({ type: 'place', thing, at }) };
}

function pointing(type: 'growStorm' | 'lightning' | 'mutate' | 'kill', label: string, hint: string): Tool {
  return { label, hint, act: ([at]) => ({ type, at }) };
}

export const TOOLS: Record<ToolId, Tool> = {
  select: { label: 'Select', hint: 'Click anything to inspect it. Drag to pan; scroll or double-click to zoom.' },
  calendar: { label: 'Season, time, moon and snow', hint: 'Each change is a command at the playhead.' },
  addPlayer: {
    label: 'Add a player',
    hint: 'Click where they join.',
    act: ([at], { behaviour }) => ({ type: 'addPlayer', player: unusedPlayerName(), at, behaviour }),
  },
  removePlayer: {
    label: 'Remove a player',
    hint: 'Click a player. The nearest one leaves.',
    act([at], _, { players }) {
      const player = leastBy(players, (each) => distance(each, at))?.name;
      return player ? { type: 'removePlayer', player } : NO_PLAYERS;
    },
  },
  movePlayer: {
    label: 'Move a player',
    hint: 'Choose a player, then click where they jump to.',
    act([at], options, world) {
      const player = chosenPlayer(world, options);
      return player ? { type: 'movePlayer', player, at } : NO_PLAYERS;
    },
  },
  route: {
    label: 'Draw a route',
    hint: 'Click or drag to add waypoints, then finish. The player walks them in a loop.',
    gesture: 'route',
    act(points, options, world) {
      const player = chosenPlayer(world, options);
      return player ? { type: 'routePlayer', player, points } : NO_PLAYERS;
    },
  },
  releaseFlock: {
    label: 'Release a flock',
    hint: 'Click the region where it starts.',
    act: ([at], { species }) => ({ type: 'releaseFlock', species, at }),
  },
  sendFlock: {
    label: 'Send a flock',
    hint: 'Choose a flock, then click the region that it must go to.',
    act([at], options, world) {
      const flock = chosenFlock(world, options);
      return flock === undefined ? 'There are no flocks. Release one first.' : { type: 'sendFlock', flock, at };
    },
  },
  colony: placing('colony'),
  structure: placing('structure'),
  queen: placing('queen'),
  honey: {
    label: 'Paint honey',
    hint: 'Drag over land.',
    gesture: 'stroke',
    act: (points, { honeyRadius, honeyDuration }) => ({
      type: 'paintHoney',
      points,
      radius: honeyRadius,
      duration: honeyDuration,
    }),
  },
  shadow: placing('shadow'),
  prop: {
    label: 'Place a prop',
    hint: 'Choose one, then click where it stands.',
    act: ([at], { prop }) =>
      isThing(prop) ? { type: 'place', thing: prop, at } : { type: 'setArena', at, raised: prop === 'raised arena' },
  },
  paintStorm: {
    label: 'Paint a storm',
    hint: 'Drag over rooms to add them to the storm.',
    gesture: 'stroke',
    act: (points) => ({ type: 'paintStorm', points }),
  },
  growStorm: pointing(
    'growStorm',
    'Grow a storm',
    'Click the room that it spreads from. It replaces the present storm.',
  ),
  lightning: pointing('lightning', 'Electric attack', 'Click near a creature.'),
  mutate: pointing('mutate', 'Mutate a penguin', 'Click a penguin.'),
  kill: pointing('kill', 'Kill a creature', 'Click a penguin or a bee queen.'),
};

export function chooseTool(tool: ToolId): void {
  toolStore.setState({ tool });
  mapStore.setState({ sketch: [], hover: null });
}

export function setToolOptions(options: Partial<ToolOptions>): void {
  toolStore.setState(({ toolOptions }) => ({ toolOptions: { ...toolOptions, ...options } }));
}

/** Adds a point to what is being drawn, unless it is within `spacing` of the last. */
export function extendSketch({ x, z }: Point, spacing = 0): void {
  const { sketch } = mapStore.getState();
  const point = { x: Math.round(x * 10) / 10, z: Math.round(z * 10) / 10 };
  const last = sketch.at(-1);
  if (sketch.length < LIMITS.pointsPerCommand && (!last || distance(last, point) > spacing))
    mapStore.setState({ sketch: [...sketch, point] });
}

export function finishSketch(): void {
  const { tool, toolOptions } = toolStore.getState();
  const { sketch } = mapStore.getState();
  const world = mainRun()?.world;
  mapStore.setState({ sketch: [] });
  const action = world && sketch.length > 0 ? TOOLS[tool].act?.(sketch, toolOptions, world) : undefined;
  if (typeof action === 'string') notify(action);
  else if (action) addCommand(action);
}
