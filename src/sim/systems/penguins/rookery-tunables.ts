import { decimal, following, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

/** The game seeks a rookery at a radius that drops by a step each time, while it exceeds the least. */
export const SEARCH_STEP = 10;
export const LEAST_SEARCH_RADIUS = 30;

export const rookeryTunables = tunables('rookery', 'Penguin landings and rookeries', {
  waterTries: { label: 'Tries to find water', ...wholeNumber(7, [1, 32]), help: 'Points tested around the player.' },
  waterRadius: { label: 'Water this far from the player', ...inUnits(6, [1, 40]), help: 'The radius of that search.' },
  shoreTries: {
    label: 'Tries to find the shore',
    ...wholeNumber(8, [1, 32]),
    help: 'Points tested around each point of water.',
  },
  shoreRadius: { label: 'Shore this far from the water', ...inUnits(2, [0.5, 20]), help: 'The radius of that search.' },
  capacity: {
    label: 'Colony capacity',
    ...wholeNumber(12, [0, 60], 'birds'),
    help: 'An existing colony serves only if it has room within this.',
  },
  roomNeeded: {
    label: 'Room needed',
    ...decimal(0.8, [0, 2], 'flocks'),
    help: 'How much of a flock must fit into an existing colony.',
  },
  reuseDistance: { label: 'Join a colony within', ...inUnits(Math.sqrt(2560), [0, 200]), help: 'From the landing.' },
  siteTries: {
    label: 'Tries to find a rookery',
    ...wholeNumber(32, [1, 64]),
    help: 'Points tested around the landing, at each radius.',
  },
  firstRadius: {
    label: 'First search radius',
    ...inUnits(50, [5, 150]),
    help: 'How far from the landing a rookery is sought first. At 30 or less the game never looks.',
  },
  secondRadius: {
    label: 'Second search radius',
    ...inUnits(40, [5, 150]),
    ...following('the first, less 10', ({ firstRadius }) => Math.max(5, firstRadius - SEARCH_STEP)),
    help: 'Tried if the first fails. Further tries come 10 nearer each, while above 30.',
  },
  clearanceTries: {
    label: 'Points checked around a site',
    ...wholeNumber(16, [1, 32]),
    help: 'All of them must be land.',
  },
  clearance: { label: 'Land needed around a site', ...inUnits(6, [0, 40]), help: 'The radius of that check.' },
  boulders: {
    label: 'Most boulders',
    ...wholeNumber(7, [0, 30]),
    gameKey: 'PENGUINS_DEFAULT_NUM_BOULDERS',
    help: 'Ice boulders around a new rookery.',
  },
  fewestBoulders: {
    label: 'Fewest boulders',
    ...multiplier(0.5, [0, 1]),
    help: 'As a share of the most, rounded down.',
  },
  boulderNear: { label: 'Boulders from', ...inUnits(5, [0, 40]), help: 'The nearest that one stands to the rookery.' },
  boulderFar: {
    label: 'Boulders up to',
    ...inUnits(15, [0, 40]),
    help: 'The furthest that one stands from the rookery.',
  },
  boulderTime: { label: 'Boulders grow and melt in', ...inSeconds(4, [0, 60]), ours: true, help: 'Their size tween.' },
});
