import { Bird, Origami, Send } from 'lucide';
import type { Action } from '../../../sim/commands.ts';
import { World } from '../../../sim/engine/world.ts';
import { BUZZARD } from '../../../sim/systems/buzzards/buzzard-flocks.ts';
import { MigrationManager } from '../../../sim/systems/migration/migration-manager.ts';
import type { Tool } from '../../tool.ts';
import { nameFor, regionName } from '../../words.ts';

function speciesChoices(world: World): { value: string; label: string }[] {
  const known = world.manager(MigrationManager).debugGetMigrationPopulations().keys();
  return [...new Set([BUZZARD, ...known])].map((value) => ({ value, label: nameFor(value) }));
}

function flockChoices(world: World): { value: number; label: string }[] {
  const flocks = world.manager(MigrationManager).allPopulations();
  return flocks.map(({ uid, currentNode }) => ({ value: uid, label: `${uid}, in ${regionName(currentNode)}` }));
}

export const MIGRATION_TOOLS: Record<string, Tool> = {
  releaseFlock: {
    label: 'Release a flock',
    hint: 'Click the region where it starts.',
    icon: Bird,
    fields: { species: { label: 'Species', choices: speciesChoices } },
    act: ({ at, options }) => ({ type: 'releaseFlock', species: String(options.species), at }),
  },
  sendFlock: {
    label: 'Send a flock',
    hint: 'Choose a flock, then click the region that it must go to.',
    icon: Send,
    fields: { flock: { label: 'Flock', choices: flockChoices } },
    act: ({ at, options: { flock } }) =>
      typeof flock === 'number' ? { type: 'sendFlock', flock, at } : 'There are no flocks. Release one first.',
  },
  addSpecies: {
    label: 'Add a species',
    hint: 'It migrates by these rules. Release a flock of it afterwards.',
    icon: Origami,
    fields: {
      name: { label: 'Name', initial: 'Snow geese' },
      flockSize: { label: 'Birds per flock', initial: 12 },
      stay: { label: 'Least stay (s)', initial: 60 },
      extraStay: { label: 'Extra stay, up to (s)', initial: 30 },
      pathLength: { label: 'Regions planned ahead', initial: 3 },
    },
    buttons(world, options) {
      if (speciesChoices(world).some(({ value }) => value === options.name)) return [];
      // At tick 0, so that it can be released at any time.
      return [{ group: '', label: 'Add this species', tick: 0, action: { type: 'addSpecies', ...options } as Action }];
    },
  },
};
