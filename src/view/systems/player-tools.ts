import { Move, Route, UserMinus, UserPlus } from 'lucide';
import type { Command } from '../../sim/commands.ts';
import { distance, leastBy } from '../../sim/engine/maths.ts';
import type { Behaviour } from '../../sim/systems/players/player-brain.ts';
import type { Tool, ToolField } from '../tool.ts';

const NO_PLAYERS = 'There are no players. Add one first.';

const WHO: ToolField = {
  label: 'Player',
  choices: ({ players }) => players.map(({ name }) => ({ value: name ?? '', label: name ?? '' })),
};

const BEHAVIOUR_LABELS: Record<Behaviour, string> = {
  wander: 'Wanders nearby',
  coast: 'Follows the coast',
  stand: 'Stands still',
};

function unusedName(commands: readonly Command[]): string {
  const taken = commands.flatMap((command) => (command.type === 'addPlayer' ? command.player : []));
  let number = 1;
  while (taken.includes(`Player ${number}`)) number++;
  return `Player ${number}`;
}

export const PLAYER_TOOLS: Record<string, Tool> = {
  addPlayer: {
    label: 'Add a player',
    hint: 'Click where they join.',
    icon: UserPlus,
    needsLand: true,
    fields: {
      behaviour: {
        label: 'Behaviour',
        choices: () => Object.entries(BEHAVIOUR_LABELS).map(([value, label]) => ({ value, label })),
      },
    },
    act: ({ at, options, commands }) => ({
      type: 'addPlayer',
      player: unusedName(commands),
      at,
      behaviour: options.behaviour as Behaviour,
    }),
  },
  removePlayer: {
    label: 'Remove a player',
    hint: 'Click a player. The nearest one leaves.',
    icon: UserMinus,
    act({ at, world }) {
      const player = leastBy(world.players, (each) => distance(each, at))?.name;
      return player ? { type: 'removePlayer', player } : NO_PLAYERS;
    },
  },
  movePlayer: {
    label: 'Move a player',
    hint: 'Choose a player, then click where they jump to.',
    icon: Move,
    needsLand: true,
    fields: { player: WHO },
    act: ({ at, options: { player } }) => (player ? { type: 'movePlayer', player: String(player), at } : NO_PLAYERS),
  },
  route: {
    label: 'Draw a route',
    hint: 'Click or drag to add waypoints, then finish. The player walks them in a loop.',
    icon: Route,
    gesture: 'line',
    fields: { player: WHO },
    act: ({ points, options: { player } }) =>
      player ? { type: 'routePlayer', player: String(player), points } : NO_PLAYERS,
  },
};
