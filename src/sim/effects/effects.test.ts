// What the documents list and the game's traces do not cover.

import { describe, expect, test } from 'vitest';
import { whiteLight } from '../engine/look.ts';
import { bareWorld, loggedDuring, record, step, ticksUntil, trace } from '../testing.ts';
import { Bloomer } from './bloomer.ts';
import { CameraFade } from './camera-fade.ts';
import { ColourAdder } from './colour-adder.ts';
import { ColourTweener } from './colour-tweener.ts';
import { DespawnFader } from './despawn-fader.ts';
import { Fader } from './fader.ts';
import { GameCamera } from './game-camera.ts';
import { Highlight } from './highlight.ts';
import { LightTweener } from './light-tweener.ts';
import { SizeTweener } from './size-tweener.ts';
import { SpawnFader } from './spawn-fader.ts';
import { TweenRows } from './tween-rows.ts';

const thing = (changes) => bareWorld(changes).spawn('thing');

describe('fades', () => {
  test('a death cancels a spawn fade', () => {
    const inst = thing();
    const done = record(inst, 'spawnfaderin');
    inst.add(SpawnFader).fadeIn();
    inst.pushEvent('death');
    expect([inst.look.alpha, inst.hasTag('NOCLICK'), done.length]).toEqual([1, false, 1]);
  });

  test('a despawning entity is not saved', () => {
    const inst = thing();
    inst.add(DespawnFader).fadeOut();
    expect(inst.persists).toBe(false);
  });
});

describe('the fader', () => {
  test('never gives out an id twice, nor one that is in use', () => {
    const fader = thing().getOrAdd(Fader);
    const start = (id) => fader.fade(0, 1, 0.1, () => {}, undefined, id);
    const ids = [start(), start(2), start()];
    step(fader.world, 5);
    expect([fader.numVals, fader.updating, ...ids, start()]).toEqual([0, false, 1, 2, 3, 4]);
  });

  test('stopAll jumps each fade to its end, and keeps a fade that a callback adds', () => {
    const [fader, log] = [thing().getOrAdd(Fader), []];
    const note = (value) => log.push(value);
    fader.fade(0, 1, 5, note, (_, value) => (note(`end ${value}`), fader.fade(7, 7, 0, note)));
    fader.fade(0, 2, 5, note);
    fader.stopAll();
    step(fader.world, 2);
    expect(log).toEqual([1, 'end 1', 2, 7]);
  });
});

describe('tweeners', () => {
  test('a colour without alpha aims at 1, and a malformed one is ignored', () => {
    const tweener = thing().getOrAdd(ColourTweener);
    tweener.inst.look.opacity = 0.2;
    tweener.startTween([1, 0], 1);
    expect(tweener.isTweening()).toBe(false);
    tweener.startTween([1, 0, 0], 0, undefined, true);
    expect([tweener.inst.look.multColour, tweener.useWallUpdate]).toEqual([[1, 0, 0, 1], true]);
  });

  test('a callback may start the next tween, which first moves on the next tick', () => {
    const tweener = thing().getOrAdd(SizeTweener);
    tweener.startTween(2, 1 / 30, () => tweener.startTween(4, 2 / 30));
    expect(trace(tweener.world, 3, () => tweener.inst.look.scale)).toEqual([2, 3, 4]);
  });

  test.each([ColourTweener, SizeTweener, LightTweener])('ending with no tween does nothing', (kind) => {
    const inst = thing();
    const ends = record(inst, `${kind.id}_end`);
    inst.look.scale = inst.look.opacity = 0.5;
    inst.add(kind).endTween();
    expect([inst.look.scale, inst.look.opacity, ends]).toEqual([0.5, 0.5, []]);
  });

  test('the light tweener warns without a light, and hands the light to its callback', () => {
    const [tweener, light, calls] = [thing().getOrAdd(LightTweener), whiteLight(), []];
    expect(loggedDuring(tweener.world, () => tweener.startTween(null, 1, 1, 1, null, 1))).toMatchObject([
      { kind: 'warning' },
    ]);
    tweener.startTween(light, 5, null, null, null, 0, (...args) => calls.push(args));
    expect([calls[0][0] === tweener.inst, calls[0][1].values]).toEqual([true, [5, 0.5, 1, 1, 1, 1]]);
    tweener.startTween(light, 1, null, null, null, 1);
    expect([tweener.initial[0], tweener.target[0]]).toEqual([5, 1]);
    tweener.startTween(null, 1, 1, 1, null, 1);
    tweener.endTween();
    expect([tweener.tweening, light.values[0]]).toEqual([false, 5]);
  });
});

