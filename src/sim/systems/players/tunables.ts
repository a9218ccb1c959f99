import { tuningKey } from '../../engine/game-figure.ts';
import { decimal, inSeconds, inUnits, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const playerTunables = tunables('players', 'Players', {
  wanderers: {
    label: 'Players who wander',
    ...wholeNumber(1, [0, 30]),
    help: 'They start at the portal and stay near it.',
    setUp: true,
  },
  coastWalkers: {
    label: 'Players who follow the coast',
    ...wholeNumber(1, [0, 30]),
    help: 'They circle the island, spread evenly around it.',
    setUp: true,
  },
  runSpeed: {
    label: 'Run speed',
    ...decimal(6, [0.5, 30], 'units/s'),
    help: 'On dry ground in fair weather.',
    inGame: tuningKey('WILSON_RUN_SPEED', { warning: 'It is also the default run speed of creatures.' }),
  },
  wanderRadius: {
    label: 'Wanderers roam',
    ...inUnits(16, [1, 300]),
    help: 'How far they stray from where they joined.',
  },
  pause: { label: 'Wanderers pause for up to', ...inSeconds(2, [0, 60]), help: 'The rest between two runs.' },
  meetingDistance: {
    label: 'Meets a penguin within',
    ...inUnits(20, [1, 80]),
    help: 'Each penguin counts once towards "penguins met".',
  },
  lookPeriod: { label: 'Looks around every', ...inSeconds(1, [0.1, 10]), help: 'How often meetings are counted.' },
});
