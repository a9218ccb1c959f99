import { expect, test } from 'vitest';
import { kill } from '../../actors/creature.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { DespawnFader } from '../../effects/despawn-fader.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { ORIGIN } from '../../engine/maths.ts';
import { emptyWorld, record, step, ticksUntil, trace, WINTER } from '../../testing.ts';
import { Snow } from '../../world/snow.ts';
import { CirclingBuzzard } from '../buzzards/circling-buzzard.ts';
import { spawnShadow } from '../buzzards/shadows.ts';
import { HoneyTrail, spawnHoneyTrail } from '../honey/honey-trail.ts';
import { PenguinIce, spawnPenguinIce } from '../ice/penguin-ice.ts';
import { Moonstorms } from '../moonstorms/moonstorms.ts';
import { joinPlayer } from '../players/player.ts';
import { ClientLink } from './client-link.ts';

const LATENCY = 6;

function online(changes = {}) {
  const world = emptyWorld({ 'client.enabled': true, 'client.latency': LATENCY / 30, ...changes });
  const { client } = world.manager(ClientLink);
  const replicaOf = ({ id }) => (ticksUntil(world, () => client.entities.has(id)), client.entities.get(id));
  return { world, client, replicaOf };
}

/** Acts as a command does: after a tick's update, and before its messages leave. */
function act(world, action) {
  const { outbox } = world;
  const flush = outbox.flush.bind(outbox);
  outbox.flush = () => (action(), flush());
  step(world);
  delete outbox.flush;
}

test('a spawn fade is sent once, as 7, and the client runs its own a latency behind', () => {
  const { world, replicaOf } = online();
  const thing = world.spawn('thing').add(SpawnFader);
  const replica = replicaOf(thing.inst);
  const dirty = record(replica, 'fadedirty');
  act(world, () => thing.fadeIn());
  const alphas = trace(world, 45, () => [thing.inst.look.alpha, replica.look.alpha]);
  expect(alphas.slice(LATENCY).map(([, client]) => client)).toEqual(
    alphas.slice(0, -LATENCY).map(([server]) => server),
  );
  expect(dirty).toHaveLength(1);
});

test('a client that joins mid-fade starts from value/7', () => {
  const { world, replicaOf } = online({ 'client.joinTime': 0.5 });
  const thing = world.spawn('thing').add(SpawnFader);
  thing.fadeIn();
  // After 16 steps the server is at 14/30, which is 3 in three bits.
  expect(replicaOf(thing.inst).get(SpawnFader).fadeval).toBeCloseTo(3 / 7 - 1 / 30);
});

test('a client that is already fading ignores a restart', () => {
  const { world, replicaOf } = online();
  const thing = world.spawn('thing').add(SpawnFader);
  const replica = replicaOf(thing.inst);
  act(world, () => thing.fadeIn());
  step(world, 20);
  act(world, () => thing.fadeIn());
  step(world, 16);
  expect([replica.look.alpha, thing.updating]).toEqual([1, true]);
});

test('a death cancels the fade on the client too', () => {
  const { world, replicaOf } = online();
  const thing = world.spawn('thing').add(SpawnFader);
  thing.fadeIn();
  const replica = replicaOf(thing.inst);
  act(world, () => kill(thing.inst));
  expect(ticksUntil(world, () => replica.look.alpha === 1)).toBe(LATENCY);
});

test('only the server removes entities', () => {
  const { world, replicaOf } = online();
  const shadow = spawnShadow(world, ORIGIN).inst;
  const thing = world.spawn('thing').add(DespawnFader).inst;
  const replicas = [replicaOf(shadow), replicaOf(thing)];
  replicas[0].get(CirclingBuzzard).killShadow();
  replicas[1].get(DespawnFader).fadeOut();
  step(world, 60);
  expect(replicas.map(({ valid, look }) => [valid, look.alpha])).toEqual([
    [true, 0],
    [true, 0],
  ]);
  act(world, () => thing.remove());
  expect(ticksUntil(world, () => !replicas[1].valid)).toBe(LATENCY);
});

test('shadows send direction and frame, and ice its faded flag', () => {
  const { world, replicaOf } = online({ ...WINTER, 'snow.precipitation': 0 });
  const [shadow, ice] = [spawnShadow(world, ORIGIN), spawnPenguinIce(world, ORIGIN)];
  const [shadowCopy, iceCopy] = [replicaOf(shadow.inst), replicaOf(ice.inst).get(PenguinIce)];
  expect(iceCopy.ice.look.erosion).toBe(0);
  act(world, () => world.manager(Snow).setLevel(0));
  step(world, 30);
  expect([
    (shadow.inst.look.alpha - shadowCopy.look.alpha) * 90,
    (ice.ice.look.erosion - iceCopy.ice.look.erosion) * 150,
  ]).toEqual([expect.closeTo(LATENCY), expect.closeTo(LATENCY)]);
});

test('honey slows the client’s own player alone, until its fading flag arrives', () => {
  const { world, replicaOf } = online();
  const players = ['P', 'Q'].map((name) => joinPlayer(world, name, ORIGIN).inst);
  const trail = spawnHoneyTrail(world, ORIGIN);
  trail.setVariation(1, 2, 1);
  const copy = replicaOf(trail.inst).get(HoneyTrail);
  const multipliers = () => players.map((player) => replicaOf(player).get(Locomotor).groundMultiplier);
  ticksUntil(world, () => trail.isFading.value);
  expect(multipliers()).toEqual([0.4, 1]);
  expect(ticksUntil(world, () => copy.isFading.value)).toBe(LATENCY);
  step(world);
  expect(multipliers()).toEqual([1, 1]);
});

test('a storm sends its rooms, which the client relays', () => {
  const { world, client } = online();
  const relayed = record(client.root, 'moonstorm_nodes_dirty_relay');
  act(world, () => world.manager(Moonstorms).addMoonstormNodes([2, 3]));
  expect([ticksUntil(world, () => relayed.length > 0), relayed]).toEqual([LATENCY, [[2, 3]]]);
});
