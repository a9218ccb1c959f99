import type { World } from '../../sim/engine/world.ts';
import { ClientLink, clientTunables } from '../../sim/systems/client/client-link.ts';
import { playbackStore } from './playback-store.ts';

/** One of the maps on screen. */
export interface Pane {
  readonly world: World;
  /** The world that knows the date: the same one, or a client's server. */
  readonly server: World;
  readonly title: string | null;
}

/** Two sides of a comparison; or a server and its client; or one world alone. */
export function panesOf(worlds: readonly World[]): Pane[] {
  if (worlds.length !== 1)
    return worlds.map((world, i) => ({ world, server: world, title: ['A (pinned)', 'B (editing)'][i] }));
  const [server] = worlds;
  const client = server.root.get(ClientLink)?.client;
  if (!client) return [{ world: server, server, title: null }];
  return [
    { world: server, server, title: 'Server' },
    { world: client, server, title: `Client, ${Math.round(server.read(clientTunables).latency * 1000)} ms late` },
  ];
}

export function currentPanes({ worlds } = playbackStore.getState()): Pane[] {
  return panesOf(worlds);
}
