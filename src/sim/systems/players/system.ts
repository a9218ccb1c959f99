import { choiceField, command, NAME, optionalField, PLACE, PLACES, refuse } from '../../engine/command.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { BEHAVIOURS, PlayerBrain } from './player-brain.ts';
import { joinPlayer, leavePlayer, playerLog, playerNamed, playerPrefabs } from './player.ts';
import { playerTunables } from './tunables.ts';

function admitPlayers(world: World): void {
  const { wanderers, coastWalkers } = world.read(playerTunables);
  const { portal } = world.map;
  for (let i = 0; i < wanderers; i++) joinPlayer(world, `Wanderer ${i + 1}`, portal).behave('wander');
  const coast = coastWalkers > 0 ? world.map.coastFromPortal() : null;
  for (let i = 0; i < coastWalkers; i++) {
    const walker = joinPlayer(world, `Coast walker ${i + 1}`, portal);
    if (coast) walker.joinCoast(coast, i / coastWalkers);
  }
}

function brainOf(world: World, player: string): PlayerBrain {
  return playerNamed(world, player).require(PlayerBrain);
}

export const playerSystem = system({
  id: 'players',
  tunables: [playerTunables],
  prefabs: playerPrefabs,
  events: playerLog,
  landmarks: { portal: (world, at) => world.spawn(playerPrefabs.portal, at) },
  populate: admitPlayers,
  commands: {
    addPlayer: command({
      fields: { player: NAME, at: PLACE, behaviour: optionalField(choiceField(BEHAVIOURS), 'stand') },
      mostEntities: () => 100,
      perform(world, { player, at, behaviour }) {
        if (world.players.some(({ name }) => name === player)) refuse(`There is already a player called ${player}`);
        joinPlayer(world, player, at).behave(behaviour);
      },
    }),
    movePlayer: command({
      fields: { player: NAME, at: PLACE },
      perform: (world, { player, at }) => brainOf(world, player).moveTo(at),
    }),
    routePlayer: command({
      fields: { player: NAME, points: PLACES },
      perform: (world, { player, points }) => brainOf(world, player).walkRoute(points),
    }),
    removePlayer: command({
      fields: { player: NAME },
      perform: (world, { player }) => leavePlayer(playerNamed(world, player)),
    }),
  },
});
