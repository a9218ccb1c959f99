import type { Action, Command, Thing } from '../sim/commands.ts';
import type { Place } from '../sim/engine/command.ts';
import { SECONDS_PER_DAY, TICKS_PER_SECOND } from '../sim/engine/time.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { BUZZARD } from '../sim/systems/buzzards/buzzard-flocks.ts';
import type { GroupId } from '../sim/tuning.ts';
import type { View } from './scenario.ts';

export interface PresetDefinition {
  readonly label: string;
  readonly help: string;
  readonly tunables: Changes;
  readonly commands?: readonly Command[];
  readonly view?: View;
  /** Where it opens, if nothing happens until then. */
  readonly tick?: number;
  /** The tunables that come first in the control panel. */
  readonly folder?: GroupId;
  /** The stretch of time in which it plays out. Left out, that is a year. */
  readonly days?: number;
  /** The ids of what moves in it. Left out, that is everything. */
  readonly charts?: readonly string[];
  /** The tools that are in view. */
  readonly tools?: readonly string[];
  /** Stands in on a saved world for what a generated island has by its portal. */
  readonly onSave?: readonly Command[];
  /** Where to look on a saved world, if the scene leaves its portal bare. */
  readonly viewOnSave?: View;
}

const stage = (x: number, z: number): Place => ({ x, z, from: 'stage' });
export const at = (seconds: number, action: Action): Command => ({
  tick: Math.round(seconds * TICKS_PER_SECOND),
  ...action,
});
const place = (thing: Thing, x: number, z: number): Command => at(0, { type: 'place', thing, at: stage(x, z) });
const repeat = (times: number, make: (index: number) => Command[]): Command[] =>
  Array.from({ length: times }, (_, i) => make(i)).flat();

function runner(...points: Place[]): Command[] {
  return [
    at(0, { type: 'addPlayer', player: 'Runner', at: points[0], behaviour: 'stand' }),
    at(0, { type: 'routePlayer', player: 'Runner', points }),
  ];
}

export const STAGE_VIEW: View = { ...stage(1, 3), span: 36 };
export const MAP_VIEW: View = { x: 0, z: 0, span: 0 };

const WINTER = { 'start.season': 'winter', 'start.snow': 0.35 };
const NO_PLAYERS = { 'players.wanderers': 0, 'players.coastWalkers': 0 };
const CLEAR_SKY = { 'migration.flocks': 0, 'storms.enabled': false, 'island.buzzardSpawners': 0 };
const QUIET = { ...CLEAR_SKY, 'island.hives': 0 };
const EMPTY = { ...QUIET, ...NO_PLAYERS };
/** In days of the usual length. */
const MINUTE = 1 / 8;
/** A rift opens after 5 days, and hail begins 10 later. Its first birds join flocks a minute and a half into that. */
const FIRST_FLOCKS = (15 * SECONDS_PER_DAY + 80) * TICKS_PER_SECOND;
const A_COLONY = [place('colony', -9, 3)];

