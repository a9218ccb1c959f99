import { LampCeiling, Skull, TreePine } from 'lucide';
import { THINGS, type Action } from '../sim/commands.ts';
import { GameCamera } from '../sim/effects/game-camera.ts';
import { Entity } from '../sim/engine/entity.ts';
import { World } from '../sim/engine/world.ts';
import type { MetricId } from '../sim/metrics.ts';
import type { DeclaredSystem } from '../sim/systems.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';
import { aroundAny, guidesFor, type Guide } from './guide.ts';
import type { Overlay } from './overlay.ts';
import type { PrefabView, FocusFinder, SystemView } from './system-view.ts';
import { buzzardView } from './systems/buzzards.ts';
import { electrocutionView } from './systems/electrocution.ts';
import { CAMERA_OVERLAY } from './systems/game-camera.ts';
import { honeyView } from './systems/honey/view.ts';
import { iceView } from './systems/ice.ts';
import { mapView } from './systems/map.ts';
import { migrationView } from './systems/migration/view.ts';
import { moonstormView } from './systems/moonstorms.ts';
import { penguinView } from './systems/penguins/view.ts';
import { playerView } from './systems/players.ts';
import { riftView } from './systems/rifts.ts';
import { supernovaView } from './systems/supernova.ts';
import { calendarView } from './systems/weather.ts';
import { placing, placingOnLand, pointing, type Tool } from './tool.ts';

const NOTHING_TO_SHOW = { prefabs: {}, commands: {} };
const AROUND_CAMERA: Guide = { around: (world) => [world.root.get(GameCamera)?.position ?? []].flat() };

/** Every system's view. Those that draw with a function do so in this order, lowest first. */
export const SYSTEM_VIEWS: { readonly [Id in DeclaredSystem['id']]: SystemView<Id> } = {
  map: mapView,
  penguins: penguinView,
  ice: iceView,
  honey: honeyView,
  buzzards: buzzardView,
  moonstorms: moonstormView,
  players: playerView,
  rifts: riftView,
  migration: migrationView,
  supernova: supernovaView,
  electrocution: electrocutionView,
  lights: {
    prefabs: { hand_lantern: { picture: { size: 0.85 } } },
    commands: {},
    guides: { 'lights.radius': aroundAny('player', 'structure', 'floating_lantern') },
  },
  props: {
    prefabs: {
      tall_tree: { picture: { size: 11, shadow: 0.5 }, tunables: ['cameraFade', 'camera'] },
      floating_lantern: {
        picture: { size: 2.4, shadow: 0.4, floats: true },
        tunables: ['lanterns', 'lights', 'camera'],
      },
    },
    guides: guidesFor('lanterns', ['range', 'fadeToDist'], AROUND_CAMERA),
    tools: { tree: placingOnLand('tree', TreePine), lantern: placing('lantern', LampCeiling) },
    commands: {},
  },
  calendar: calendarView,
  creatures: {
    prefabs: {},
    commands: { kill: () => 'Kill a creature' },
    tools: {
      kill: pointing('kill', { label: 'Kill a creature', hint: 'Click a penguin or a bee queen.', icon: Skull }),
    },
    guides: {
      'creatures.playerRadius': aroundAny('player'),
      'creatures.penguinRadius': aroundAny('penguin'),
      'creatures.queenRadius': aroundAny('beequeen'),
      'creatures.pickRadius': aroundAny('penguin', 'beequeen'),
    },
  },
  lab: { prefabs: {}, commands: { effect: ({ effect }) => EFFECTS[effect].label } },
  effects: {
    ...NOTHING_TO_SHOW,
    overlays: { camera: CAMERA_OVERLAY },
    guides: {
      ...guidesFor('cameraFade', ['range', 'fadeToDist'], AROUND_CAMERA),
      'cameraFade.reach': aroundAny('player'),
    },
  },
  client: NOTHING_TO_SHOW,
};

const views = Object.values(SYSTEM_VIEWS);
const descriptions = Object.assign({}, ...views.map(({ commands }) => commands));

export const PREFAB_VIEWS: ReadonlyMap<string, PrefabView> = new Map(
  views.flatMap(({ prefabs }) => Object.entries<PrefabView>(prefabs)),
);

export const GUIDES: ReadonlyMap<string, Guide> = new Map(views.flatMap(({ guides = {} }) => Object.entries(guides)));

export const TOOLS: ReadonlyMap<string, Tool> = new Map(views.flatMap(({ tools = {} }) => Object.entries(tools)));

export const OVERLAYS: ReadonlyMap<string, Overlay> = new Map(
  views.flatMap(({ overlays = {} }) => Object.entries(overlays)),
);

const focus: Partial<Record<MetricId, FocusFinder>> = Object.assign({}, ...views.map((view) => view.focus));

export function focusOf(metric: MetricId, world: World): Entity | undefined {
  return focus[metric]?.(world);
}

export function describeAction(action: Action): string {
  return action.type === 'place' ? `Place a ${THINGS[action.thing].noun}` : descriptions[action.type](action);
}
