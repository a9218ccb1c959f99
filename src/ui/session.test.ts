// The store, the playback, the picture and the inspector together, without a browser.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worldAt } from '../replay/outcome.ts';
import { MEGABYTE } from '../scenario/limits.ts';
import { openPreset } from '../scenario/presets.ts';
import { pinnedSide, withTunables } from '../scenario/scenario.ts';
import { anyAction, anyChange, anyScenario, mapOf, planOf } from '../scenario/testing.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import { measure } from '../sim/metrics.ts';
import { queenTunables } from '../sim/systems/honey/tunables.ts';
import {
  addCommand,
  deleteCommands,
  edit,
  moveCommands,
  playBeside,
  preview,
  redo,
  tuned,
  undo,
} from '../store/scenario/edits.ts';
import { mapStore } from '../store/page/map-store.ts';
import { mainRun, playbackStore } from '../store/playback/playback-store.ts';
import { Playback } from '../store/playback/playback.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { statusStore } from '../store/page/status-store.ts';
import { seek, SPEEDS } from '../store/playback/transport.ts';
import { compose, framesOf } from '../view/compose.ts';
import { Picture } from '../view/picture.ts';
import { OVERLAYS } from '../view/systems.ts';
import { overviewOf, reportOn } from './inspector/report.ts';

const first = withTunables(openPreset('default').scenario, { 'island.seed': 1 });

/** A frame has time for so many small steps of work. */
function begin(scenario, more = {}) {
  scenarioStore.setState({ ...scenarioStore.getInitialState(), scenario, isOpen: true });
  playbackStore.setState({ ...playbackStore.getInitialState(), wantedTick: 0, ...more });
  statusStore.setState(statusStore.getInitialState());
  const playback = new Playback(mapOf);
  const frame = (seconds = 0, steps = 60) => playback.runFrame(seconds, () => steps-- <= 0);
  const settle = () => {
    playbackStore.setState({ playing: false, recordsAhead: false });
    while (frame());
  };
  settle();
  return { frame, settle };
}

function expectStraightRun() {
  const { scenario } = scenarioStore.getState();
  const { runs, tick } = playbackStore.getState();
  const sides = [pinnedSide(scenario) ?? [], scenario].flat();
  expect(runs.map(({ world }) => hashWorld(world))).toEqual(
    sides.map((side) => hashWorld(worldAt(planOf(side), tick))),
  );
}

test('any playback speed and frame rate reaches the same hash', () => {
  const frames = fc.array(fc.tuple(fc.constantFrom(...SPEEDS), fc.double({ min: 0, max: 0.5, noNaN: true })), {
    minLength: 5,
    maxLength: 15,
  });
  fc.assert(
    fc.property(anyScenario(600), frames, (scenario, plays) => {
      const { frame } = begin(scenario);
      for (const [speed, seconds] of plays) {
        playbackStore.setState({ playing: true, speed });
        frame(seconds, 10);
      }
      expectStraightRun();
    }),
    { numRuns: 20 },
  );
});

test('time follows the clock, between ticks too, and a long pause counts as a quarter of a second', () => {
  const { frame } = begin(first);
  playbackStore.setState({ playing: true, speed: 0.1 });
  frame(0.2);
  expect([playbackStore.getState().tick, playbackStore.getState().fraction]).toEqual([0, expect.closeTo(0.6)]);
  playbackStore.setState({ speed: 2 });
  frame(3600);
  expect(playbackStore.getState().tick).toBe(15);
});

test('any sequence of seeks, edits, undos and redos ends at the hash of a straight run', () => {
  const picked = (index) => scenarioStore.getState().scenario.commands.slice(index, index + 1);
  const named = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const acts = {
    seek,
    stage: addCommand,
    undo,
    redo,
    pin: () => playBeside(scenarioStore.getState().scenario.tunables),
    set: (change) => edit(tuned(change)),
    drag: (change) => preview(tuned(change)),
    release: () => edit((scenario) => scenarioStore.getState().draft ?? scenario),
    move: (index, ticks) => moveCommands(picked(index), ticks),
    remove: (index) => deleteCommands(picked(index)),
    play: () => playbackStore.setState({ playing: true, speed: 20 }),
    cancel: () => playbackStore.getState().computing?.cancel?.(),
  };
  const anyAct = fc.oneof(
    { weight: 3, arbitrary: named('seek', fc.nat(9000)) },
    { weight: 3, arbitrary: named('stage', anyAction) },
    ...['undo', 'undo', 'redo', 'pin', 'release', 'play', 'cancel'].map((name) => named(name)),
    ...['set', 'drag'].map((name) => named(name, anyChange)),
    named('move', fc.nat(2), fc.integer({ min: -4000, max: 4000 })),
    named('remove', fc.nat(2)),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(anyAct, fc.nat(8)), { minLength: 6, maxLength: 16 }),
      fc.constantFrom(1, 256),
      (session, megabytes) => {
        const { frame, settle } = begin(first, { rewindBytes: megabytes * MEGABYTE });
        for (const [[name, ...args], frames] of session) {
          acts[name](...args);
          for (let i = 0; i < frames; i++) frame(0.05, 200);
        }
        acts.release();
        settle();
        expectStraightRun();
      },
    ),
    { numRuns: 40 },
  );
});

test('a drag acts on the running world at once, and is one step of undo', () => {
  const { frame, settle } = begin(first);
  for (const speed of [7, 8, 9]) preview(tuned({ 'queen.speed': speed }));
  frame();
  expect([mainRun().world.read(queenTunables).speed, scenarioStore.getState().scenario]).toEqual([9, first]);
  edit(tuned({ 'queen.speed': 9 }));
  undo();
  settle();
  expect([
    scenarioStore.getState().scenario,
    scenarioStore.getState().past,
    mainRun().world.read(queenTunables).speed,
  ]).toEqual([first, [], 4]);
});

test('a command that can do nothing says why', () => {
  const { settle } = begin(first);
  addCommand({ type: 'removePlayer', player: 'Nobody' });
  settle();
  expect(statusStore.getState().brief).toBe('There is no player called Nobody.');
});

test('drawing, hovering, inspecting and charting never change a hash', () => {
  function lookAtEverything(span) {
    const { world } = mainRun();
    const subjects = [
      ...[...world.entities.keys()].flatMap((id) =>
        ['entity', 'colony', 'flock', 'room'].map((kind) => ({ kind, id, pane: 0 })),
      ),
      ...[...world.map.regions.keys()].map((id) => ({ kind: 'region', id, pane: 0 })),
    ];
    const picture = new Picture();
    const draw = (hover) => {
      const inputs = {
        ...mapStore.getState(),
        worlds: playbackStore.getState().worlds,
        flipped: [...OVERLAYS].flatMap(([id, { isOffAtFirst }]) => (isOffAtFirst ? id : [])),
        view: { ...world.map.stage, span },
        fraction: 0.5,
        hover,
        selection: hover,
      };
      compose(picture, framesOf(inputs, { width: 900, height: 600 })[0]);
    };
    draw(null);
    for (const { item } of picture.targets.slice(0, 5)) draw({ ...item, pane: 0 });
    return [subjects.map((subject) => reportOn(world, subject)), overviewOf(world), measure(world)];
  }
  fc.assert(
    fc.property(anyScenario(400), fc.constantFrom(40, 1500), (scenario, span) => {
      const { settle } = begin(scenario);
      for (const tick of [150, 300, 450]) {
        expect(JSON.stringify(lookAtEverything(span))).not.toContain('NaN');
        seek(tick);
        settle();
      }
      expectStraightRun();
    }),
    { numRuns: 10 },
  );
});
