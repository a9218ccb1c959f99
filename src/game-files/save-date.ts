import { clamp, sumOf } from '../sim/engine/maths.ts';
import { PHASES, type Season, SEASONS } from '../sim/engine/world-state.ts';
import { type BySeason, FIRST_MORNING, type WorldDate } from '../sim/world/dates.ts';
import { PRECIPITATIONS, type SavedHail, type SavedWeather } from '../sim/world/world-data.ts';
import { LuaTable } from './lua-table.ts';

const MOON_DAYS = 20;
const SEGMENTS_IN_A_DAY = 16;
/** What the game's clock has before it loads a save. */
const CLOCK_SEGMENTS = [10, 4, 2];

function wholeDays(days: number | undefined): number | undefined {
  return days === undefined ? undefined : Math.max(0, Math.ceil(days));
}

/** Day, dusk and night, if they fill a day. */
function readSegments(segs: LuaTable): number[] | undefined {
  const counts = PHASES.map((phase) => segs.number(phase) ?? 0);
  const areWhole = counts.every((each) => Number.isInteger(each) && each >= 0);
  return areWhole && sumOf(counts) === SEGMENTS_IN_A_DAY ? counts : undefined;
}

function bySeason<Value>(read: (season: Season) => Value | undefined): BySeason<Value> {
  return Object.fromEntries(SEASONS.map((season) => [season, read(season)]).filter(([, value]) => value !== undefined));
}

export function readDate(network: LuaTable, notes: string[]): WorldDate {
  const clock = network.table('clock');
  const seasons = network.table('seasons');
  const isUnplayed = !network.get('clock');
  if (isUnplayed) notes.push('It has no clock, so it starts as a new world.');
  const cycles = clock.number('cycles') ?? 0;
  const remainingTime = clock.number('remainingtimeinphase');
  return {
    cycles,
    season: SEASONS.find((season) => season === seasons.get('season')) ?? FIRST_MORNING.season,
    remainingDays: wholeDays(seasons.number('remainingdaysinseason')) ?? null,
    phase: PHASES.find((phase) => phase === clock.get('phase')) ?? FIRST_MORNING.phase,
    remainingTime: remainingTime === undefined ? null : Math.max(0, remainingTime),
    moonDay: clock.number('mooomphasecycle') ?? (cycles % MOON_DAYS) + 1,
    snow: clamp(network.table('weather').number('snowlevel') ?? 0, 0, 1),
    totalDays: wholeDays(seasons.number('totaldaysinseason')),
    elapsedDays: wholeDays(seasons.number('elapseddaysinseason')),
    segments: readSegments(clock.table('segs')) ?? CLOCK_SEGMENTS,
    isUnplayed,
    lengths: bySeason((season) => wholeDays(seasons.table('lengths').number(season))),
    drawnLengths: SEASONS.filter((season) => seasons.table('israndom').get(season) === true),
    ownSegments: bySeason((season) => readSegments(seasons.table('segs', season))),
  };
}

export function readWeather(network: LuaTable): SavedWeather | undefined {
  const weather = network.table('weather');
  const ceiling = weather.number('moistureceil');
  if (ceiling === undefined || !network.get('clock')) return undefined;
  return {
    age: network.table('worldtemperature').number('noisetime') ?? 0,
    falling: PRECIPITATIONS.find((kind) => kind === weather.get('preciptype')) ?? 'none',
    moisture: weather.number('moisture') ?? 0,
    floor: weather.number('moisturefloor') ?? 0,
    ceiling,
    peakRate: clamp(weather.number('peakprecipitationrate') ?? 1, 0, 1),
  };
}

export function readHail(weather: LuaTable): SavedHail {
  return {
    level: clamp(weather.number('lunarhaillevel') ?? 0, 0, 100),
    isFalling: weather.get('preciptype') === 'lunarhail',
  };
}
