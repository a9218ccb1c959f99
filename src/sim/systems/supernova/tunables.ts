import { recipe } from '../../engine/game-figure.ts';
import { square } from '../../engine/maths.ts';
import { decimal, inSeconds, inUnits } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const supernovaTunables = tunables(
  'supernova',
  'Supernova',
  {
    flickerBase: {
      label: 'Least flicker',
      ...decimal(0.15, [0, 1]),
      help: 'The white that a blocker always adds.',
      inGame: recipe('flicker', 'components/lunarsupernovablocker.lua', 'UpdateFlicker'),
    },
    flickerRange: {
      label: 'Extra flicker',
      ...decimal(0.1, [0, 1]),
      help: 'The most white added on top, at random.',
      inGame: recipe('flicker', 'components/lunarsupernovablocker.lua', 'UpdateFlicker'),
    },
    reach: {
      label: 'Reach without an arena',
      ...inUnits(24, [1, 80]),
      help: 'A blocker drops a source that is further off.',
      inGame: recipe('supernova-reach', 'prefabs/wagboss_util.lua', 'SupernovaNoArenaRange; SupernovaNoArenaRangeSq', {
        value: (reach) => [reach, square(reach)],
        warning: 'It is also the reach of the attack itself, outside its arena.',
      }),
    },
    arenaRadius: {
      label: 'Arena radius',
      ...inUnits(16, [2, 60]),
      help: 'Inside a raised arena, only sources in it count, however far.',
    },
    burnTime: { label: 'Burns for', ...inSeconds(6, [0.1, 60]), help: 'How long a source burns at a time.' },
    restTime: { label: 'Rests for', ...inSeconds(2, [0.1, 60]), help: 'The pause between two burns.' },
    flareTime: {
      label: 'Flares up in',
      ...inSeconds(0.5, [0, 5]),
      help: 'How long its light takes to swell and to die.',
    },
    scanPeriod: {
      label: 'Looks for blockers every',
      ...inSeconds(0.5, [0.1, 10]),
      help: 'How soon a burning source notices a new blocker.',
    },
  },
  { main: ['reach', 'flickerBase', 'flickerRange', 'arenaRadius'] },
);
