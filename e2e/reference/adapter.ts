// Translates the traces' names to the simulation's. It holds no behaviour, and refuses any name that it does not know.

import { Bloomer } from '../../src/sim/effects/bloomer.ts';
import { CameraFade } from '../../src/sim/effects/camera-fade.ts';
import { ColourAdder } from '../../src/sim/effects/colour-adder.ts';
import { ColourTweener } from '../../src/sim/effects/colour-tweener.ts';
import { DespawnFader } from '../../src/sim/effects/despawn-fader.ts';
import { Fader } from '../../src/sim/effects/fader.ts';
import { GameCamera } from '../../src/sim/effects/game-camera.ts';
import { Highlight } from '../../src/sim/effects/highlight.ts';
import { LightTweener } from '../../src/sim/effects/light-tweener.ts';
import { SizeTweener } from '../../src/sim/effects/size-tweener.ts';
import { SpawnFader } from '../../src/sim/effects/spawn-fader.ts';
import { whiteLight } from '../../src/sim/engine/look.ts';
import { ORIGIN } from '../../src/sim/engine/maths.ts';
import { CirclingBuzzard } from '../../src/sim/systems/buzzards/circling-buzzard.ts';
import { spawnLunarShadow, spawnShadow } from '../../src/sim/systems/buzzards/shadows.ts';
import { PenguinIce, spawnPenguinIce } from '../../src/sim/systems/ice/penguin-ice.ts';
import { SlipperyFeetTarget } from '../../src/sim/systems/ice/slippery-feet-target.ts';
import { bareWorld } from '../../src/sim/testing.ts';

const GAME_SIDE = { 'shadows.showWhen': 'daylight-outside-winter', 'highlight.flashEnding': 'hold' };

const KINDS = [
  Bloomer,
  CameraFade,
  ColourAdder,
  ColourTweener,
  DespawnFader,
  Fader,
  Highlight,
  LightTweener,
  SizeTweener,
  SpawnFader,
];
const COMPONENTS = Object.fromEntries(KINDS.map((kind) => [kind.id, kind]));

const PREFABS = {
  circlingbuzzard: (world) => spawnShadow(world, ORIGIN).inst,
  circlingbuzzard_lunar: (world) => spawnLunarShadow(world.players[0]).inst,
  penguin_ice: (world) => spawnPenguinIce(world, ORIGIN).inst,
};

export const SYSTEMS = [...Object.keys(COMPONENTS), ...Object.keys(PREFABS)];

const CALLS = {
  remove: (entity) => entity.remove(),
  setPosition: (entity, x, y, z) => entity.setPosition({ x, z }, y),
  killShadow: (entity) => entity.get(CirclingBuzzard).killShadow(),
  queueRemove: (entity) => entity.get(PenguinIce).queueRemove(),
  setNight: ({ world }, value) => world.setState('isnight', value),
  setWinter: ({ world }, value) => world.setState('iswinter', value),
  setSnowLevel: ({ world }, value) => world.setState('snowlevel', value),
  place: (root, x, _y, z, heading) => root.getOrAdd(GameCamera).place({ x, z }, heading),
  symbolOffset: (root, x, y) => root.getOrAdd(GameCamera).pinSymbolOffset(x, y),
};

const CHANNELS = {
  alpha: ({ look }) => look.alpha,
  multColour: ({ look }) => look.multColour,
  addColour: ({ look }) => look.addColour,
  highlightColour: ({ look }) => look.highlightColour,
  hasHighlight: (entity) => entity.get(Highlight) !== undefined,
  bloom: ({ look }) => look.bloom,
  scale: ({ look }) => look.scale,
  light: ({ light }) => light.values,
  noclick: (entity) => entity.hasTag('NOCLICK'),
  erosion: (entity) => entity.get(PenguinIce).ice.look.erosion,
  slippery: (entity) => entity.get(SlipperyFeetTarget).isSlipperyAtPosition(entity.x, 0, entity.z),
};

/** Events of the engine and the network, which the traces do not log. */
const UNLOGGED = /^onremove$|dirty$/;

export function known(table, name, what) {
  if (!Object.hasOwn(table, name)) throw new Error(`The adapter does not know the ${what} "${name}".`);
  return table[name];
}

export class Adapter {
  world = bareWorld(GAME_SIDE);
  entities = {};
  events = [];
  fades = new Map();

  constructor({ world: start = {}, entities }) {
    const { world } = this;
    for (const [key, value] of Object.entries(start)) {
      world.setState(
        known({ night: 'isnight', winter: 'iswinter', snowLevel: 'snowlevel' }, key, 'world state'),
        value,
      );
    }
    world.players.push(world.spawn('player'));
    for (const [name, { prefab }] of Object.entries(entities)) {
      this.entities[name] = prefab ? known(PREFABS, prefab, 'prefab')(world) : world.spawn('plain');
    }
    for (const [name, { components = [], position, highlightChildren = [] }] of Object.entries(entities)) {
      const entity = Object.assign(this.entities[name], { name, light: whiteLight() });
      if (position) CALLS.setPosition(entity, ...position);
      for (const component of components) entity.getOrAdd(known(COMPONENTS, component, 'component'));
      entity.highlightChildren = highlightChildren.map((child) => this.entities[child]);
    }
    this.observer = { onEvent: (entity, event) => entity.name && !UNLOGGED.test(event) && this.log(entity, event) };
  }

  log(entity, event) {
    this.events.push([this.world.tick, entity.name, event]);
  }

  call(who, call, ...written) {
    const entity = who === 'world' || who === 'camera' ? this.world.root : known(this.entities, who, 'entity');
    const args = written.map((arg) =>
      typeof arg === 'string' && arg.startsWith('@') ? this.entities[arg.slice(1)] : (arg ?? undefined),
    );
    const [name, method] = call.split('.');
    this.world.observer = this.observer;
    if (!method) return known(CALLS, name, 'call')(entity, ...args);
    const component = entity.getOrAdd(known(COMPONENTS, name, 'component'));
    if (typeof component[method] !== 'function') throw new Error(`The adapter does not know the call "${call}".`);
    component[method](...this.withCallbacks(entity, call, args));
  }

  withCallbacks(entity, call, args) {
    const callback = (inst) => this.log(inst, 'callback');
    if (call === 'lighttweener.startTween') return [entity.light, ...args, callback];
    if (call.endsWith('.startTween')) return [args[0], args[1], callback, args[2]];
    if (call !== 'fader.fade') return args;
    const setter = (value, inst, id) => this.fades.set(`${inst.name}.fade:${id}`, value);
    return [...args.slice(0, 3), setter, (inst, _, id) => this.log(inst, `callback:${id}`), args[3]];
  }

  read(path) {
    const [who, channel] = path.split('.');
    const entity = known(this.entities, who, 'entity');
    if (channel === 'exists') return entity.valid;
    if (!entity.valid) return null;
    return channel.startsWith('fade:') ? (this.fades.get(path) ?? null) : known(CHANNELS, channel, 'channel')(entity);
  }
}
