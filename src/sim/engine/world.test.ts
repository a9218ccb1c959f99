import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Locomotor } from '../actors/locomotor.ts';
import { SizeTweener } from '../effects/size-tweener.ts';
import { joinPlayer } from '../systems/players/player.ts';
import { bareWorld, emptyWorld, record, step, trace } from '../testing.ts';
import { allowSleep } from '../world/sleep.ts';
import { Component } from './component.ts';
import { copyWorld } from './copy.ts';
import { distance } from './maths.ts';
import { CachedRangeQuery } from './cached-range-query.ts';
import { ticksFor } from './time.ts';

class Probe extends Component {
  static id = 'probe';
  calls = [];

  note(what) {
    this.calls.push([this.world.tick, what]);
  }
}

const probeIn = (world) => world.spawn('probe').add(Probe);

describe('timers', () => {
  test.each([
    [0, 1],
    [0.01, 1],
    [1 / 3, 10],
    [0.2, 6],
    [1, 30],
    [1.001, 31],
    [11 / 30, 11],
  ])('%f s is %i ticks', (seconds, ticks) => {
    expect(ticksFor(seconds)).toBe(ticks);
  });

  test('fire by tick and then in the order they were set, unless cancelled', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.constantFrom(1, 2, 3, 513, 514, 1025), fc.boolean()), { maxLength: 60 }),
        (plans) => {
          const probe = probeIn(bareWorld());
          const tasks = plans.map(([ticks], i) => probe.after(ticks / 30, probe.note, i));
          tasks.forEach((task, i) => plans[i][1] && task.cancel());
          step(probe.world, 1025);
          expect(probe.calls).toEqual(
            plans.flatMap(([ticks, cancelled], i) => (cancelled ? [] : [[ticks, i]])).sort((a, b) => a[0] - b[0]),
          );
        },
      ),
    );
  });

  test('repeat until their entity goes', () => {
    const probe = probeIn(bareWorld());
    probe.every(0.1, probe.note);
    step(probe.world, 7);
    probe.inst.remove();
    step(probe.world, 7);
    expect(probe.calls.map(([tick]) => tick)).toEqual([3, 6]);
  });

  test('that are not a method cannot be copied, and say so', () => {
    for (const callbackOf of [(probe) => probe.note.bind(probe), (probe) => () => probe.note()]) {
      const probe = probeIn(bareWorld());
      probe.after(1, callbackOf(probe));
      expect(() => copyWorld(probe.world)).toThrow(
        /"probe" on entity \d+ holds a timer or a listener that is not one of its methods/,
      );
    }
  });

  test('run before updating components', () => {
    const probe = probeIn(bareWorld());
    probe.inst.getOrAdd(SizeTweener).startTween(2, 1);
    probe.after(0, function () {
      this.note(this.inst.look.scale);
    });
    step(probe.world);
    expect(probe.calls).toEqual([[1, 1]]);
  });
});

describe('entities', () => {
  test('a listener that another removes mid-event is not called', () => {
    const world = bareWorld();
    const [first, second] = [probeIn(world), probeIn(world)];
    first.listenFor('ping', () => second.inst.remove(), world.root);
    second.listenFor('ping', second.note, world.root);
    world.root.pushEvent('ping');
    expect(second.calls).toEqual([]);
  });

  test('a watcher hears only of changes', () => {
    const probe = probeIn(bareWorld());
    probe.watchWorldState('isnight', probe.note);
    for (const value of [false, true, true, false]) probe.world.setState('isnight', value);
    expect(probe.calls.map(([, value]) => value)).toEqual([true, false]);
  });

  test('a child moves and goes with its parent', () => {
    const world = bareWorld();
    const parent = world.spawn('parent');
    const child = parent.addChild(world.spawn('child', { x: 1, z: 0 }));
    parent.setPosition({ x: 5, z: 5 });
    expect(child.position).toEqual({ x: 6, z: 5 });
    parent.remove();
    expect([child.valid, world.entities.has(child.id)]).toEqual([false, false]);
  });

  test('adding a component twice, or requiring a missing one, says so', () => {
    const { inst } = probeIn(bareWorld());
    expect(() => inst.add(Probe)).toThrow('This probe already has "probe"');
    expect(() => inst.require(Locomotor)).toThrow('This probe has no "locomotor"');
    expect(inst.getOrAdd(Probe)).toBe(inst.require(Probe));
  });

  test('a component that updates without being listed says so', () => {
    expect(() => probeIn(bareWorld()).startUpdating()).toThrow('"probe" updates, so its system must list it');
  });
});

test('the spatial index finds exactly what a search of everything does, while things walk', () => {
  const point = fc.record({ x: fc.integer({ min: -90, max: 90 }), z: fc.integer({ min: -90, max: 90 }) });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(point, point), { maxLength: 30 }),
      point,
      fc.oneof(fc.nat(70), fc.constant(600)),
      fc.nat(200),
      (walks, centre, radius, ticks) => {
        const world = bareWorld();
        const walkers = walks.map(([from, to]) => {
          const locomotor = world.spawn('walker', from).add(Locomotor);
          locomotor.goTo(to, () => 9);
          return locomotor.inst;
        });
        step(world, ticks);
        const ids = (entities) => entities.map(({ id }) => id);
        expect(ids([...world.findEntities('locomotor', centre, radius)])).toEqual(
          ids(walkers.filter((each) => distance(each, centre) <= radius)),
        );
      },
    ),
  );
});

test('a cached range query finds what a fresh one does, while things walk, jump, change tags and go', () => {
  const point = fc.record({ x: fc.integer({ min: -24, max: 24 }), z: fc.integer({ min: -24, max: 24 }) });
  const changes = {
    walk: (walker, to) => walker.require(Locomotor).goTo(to, () => 20),
    jump: (walker, to) => walker.require(Locomotor).teleport(to),
    fly: (walker) => walker.addTag('flying'),
    land: (walker) => walker.removeTag('flying'),
    remove: (walker) => walker.remove(),
  };
  const change = fc.tuple(fc.constantFrom(...Object.keys(changes)), fc.nat(3), point, fc.nat(20));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 30, size: 'max' }), point, fc.nat(20), (steps, centre, radius) => {
      const world = bareWorld();
      const query = new CachedRangeQuery(world, { tag: 'locomotor', without: ['flying'] }, centre, radius);
      const walkers = [];
      for (const [name, who, to, ticks] of steps) {
        if (walkers[who]?.valid) changes[name](walkers[who], to);
        else walkers[who] = world.spawn('walker', to).add(Locomotor).inst;
        for (let tick = 0; tick <= ticks; tick++) {
          const fresh = world.findEntities('locomotor', centre, radius).filter((each) => !each.hasTag('flying'));
          const found = query.find();
          expect(found.map(({ id }) => id)).toEqual(fresh.map(({ id }) => id));
          step(world);
        }
      }
    }),
  );
});

test('things wake within 64 of a player and sleep beyond 76.8, and only with sleep on', () => {
  const asleepAt = (changes) => {
    const world = emptyWorld(changes);
    const thing = world.spawn('thing');
    const [slept, player] = [record(thing, 'entitysleep'), joinPlayer(world, 'P', { x: 0, z: 0 })];
    allowSleep(thing);
    const states = [76.7, 76.9, 64.1, 63.9].map(
      (x) => (player.moveTo({ x, z: 0 }), trace(world, 6, () => thing.asleep).at(-1)),
    );
    return [...states, slept.length];
  };
  expect(asleepAt({ 'sleep.enabled': true })).toEqual([false, true, true, false, 1]);
  expect(asleepAt({})).toEqual([false, false, false, false, 0]);
});