describe('the highlight', () => {
  test.each([
    ['ease', 0.8 * 0.5 ** 3],
    ['hold', 0.8],
  ])('with the ending "%s" is at %f halfway out', (ending, value) => {
    const highlight = thing({ 'highlight.flashEnding': ending }).getOrAdd(Highlight);
    highlight.flash(0.8, 0.01, 1);
    step(highlight.world, 16);
    expect(highlight.inst.look.highlightColour[0]).toBeCloseTo(value, 9);
    ticksUntil(highlight.world, () => !highlight.inst.get(Highlight));
    expect(highlight.inst.look.highlightColour).toEqual([0, 0, 0]);
  });

  test('uses an entity’s override, and gives no colour to what cannot be seen unless it is a player', () => {
    const colourOf = (prepare) => {
      const inst = thing();
      prepare(inst);
      inst.getOrAdd(Highlight).highlight();
      return inst.look.highlightColour;
    };
    expect(colourOf((inst) => (inst.highlightOverride = [0.1, 0, 0.3]))).toEqual([0.1, 0, 0.3]);
    expect(colourOf((inst) => inst.removeFromScene())).toEqual([0, 0, 0]);
    expect(colourOf((inst) => (inst.removeFromScene(), inst.addTag('player')))).toEqual([0.2, 0.2, 0.2]);
  });
});

describe('the colour adder and the bloomer', () => {
  test.each([ColourAdder, Bloomer])('refuse to close a loop', (kind) => {
    const world = bareWorld();
    const [a, b, c] = [0, 1, 2].map(() => world.spawn('thing').add(kind));
    expect([
      a.attachChild(b.inst),
      b.attachChild(c.inst),
      c.attachChild(a.inst),
      a.attachChild(a.inst),
      a.attachChild(c.inst),
    ]).toEqual([true, true, false, false, true]);
  });

  test('take their contribution from their children when the component is removed', () => {
    const parent = thing();
    const child = parent.world.spawn('child').getOrAdd(ColourAdder);
    parent.getOrAdd(ColourAdder).attachChild(child.inst);
    parent.getOrAdd(ColourAdder).pushColour('a', 0.5, 0, 0, 0);
    parent.removeComponent(ColourAdder);
    expect([child.getCurrentColour(), parent.listening]).toEqual([[0, 0, 0, 0], []]);
  });

  test('describe their stacks', () => {
    const inst = thing();
    const [adder, bloomer] = [inst.getOrAdd(ColourAdder), inst.getOrAdd(Bloomer)];
    expect(bloomer.getCurrentFxAndPriority()).toEqual([undefined, undefined]);
    adder.pushColour(inst.world.root, 2, 0.25, 0, 0);
    bloomer.pushBloom('a', 'soft', 2);
    bloomer.pushBloom('b', 'ghost');
    expect(adder.getDebugString()).toBe('Current colour: (1.00, 0.25, 0.00, 0.00)\nworld 0: (2.00, 0.25, 0.00, 0.00)');
    expect([bloomer.getDebugString(), bloomer.getCurrentFX(), bloomer.getCurrentFxAndPriority()]).toEqual([
      '[2] a: soft\n[0] b: ghost',
      'soft',
      ['soft', 2],
    ]);
  });
});

describe('the camera', () => {
  function faded() {
    const fade = thing().add(CameraFade);
    step(fade.world, 200);
    return fade;
  }

  test('stands 30 from its focus at a pitch between 30° and 60°, and sets the fade', () => {
    const fade = faded();
    const setback = 30 * Math.cos(((30 + (30 * 15) / 35) * Math.PI) / 180);
    expect(fade.world.manager(GameCamera).position).toEqual({
      x: expect.closeTo(setback / Math.SQRT2),
      z: expect.closeTo(setback / Math.SQRT2),
    });
    expect(fade.getCurrentAlpha()).toBeCloseTo((setback - 5) / 25);
  });

  test('projects with a field of view of 35°', () => {
    const camera = bareWorld().root.add(GameCamera);
    const halfScreen = (30 * Math.tan((17.5 * Math.PI) / 180)) / Math.SQRT2;
    expect(camera.screenDistanceSq({ x: 0, z: 0 }, 1.5)).toBe(0);
    expect(Math.sqrt(camera.screenDistanceSq({ x: halfScreen, z: -halfScreen }, 1.5))).toBeCloseTo(360);
  });

  test('makes things solid at once 30 from the player, or when disabled instantly', () => {
    const [far, disabled] = [faded(), faded()];
    far.inst.setPosition({ x: 30, z: 0 });
    step(far.world);
    disabled.enable(false, true);
    expect([far.inst.look.alpha, disabled.inst.look.alpha, disabled.updating]).toEqual([1, 1, false]);
  });

  test('rests while asleep, and is cleared then only if disabled', () => {
    const [enabled, disabled] = [faded(), faded()];
    disabled.enable(false);
    for (const fade of [enabled, disabled]) fade.onEntitySleep();
    expect([enabled.updating, enabled.alpha < 1, disabled.alpha]).toEqual([false, true, 1]);
    for (const fade of [enabled, disabled]) fade.onEntityWake();
    expect([enabled.updating, disabled.updating]).toEqual([true, false]);
  });
});

test.each([1, 2, 3, 4, 5, 6, 7])('a row of %i values moves every one of them', (width) => {
  const rows = new TweenRows(width);
  const targets = Array.from({ length: width }, (_, i) => 2 * (i + 1));
  rows.add({}, Array(width).fill(0), targets, 1);
  rows.add({}, Array(width).fill(0), targets, 2);
  rows.step(0.5);
  expect(targets.map((_, i) => [rows.presentValue(0, i), rows.presentValue(1, i)])).toEqual(
    targets.map((target) => [target / 2, target / 4]),
  );
});
