import type { Entity } from '../../engine/entity.ts';
import { whiteLight } from '../../engine/look.ts';
import { distance } from '../../engine/maths.ts';
import type { EventName } from '../../engine/names.ts';
import { MAX_LEG } from '../../engine/transform.ts';
import type { World } from '../../engine/world.ts';
import type { Message, Snapshot } from './messages.ts';

/** Applies one tick's messages. Events wait until all its values are in, as a listener may read several. */
export function receive(client: World, messages: readonly Message[]): void {
  const events: [Entity, EventName][] = [];
  const snapshots = messages.flatMap((message) => (message.type === 'entity' ? [message.snapshot] : []));
  for (const { id, prefab, pose } of snapshots) if (!client.entities.has(id)) client.spawn(prefab, pose, id);
  for (const message of messages) {
    const replica = client.entities.get(message.type === 'entity' ? message.snapshot.id : message.id);
    if (!replica) continue;
    if (message.type === 'entity') mirror(replica, message.snapshot);
    else if (message.type === 'component') replica.getOrAdd(message.kind);
    else if (message.type === 'removal') replica.remove();
    else if (message.type === 'event') events.push([replica, message.event]);
    else {
      const variable = replica.netVars.find((each) => each.name === message.name);
      variable?.setLocal(message.value);
      if (variable) events.push([replica, variable.dirtyEvent]);
    }
  }
  for (const [replica, event] of events) if (replica.valid) replica.pushEvent(event);
}

function mirror(replica: Entity, snapshot: Snapshot): void {
  const { world, transform } = replica;
  const { pose, look, light } = snapshot;
  replica.prefab = snapshot.prefab;
  replica.name = snapshot.name;
  if (snapshot.isPlayer && !world.players.includes(replica)) world.players.push(replica);
  if (look.animation !== replica.look.animation) replica.playAnimation(look.animation);
  Object.assign(replica.look, look, { scale: pose.scale });
  if (light) {
    replica.light ??= whiteLight();
    replica.light.values = light;
  }
  const children = snapshot.highlightChildren.flatMap((id) => world.entities.get(id) ?? []);
  replica.highlightChildren = children;

  // A short move is spread over the next tick, so that it looks smooth in slow motion.
  const gap = distance(replica, pose);
  replica.setPosition(gap > MAX_LEG ? pose : replica.position, snapshot.y);
  if (gap > 0 && gap <= MAX_LEG) transform.startLeg(pose, world.tick, 1);
  transform.facing = pose.facing;
}
