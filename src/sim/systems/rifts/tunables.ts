import {
  componentHook,
  limit,
  OUTLIVES_THE_MOD,
  recipe,
  secondsOf,
  settingWins,
  tuningKey,
  unreachable,
  upvalue,
  worldSetting,
} from '../../engine/game-figure.ts';
import { decimal, inDays, inSeconds, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';
import { type Changes, Tuning } from '../../engine/tuning.ts';
import { BUZZARD_MANAGER, migrationTunables } from '../migration/tunables.ts';

const WAVE_SPAWNER = componentHook('lunarthrall_plantspawner', 'self.LongUpdate');

/** The game adds this to the wait for each wave. */
export const WAVE_LAG = 4;

const WAVES_IN_ORDER = limit(
  'The game crashes if the fewest waves are above the most.',
  (own) => own.minWaves <= own.maxWaves,
);
const WAVES_KEEP_APART = limit(
  'In the game, waves cancel one another unless each comes within its period. Lengthen the period, or shorten the wait.',
  (own) => secondsOf(own.wavePeriod) > 1.5 * own.waveDelay + WAVE_LAG,
);
const WAVES = recipe('rift-waves', WAVE_SPAWNER.script, 'OnLunarRiftMaxSize', {
  limits: [WAVES_IN_ORDER],
  warning: 'Each wave also plants brightshades.',
});

export const riftTunables = tunables(
  'rifts',
  'Lunar rifts',
  {
    enabled: {
      label: 'Rifts are on',
      default: false,
      help: 'In the game a quest or a world setting turns them on. They count when flocks come from hail.',
      inGame: unreachable('tuning.lua', 'SPAWN_RIFTS', `${OUTLIVES_THE_MOD}. Use the world setting "rifts_enabled"`),
      setUp: true,
    },
    opening: {
      label: 'New rifts open',
      default: true,
      help: 'Off is the world setting "rifts_frequency" at "never".',
      inGame: worldSetting('rifts_frequency'),
    },
    spawnDelay: {
      label: 'Time between rifts',
      ...inDays(5, [0, 50]),
      help: 'From rifts being turned on, or one closing, until the next opens.',
      inGame: tuningKey('RIFTS_SPAWNDELAY', {
        value: secondsOf,
        warning: `It also times the caves’ shadow rifts. ${settingWins('rifts_frequency')}`,
      }),
    },
    stageTime: {
      label: 'A rift grows after',
      ...inDays(4, [0, 30]),
      help: 'It grows twice before its waves begin. More keeps it open longer, and flocks alive.',
      inGame: tuningKey('RIFT_LUNAR1_STAGEUP_BASE_TIME', {
        value: secondsOf,
        warning: 'It also paces the spread of the rift’s ground and crystals.',
      }),
    },
    stageVariance: {
      label: 'Random extra time to grow',
      ...inDays(1, [0, 10]),
      help: 'Up to this much is added to each of the two stages.',
      inGame: tuningKey('RIFT_LUNAR1_STAGEUP_RANDOM_TIME', { value: secondsOf }),
    },
    minWaves: {
      label: 'Fewest waves',
      ...wholeNumber(4, [1, 20]),
      help: 'A grown rift closes after its last wave.',
      inGame: WAVES,
    },
    maxWaves: {
      label: 'Most waves',
      ...wholeNumber(6, [1, 20]),
      help: 'A grown rift closes after its last wave.',
      inGame: WAVES,
    },
    wavePeriod: {
      label: 'Time for each wave',
      ...inDays(2, [0.01, 10]),
      help: 'A grown rift has one wave in each such period.',
      inGame: upvalue(WAVE_SPAWNER, 'PERIODIC_TIME', { value: secondsOf, limits: [WAVES_KEEP_APART] }),
    },
    waveDelay: {
      label: 'Wait for a wave',
      ...inSeconds(240, [0, 1200]),
      help: 'A wave comes from half to one and a half times this long into its period.',
      inGame: upvalue(WAVE_SPAWNER, 'TIME_UNIT', { limits: [WAVES_KEEP_APART] }),
    },
    deathPeriod: {
      label: 'With no rift, a bird dies every',
      ...inSeconds(3, [0.1, 600]),
      help: 'More lets flocks outlast their rift.',
      inGame: upvalue(BUZZARD_MANAGER, 'UPDATE_DROP_BUZZARD_SECONDS'),
    },
  },
  { main: ['enabled', 'spawnDelay'], pairs: [['minWaves', 'maxWaves']] },
);

export const hailTunables = tunables(
  'hail',
  'Lunar hail',
  {
    enabled: {
      label: 'Hail falls',
      default: true,
      help: 'Off is the world setting "lunarhail_frequency" at "never".',
      inGame: worldSetting('lunarhail_frequency'),
    },
    cooldown: {
      label: 'Time between hails',
      ...inDays(10, [0.002, 50]),
      help: 'Only time with a rift open counts. Each hail turns the spawners’ birds into flocks.',
      inGame: tuningKey('LUNARHAIL_EVENT_COOLDOWN', { value: secondsOf, warning: settingWins('lunarhail_frequency') }),
    },
    duration: {
      label: 'Hail lasts',
      ...inSeconds(90, [1, 900]),
      help: 'Its level falls from 100 to 0 in this time.',
      inGame: tuningKey('LUNARHAIL_EVENT_TIME', { warning: 'It also times the fall of dead birds around players.' }),
    },
    killLevel: {
      label: 'Buzzards fall at level',
      ...decimal(20, [0, 100]),
      help: 'A spawner loses its birds when the hail’s level has fallen to this. More makes that sooner.',
      inGame: tuningKey('BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_BASE'),
    },
    killVariance: {
      label: 'Random extra level',
      ...decimal(15, [0, 100]),
      help: 'Each spawner adds up to this much to the level at which its birds fall.',
      inGame: tuningKey('BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_VAR'),
    },
    enterDelay: {
      label: 'A fallen buzzard lies for',
      ...inSeconds(10, [0, 300]),
      help: 'At the least. It then takes some 20 s more to mutate and join a flock.',
      inGame: unreachable('prefabs/buzzardspawner.lua', 'OnLunarHailLevel'),
    },
  },
  { main: ['cooldown'] },
);

/** What keeps hail from making flocks, in words that follow "as", and the values that would turn rifts and hail on. */
export function obstacleToFlocks(tuning: Tuning, spawners: number): { reason: string; values?: Changes } | null {
  if (spawners === 0) return { reason: 'this world has no buzzard spawners' };
  if (!tuning.read(migrationTunables).enabled) return { reason: 'crystal-crested buzzards are switched off' };
  const switches = [
    {
      id: 'rifts.enabled',
      isOn: tuning.read(riftTunables).enabled,
      reason: 'rifts are off, and hail needs an open rift',
    },
    { id: 'rifts.opening', isOn: tuning.read(riftTunables).opening, reason: 'rifts are set never to open' },
    { id: 'hail.enabled', isOn: tuning.read(hailTunables).enabled, reason: 'hail is set never to fall' },
  ];
  const off = switches.filter(({ isOn }) => !isOn);
  return off.length > 0 ? { reason: off[0].reason, values: Object.fromEntries(off.map(({ id }) => [id, true])) } : null;
}
