import { decimal, inSeconds, inUnits, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const penguinTunables = tunables('penguins', 'Penguins', {
  flockSize: {
    label: 'Birds per flock',
    ...wholeNumber(9, [1, 30]),
    gameKey: 'PENGUINS_FLOCK_SIZE',
    help: 'Also the most that one colony is ever sent.',
  },
  maxColonies: {
    label: 'Most colonies',
    ...wholeNumber(5, [0, 60]),
    gameKey: 'PENGUINS_MAX_COLONIES',
    help: 'The game checks before founding, so a world can end up one over.',
  },
  maxColoniesBuffer: {
    label: 'Spare flocks',
    ...wholeNumber(1, [0, 10]),
    gameKey: 'PENGUINS_MAX_COLONIES_BUFFER',
    help: 'The bird cap is birds per flock × (most colonies + this).',
  },
  spawnInterval: {
    label: 'Time between flocks',
    ...inSeconds(30, [0, 600]),
    gameKey: 'PENGUINS_SPAWN_INTERVAL',
    help: 'At 0 no penguins come.',
  },
  colonySpacing: {
    label: 'Distance between colonies',
    ...inUnits(60, [0, 300]),
    help: 'No rookery is founded nearer than this to another.',
  },
  structureDistance: {
    label: 'Distance from structures',
    ...inUnits(20, [0, 120]),
    gameKey: 'PENGUINS_MIN_DIST_FROM_STRUCTURES',
    help: 'No rookery is founded this near a structure.',
  },
  landingSpacing: {
    label: 'Distance from the last landing',
    ...inUnits(40, [0, 300]),
    help: 'A player must be this far from every player’s last landing.',
  },
  tryPeriod: {
    label: 'Each player gets a try every',
    ...inSeconds(5, [1, 120]),
    help: 'Players take turns within this time.',
  },
  lastDays: {
    label: 'Quiet end of winter',
    ...wholeNumber(3, [0, 30], 'days'),
    help: 'Winter must have more days left than this.',
  },
  mutatedColonies: {
    label: 'Lunar colonies',
    default: true,
    gameKey: 'SPAWN_MOON_PENGULLS',
    help: 'A colony starts mutated on lunar ground, in a moonstorm, or at night while there is one.',
  },
  mutatedMajority: {
    label: 'Share that mutates a colony',
    ...decimal(0.5, [0, 1]),
    help: 'A colony counts as mutated when more of its birds than this are.',
  },
  flockVariance: {
    label: 'Flock size varies by',
    ...decimal(3, [0, 10], '± birds'),
    help: 'The wanted size of each flock is drawn within this.',
  },
  spareSpots: {
    label: 'Spare spots tried',
    ...wholeNumber(7, [0, 30]),
    help: 'Tries beyond the wanted size, for spots that fall in the water.',
  },
  scatter: { label: 'Birds land within', ...decimal(0.5, [0, 10], '± units'), help: 'On each axis, from the landing.' },
  arrivalTime: {
    label: 'A flock lands over',
    ...inSeconds(2, [0, 30]),
    help: 'Each bird comes at a random time within this.',
  },
  walkSpeed: {
    label: 'Waddle speed',
    ...decimal(0.75, [0.1, 10], 'units/s'),
    help: 'To the rookery, around it and back to the sea.',
  },
  potterRadius: {
    label: 'Potter within',
    ...inUnits(5.5, [0.5, 30]),
    ours: true,
    help: 'How far birds stroll from their rookery.',
  },
  pause: { label: 'Stand for up to', ...inSeconds(8, [0.5, 60]), ours: true, help: 'The rest between two strolls.' },
});
