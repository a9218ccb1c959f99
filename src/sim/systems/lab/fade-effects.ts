import { CameraFade } from '../../effects/camera-fade.ts';
import { DespawnFader } from '../../effects/despawn-fader.ts';
import { Fader } from '../../effects/fader.ts';
import { GameCamera } from '../../effects/game-camera.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { shared } from '../../engine/callback.ts';
import type { Entity } from '../../engine/entity.ts';
import { DEATH } from '../../engine/names.ts';
import { amountArg, effect, luaCall, timeArg } from './effect.ts';

const group = 'Fades';

const SETTERS = {
  opacity(value: number, inst: Entity): void {
    inst.look.opacity = Math.min(1, value);
  },
  scale(value: number, inst: Entity): void {
    inst.look.scale = value;
  },
};

const LUA_SETTERS = {
  opacity: 'inst.AnimState:SetMultColour(1, 1, 1, value)',
  scale: 'inst.Transform:SetScale(value, value, value)',
};

export const FADE_EFFECTS = {
  spawnFade: effect({
    label: 'Spawn fade',
    group,
    args: { direction: { label: 'Direction', default: 'in', options: ['in', 'out'], help: 'Appear or disappear.' } },
    play: (subject, { direction }) => subject.getOrAdd(SpawnFader)[direction === 'in' ? 'fadeIn' : 'fadeOut'](),
    lua: ({ direction }) => luaCall('spawnfader', direction === 'in' ? 'FadeIn()' : 'FadeOut()'),
  }),
  cancelSpawnFade: effect({
    label: 'Cancel the spawn fade',
    group,
    args: {},
    play: (subject) => subject.getOrAdd(SpawnFader).cancel(),
    lua: () => luaCall('spawnfader', 'Cancel()'),
  }),
  death: effect({
    label: 'Death event',
    group,
    args: {},
    play(subject) {
      subject.pushEvent(DEATH);
      subject.world.outbox?.sendEvent(subject, DEATH);
    },
    lua: () => ['inst:PushEvent("death")'],
  }),
  despawnFade: effect({
    label: 'Despawn fade',
    group,
    args: {},
    play: (subject) => subject.getOrAdd(DespawnFader).fadeOut(),
    lua: () => luaCall('despawnfader', 'FadeOut()'),
  }),
  fader: effect({
    label: 'Fader',
    group,
    args: {
      channel: {
        label: 'It changes',
        default: 'opacity',
        options: ['opacity', 'scale'],
        help: 'What the values are written to.',
      },
      from: amountArg('From', 1, 3, 'The first value.'),
      to: amountArg('To', 0.2, 3, 'The last value.'),
      time: timeArg('Time', 1.5, 'How long it takes.'),
    },
    play: (subject, { channel, from, to, time }) =>
      subject.getOrAdd(Fader).fade(from, to, time, shared(SETTERS[channel])),
    lua: ({ channel, from, to, time }) =>
      luaCall('fader', `Fade(${from}, ${to}, ${time}, function(value, inst) ${LUA_SETTERS[channel]} end)`),
  }),
  stopFades: effect({
    label: 'Stop the fader',
    group,
    args: {},
    play: (subject) => subject.getOrAdd(Fader).stopAll(),
    lua: () => luaCall('fader', 'StopAll()'),
  }),
  cameraFade: effect({
    label: 'Camera fade',
    group,
    local: true,
    args: {
      camera: amountArg('Camera is this far', 10, 40, 'Along the ground, from the subject.'),
      range: amountArg('Width of the fade band', 25, 60, 'It goes from clear to solid across it.', 1),
      fadeToDist: amountArg('Clear within', 5, 30, 'It is fully faded this near the camera.'),
    },
    play(subject, { camera, range, fadeToDist }) {
      subject.world.root.getOrAdd(GameCamera).place({ x: camera, z: 0 }, 0);
      subject.getOrAdd(CameraFade).setUp(range, fadeToDist);
      subject.getOrAdd(CameraFade).enable(true);
    },
    lua: ({ range, fadeToDist }) => [
      ...luaCall('camerafade', `SetUp(${range}, ${fadeToDist})`),
      'inst.components.camerafade:Enable(true)',
    ],
  }),
  disableCameraFade: effect({
    label: 'Disable the camera fade',
    group,
    local: true,
    args: {
      instant: { label: 'At once', default: true, help: 'Off, it goes on following its target until alpha is 1.' },
    },
    play: (subject, { instant }) => subject.get(CameraFade)?.enable(false, instant),
    lua: ({ instant }) => luaCall('camerafade', `Enable(false, ${instant})`),
  }),
};
