import { componentHook, type Hook, recipe, upvalue, worldSetting } from '../engine/game-figure.ts';
import { decimal, inSeconds } from '../engine/quantities.ts';
import { tunables } from '../engine/tunables.ts';

export const WEATHER_SETTINGS = ['never', 'rare', 'default', 'often', 'always', 'squall'] as const;

const WEATHER: Hook = { ...componentHook('weather', 'self.OnUpdate'), onClients: true };

export const snowTunables = tunables('snow', 'Snow and weather', {
  model: {
    label: 'Snow comes',
    default: 'even',
    options: ['even', 'weather'],
    help: 'Evenly all winter, or as in the game: in showers, and melting by the temperature.',
    setUp: true,
  },
  weather: {
    label: 'Showers',
    default: 'default',
    options: WEATHER_SETTINGS,
    help: 'The world setting "weather". It counts when snow comes with the game’s weather.',
    inGame: worldSetting('weather'),
  },
  precipitation: {
    label: 'Even snowfall',
    ...decimal(0.5, [0, 1]),
    help: 'How hard it snows all winter, when snow comes evenly.',
    setUp: true,
  },
  buildTime: {
    label: 'Time to full cover',
    ...inSeconds(300, [1, 2000]),
    help: 'From bare ground to full cover in the heaviest snowfall.',
    inGame: upvalue(WEATHER, 'SNOW_ACCUM_RATE', { value: (seconds) => 1 / seconds }),
  },
  meltTime: {
    label: 'Time to melt',
    ...inSeconds(120, [1, 2000]),
    help: 'From full cover to bare ground. With the game’s weather that is just above freezing, and warmth is quicker.',
    inGame: recipe('snow-melt', 'components/weather.lua', 'MIN_SNOW_MELT_RATE; SNOW_MELT_RATE', {
      value: (seconds) => [1 / seconds, 6 / seconds],
    }),
  },
  pinned: {
    label: 'Pin the snow level',
    default: false,
    help: 'Holds the level below, whatever the season.',
    setUp: true,
  },
  pinnedLevel: {
    label: 'Pinned level',
    ...decimal(1, [0, 1]),
    help: 'The snow level while it is pinned.',
    setUp: true,
  },
});
