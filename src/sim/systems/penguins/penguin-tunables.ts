import {
  componentHook,
  gameField,
  type Hook,
  recipe,
  secondsOf,
  settingWins,
  tuningKey,
  unreachable,
  upvalue,
} from '../../engine/game-figure.ts';
import { decimal, inDays, inSeconds, inUnits, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const PENGUIN_SPAWNER = componentHook('penguinspawner', 'spawner task');
const BIRDS: Hook = { script: 'prefabs/penguin.lua', after: 'prefab', names: ['penguin', 'mutated_penguin'] };
export const SETTING_WINS = settingWins('penguins');

export const penguinTunables = tunables(
  'penguins',
  'Penguins',
  {
    flockSize: {
      label: 'Birds per flock',
      ...wholeNumber(9, [1, 30]),
      help: 'How many land together. A colony is never sent more than this in all.',
      inGame: tuningKey('PENGUINS_FLOCK_SIZE', {
        warning: 'It also changes which colonies have room for another flock.',
      }),
    },
    maxColonies: {
      label: 'Most colonies',
      ...wholeNumber(5, [0, 60]),
      help: 'The game lets a world have one more than this.',
      inGame: tuningKey('PENGUINS_MAX_COLONIES', { warning: SETTING_WINS }),
    },
    maxColoniesBuffer: {
      label: 'Extra flocks allowed',
      ...wholeNumber(1, [0, 10]),
      help: 'All penguins together are capped at birds per flock × (most colonies + this).',
      inGame: tuningKey('PENGUINS_MAX_COLONIES_BUFFER', { warning: SETTING_WINS }),
    },
    spawnInterval: {
      label: 'Time between flocks',
      ...inSeconds(30, [0, 600]),
      help: 'At 0 no penguins come.',
      inGame: tuningKey('PENGUINS_SPAWN_INTERVAL', { warning: SETTING_WINS }),
    },
    colonySpacing: {
      label: 'Distance between colonies',
      ...inUnits(60, [0, 300]),
      help: 'No new colony starts nearer than this to another.',
      inGame: upvalue(PENGUIN_SPAWNER, '_spacing'),
    },
    structureDistance: {
      label: 'Distance from structures',
      ...inUnits(20, [0, 120]),
      help: 'No new colony starts this near a structure.',
      inGame: tuningKey('PENGUINS_MIN_DIST_FROM_STRUCTURES'),
    },
    landingSpacing: {
      label: 'Distance from the last landing',
      ...inUnits(40, [0, 300]),
      help: 'A player must be this far from every player’s last landing.',
      inGame: upvalue(PENGUIN_SPAWNER, 'MIN_SPAWN_DIST'),
    },
    tryPeriod: {
      label: 'Time between landing attempts',
      ...inSeconds(5, [1, 120]),
      help: 'For each player, the game tries this often to land a flock nearby.',
      inGame: upvalue(PENGUIN_SPAWNER, '_checktime', { warning: 'The first try after a load still comes at 5 s.' }),
    },
    lastDays: {
      label: 'Last days with no landings',
      ...wholeNumber(3, [0, 30], 'days'),
      help: 'No flock lands this near the end of winter.',
      inGame: unreachable('components/penguinspawner.lua', 'TryToSpawnFlockForPlayer'),
    },
    mutatedColonies: {
      label: 'Lunar colonies',
      default: true,
      help: 'A colony starts mutated on lunar ground, in a moonstorm, or at night while there is one.',
      inGame: tuningKey('SPAWN_MOON_PENGULLS', {
        warning:
          'It also decides whether dead penguins mutate. A world whose "penguins_moon" setting is not "default" overrides it.',
      }),
    },
    mutatedMajority: {
      label: 'Share that mutates a colony',
      ...decimal(0.5, [0, 1]),
      help: 'A colony counts as mutated when more of its birds than this are.',
      inGame: unreachable('components/penguinspawner.lua', 'UpdateColonyMutatedStatus'),
    },
    flockVariance: {
      label: 'Flock size varies by',
      ...decimal(3, [0, 10], '± birds'),
      help: 'Each flock is this much smaller or larger, at random.',
      inGame: unreachable('components/penguinspawner.lua', 'SpawnFlock'),
    },
    spareSpots: {
      label: 'Extra landing spots tried',
      ...wholeNumber(7, [0, 30]),
      help: 'Makes up for spots that fall in the water.',
      inGame: unreachable('components/penguinspawner.lua', 'SpawnFlock'),
    },
    scatter: {
      label: 'Birds land within',
      ...decimal(0.5, [0, 10], '± units'),
      help: 'On each axis, from the landing.',
      inGame: unreachable('components/penguinspawner.lua', 'SpawnFlock'),
    },
    arrivalTime: {
      label: 'A flock lands over',
      ...inSeconds(2, [0, 30]),
      help: 'Each bird comes at a random time within this.',
      inGame: unreachable('components/penguinspawner.lua', 'SpawnFlock'),
    },
    walkSpeed: {
      label: 'Walk speed',
      ...decimal(0.75, [0.1, 10], 'units/s'),
      help: 'To the rookery, and around it.',
      inGame: gameField(BIRDS, 'components.locomotor.walkspeed'),
    },
    starveTime: {
      label: 'Starts to starve after',
      ...inDays(12, [0.01, 100]),
      help: 'From its landing. A bird then loses health until it dies, and its colony gets no other.',
      inGame: tuningKey('PENGUIN_STARVE_TIME', { value: secondsOf }),
    },
    health: {
      label: 'Health',
      ...decimal(150, [1, 2000]),
      help: 'More lets a starving bird last longer.',
      inGame: tuningKey('PENGUIN_HEALTH', {
        warning: 'It also counts in fights, and catcoons pounce on any creature with no more health than this.',
      }),
    },
    mutatedHealth: {
      label: 'Health when mutated',
      ...decimal(100, [1, 2000]),
      help: 'More lets a starving mutated bird last longer.',
      inGame: tuningKey('MUTATED_PENGUIN_HEALTH', { warning: 'It also counts in fights.' }),
    },
    starveDamage: {
      label: 'Health lost while starving',
      ...decimal(50 / 120, [0, 20], '/s'),
      help: 'At 0 birds never die of hunger.',
      inGame: recipe('starve-damage', BIRDS.script, 'components.hunger:SetKillRate'),
    },
    potterRadius: {
      label: 'Wander radius',
      ...inUnits(5, [0.5, 30]),
      help: 'How far birds walk from their rookery by day. At dusk and in deep cold it is three fifths of this.',
    },
    pause: { label: 'Longest pause', ...inSeconds(8, [0.5, 60]), help: 'The rest between two walks.' },
  },
  { main: ['flockSize', 'maxColonies', 'spawnInterval', 'colonySpacing', 'structureDistance', 'walkSpeed'] },
);
