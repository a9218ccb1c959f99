import { onlyShows, system } from '../../engine/system.ts';
import { ClientLink, clientTunables } from './client-link.ts';

export const clientSystem = system({
  id: 'client',
  isNeeded: onlyShows,
  tunables: [clientTunables],
  populate(world) {
    if (world.read(clientTunables).enabled) world.root.add(ClientLink).connect();
  },
});
