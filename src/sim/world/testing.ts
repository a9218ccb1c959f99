import { SHORT_YEAR, stage, trial } from '../../scenario/testing.ts';

export const TRIALS = {
  start: [trial('default', 30)],
  seasons: [trial('migration', 2400, SHORT_YEAR)],
  clock: [
    trial('migration', 10_000, { ...SHORT_YEAR, 'clock.dayType': 'longday' }),
    trial('migration', 500, { ...SHORT_YEAR, 'clock.dayType': 'nonight' }),
  ],
  snow: [
    trial('default', 30),
    trial('default', 30, { 'start.season': 'spring' }),
    trial('default', 30, { 'snow.pinned': true }),
    trial('game', 90, { 'snow.weather': 'always' }),
  ],
  island: [trial('default', 30)],
  sleep: [
    trial(
      'game',
      900,
      { 'players.wanderers': 0 },
      { tick: 700, type: 'movePlayer', player: 'Coast walker 1', at: stage(0, -40) },
    ),
  ],
};