export const MAP_PRESETS: Record<string, PresetDefinition> = {
  default: {
    label: 'First look',
    folder: 'honey',
    help: 'A winter morning with every system running. Drag a slider, and see what follows above it.',
    tunables: WINTER,
    viewOnSave: MAP_VIEW,
  },
  game: {
    label: 'Game rules',
    folder: 'shadows',
    help: 'The same morning by the game’s own rules: real weather, no shadows in winter, flashes that cut off, and sleep far from players.',
    tunables: {
      ...WINTER,
      'shadows.showWhen': 'daylight-outside-winter',
      'highlight.flashEnding': 'hold',
      'sleep.enabled': true,
      'snow.model': 'weather',
    },
    viewOnSave: MAP_VIEW,
  },
  rifts: {
    label: 'Rifts and flocks',
    tools: ['rift', 'sendFlock', 'addPlayer'],
    folder: 'migration',
    days: 25,
    charts: ['timeShadowed', 'flockDays', 'flockBirds', 'flockMoves'],
    help: 'Migration as in the game. A rift opens, its hail turns the spawners’ buzzards into flocks, and they die when it closes.',
    tunables: {
      'migration.source': 'hail',
      'migration.flocks': 0,
      'rifts.enabled': true,
      'storms.enabled': false,
      'island.hives': 0,
    },
    view: MAP_VIEW,
    tick: FIRST_FLOCKS,
  },
  migration: {
    label: 'Migration',
    tools: ['releaseFlock', 'sendFlock', 'addPlayer'],
    folder: 'migration',
    days: 5,
    charts: ['flockMoves', 'timeShadowed'],
    help: 'Flocks that are simply there. They plan five regions ahead, and follow players whom they meet. Speed up time to see them move.',
    tunables: { 'migration.flocks': 8, 'storms.enabled': false },
    view: MAP_VIEW,
  },
  buzzards: {
    label: 'Shadows',
    tools: ['shadow', 'releaseFlock'],
    folder: 'shadows',
    days: 2 * MINUTE,
    charts: ['timeShadowed'],
    onSave: repeat(5, () => [place('shadow', 8, -6)]),
    help: 'Ordinary shadows circle their spawner, and a lunar flock circles the player.',
    tunables: {
      ...WINTER,
      'island.hives': 0,
      'island.colonyBirds': 0,
      'players.coastWalkers': 0,
      'shadows.perSpawner': 5,
    },
    commands: [at(0, { type: 'releaseFlock', species: BUZZARD, at: stage(0, -4) })],
    view: { ...stage(2, 0), span: 46 },
  },
  penguins: {
    label: 'Penguins',
    tools: ['colony', 'structure', 'wall'],
    folder: 'penguins',
    days: 15,
    charts: ['penguinsMet', 'birds', 'colonies', 'iceDays'],
    help: 'One player walks the coast from the first day of winter, and flocks land nearby.',
    tunables: { ...WINTER, ...QUIET, 'players.wanderers': 0, 'island.colonyBirds': 0 },
    view: { ...stage(0, 0), span: 130, follow: 2, overlays: ['search'] },
  },
  ice: {
    label: 'Ice',
    tools: ['colony', 'route', 'calendar'],
    folder: 'ice',
    days: MINUTE,
    charts: ['slips', 'snow', 'iceDays'],
    onSave: A_COLONY,
    help: 'A runner crosses the ice until it slips. Twice the snow goes, and the ice erodes.',
    tunables: { ...WINTER, ...EMPTY, 'snow.precipitation': 0 },
    commands: [
      ...runner(stage(-19, 3), stage(1, 4), stage(-9, -5), stage(-9, 10)),
      ...repeat(2, (i) => [
        at(12 + 30 * i, { type: 'setSnow', level: 0 }),
        at(19 + 30 * i, { type: 'setSnow', level: 0.35 }),
      ]),
    ],
    view: { ...stage(-9, 3), span: 26 },
  },
  honey: {
    label: 'Honey',
    tools: ['queen', 'honey', 'route'],
    folder: 'honey',
    days: 2 * MINUTE,
    charts: ['timeSlowed', 'honeyArea'],
    onSave: [place('queen', 11, 1)],
    help: 'A queen who only roams, to study her trail. She drips more the faster she flies, and a runner bogs down in it.',
    tunables: { ...CLEAR_SKY, ...NO_PLAYERS, 'queen.roamRadius': 8 },
    commands: [
      ...runner(stage(1, 6), stage(20, 5), stage(20, -3), stage(2, -1)),
      at(0, {
        type: 'paintHoney',
        points: [stage(5, 5.8), stage(6.6, 5.6), stage(8.2, 5.8)],
        radius: 1.3,
        duration: 120,
      }),
    ],
    view: { ...stage(11, 1), span: 22 },
  },
  fight: {
    label: 'Queen and honey',
    tools: ['fight', 'honey', 'route'],
    folder: 'honey',
    days: 2 * MINUTE,
    charts: ['timeSlowed', 'fightSlowedShare', 'honeyArea'],
    onSave: [place('hive', 12, 1)],
    help: 'The bee queen’s fight, as in the game. She chases, drops honey on the player with each attack, and dashes away when struck.',
    tunables: { ...CLEAR_SKY, ...NO_PLAYERS, 'queen.behaviour': 'fights', 'queen.atHives': false },
    commands: [
      at(0, { type: 'addPlayer', player: 'Fighter', at: stage(4, 0), behaviour: 'stand' }),
      at(0, { type: 'fightQueen', player: 'Fighter' }),
    ],
    view: { ...stage(8, 0), span: 24, follow: 3 },
  },
  moonstorms: {
    label: 'Moonstorms',
    tools: ['growStorm', 'paintStorm', 'route'],
    folder: 'storms',
    days: 10,
    charts: ['stormExposure', 'stormMoves'],
    help: 'A storm over the portal slows a runner and mutates a new colony. After four days it may move on.',
    tunables: { ...WINTER, ...EMPTY, 'island.colonyBirds': 0 },
    commands: [
      at(0, { type: 'growStorm', at: stage(0, -8) }),
      place('colony', -9, -4),
      ...runner(stage(6, -8), stage(6, -160)),
    ],
    view: { ...stage(0, -70), span: 330 },
  },
  fades: {
    label: 'Fades',
    tools: ['addPlayer', 'removePlayer'],
    folder: 'fades',
    days: 0.6 * MINUTE,
    charts: [],
    help: 'Players join and leave by turns.',
    tunables: EMPTY,
    commands: repeat(40, (i) => [
      at(0.3 + i * 0.8, {
        type: 'addPlayer',
        player: `Guest ${i + 1}`,
        at: stage((i % 5) * 3.5 - 7, 2),
        behaviour: 'stand',
      }),
      at(2.8 + i * 0.8, { type: 'removePlayer', player: `Guest ${i + 1}` }),
    ]),
    view: { ...stage(0, -1), span: 16 },
  },
  camera: {
    label: 'Camera fade',
    tools: ['tree', 'lantern', 'route'],
    folder: 'cameraFade',
    days: MINUTE / 2,
    charts: [],
    help: 'Trees and lanterns thin out between the game’s camera and the player.',
    tunables: { ...EMPTY, 'start.phase': 'dusk' },
    commands: [
      ...runner(stage(-14, -10), stage(6, -11)),
      ...repeat(8, (i) => [place('tree', i * 5 - 17.5, (i % 3) * 4 + 1)]),
      ...repeat(4, (i) => [place('lantern', i * 8 - 13, -6)]),
    ],
    view: { ...stage(2, -1), span: 42, overlays: ['camera'] },
  },
  lights: {
    label: 'Lights',
    tools: ['lantern', 'structure', 'calendar'],
    folder: 'lights',
    days: MINUTE / 2,
    charts: [],
    help: 'Night falls, and light tweens bring up the lanterns and a camp fire.',
    tunables: { ...EMPTY, 'players.wanderers': 2, 'start.phase': 'dusk' },
    commands: [place('structure', -10, 3), place('lantern', 12, 6), at(1, { type: 'setPhase', phase: 'night' })],
  },
  electrocution: {
    label: 'Electrocution',
    tools: ['lightning', 'colony', 'addPlayer'],
    folder: 'shock',
    days: 2 * MINUTE,
    charts: ['shocks'],
    onSave: A_COLONY,
    help: 'An electric attack hits a penguin every five seconds, and forks through the colony.',
    tunables: { ...WINTER, ...EMPTY, 'island.colonyBirds': 14 },
    commands: repeat(24, (i) => [at(1 + i * 5, { type: 'lightning', at: stage(-9, 3) })]),
    view: { ...stage(-9, 2), span: 19 },
  },
  supernova: {
    label: 'Supernova',
    tools: ['supernova', 'blocker', 'arena'],
    folder: 'supernova',
    days: MINUTE / 2,
    charts: [],
    help: 'Blockers flicker while the source burns. Once the arena is raised, the far one inside it joins in.',
    tunables: { ...EMPTY, 'start.phase': 'dusk', 'supernova.reach': 14 },
    commands: [
      place('supernova', -7, 0),
      ...[
        [-12, 5],
        [-4, 7],
        [3, 3],
        [13, -3],
      ].map(([x, z]) => place('blocker', x, z)),
      at(0, { type: 'setArena', at: stage(0, -1), raised: false }),
      at(4, { type: 'setArena', at: stage(0, -1), raised: true }),
    ],
    view: { ...stage(0, 0), span: 38 },
  },
  client: {
    label: 'Client',
    folder: 'client',
    days: MINUTE,
    help: 'The first look, beside what a player sees over half a second of latency.',
    tunables: { ...WINTER, 'client.enabled': true, 'client.latency': 0.5 },
    viewOnSave: { ...STAGE_VIEW, follow: 2 },
  },
};
