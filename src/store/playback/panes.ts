import { pinnedTuning, presentTuning } from '../../scenario/variants.ts';
import type { World } from '../../sim/engine/world.ts';
import { ClientLink, clientTunables } from '../../sim/systems/client/client-link.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { playbackStore } from './playback-store.ts';

/** One of the maps on screen. */
export interface Pane {
  readonly world: World;
  /** The world that knows the date: the same one, or a client's server. */
  readonly server: World;
  readonly title: string | null;
}

/** Two sides of a comparison; or a server and its client; or one world alone. */
export function panesOf(worlds: readonly World[], titles: readonly string[] = []): Pane[] {
  if (worlds.length !== 1) return worlds.map((world, i) => ({ world, server: world, title: titles[i] ?? null }));
  const [server] = worlds;
  const client = server.root.get(ClientLink)?.client;
  if (!client) return [{ world: server, server, title: null }];
  return [
    { world: server, server, title: 'Server' },
    { world: client, server, title: `Client, ${Math.round(server.read(clientTunables).latency * 1000)} ms late` },
  ];
}

export function currentPanes({ worlds } = playbackStore.getState()): Pane[] {
  const { scenario } = scenarioStore.getState();
  return panesOf(
    worlds,
    scenario.pinned ? [pinnedTuning(scenario)?.name ?? 'Side A', presentTuning(scenario).name] : [],
  );
}
