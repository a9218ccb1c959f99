import { DespawnFader } from '../sim/effects/despawn-fader.ts';
import { SpawnFader } from '../sim/effects/spawn-fader.ts';
import type { Entity } from '../sim/engine/entity.ts';
import { TINY_BYTE_MAX } from '../sim/engine/net-var.ts';
import { ticksFor } from '../sim/engine/time.ts';
import type { Observer } from '../sim/engine/world.ts';
import { advance, startWorld, type Plan } from '../sim/simulation.ts';
import { ClientLink } from '../sim/systems/client/client-link.ts';
import { Lab, labTunables } from '../sim/systems/lab/lab.ts';

interface Channel {
  readonly label: string;
  readonly parts: readonly string[];
  readonly read: (entity: Entity) => readonly number[];
}

const RGB = ['red', 'green', 'blue'];
const BLOOM_LEVELS: Record<string, number> = { soft: 1, ghost: 2, strong: 3 };

function fadeInBits(entity: Entity): number {
  return Math.max(entity.get(SpawnFader)?.fade.value ?? 0, entity.get(DespawnFader)?.fade.value ?? 0) / TINY_BYTE_MAX;
}

const CHANNELS: readonly Channel[] = [
  { label: 'Alpha', parts: ['alpha', 'as sent to clients'], read: (entity) => [entity.look.alpha, fadeInBits(entity)] },
  { label: 'Multiply colour', parts: [...RGB, 'opacity'], read: ({ look }) => look.multColour },
  { label: 'Add colour', parts: RGB, read: ({ look }) => look.addColour },
  { label: 'Highlight', parts: RGB, read: ({ look }) => look.highlightColour },
  { label: 'Scale', parts: ['scale'], read: ({ look }) => [look.scale] },
  { label: 'Light', parts: ['radius', 'intensity', 'falloff'], read: ({ light }) => light?.values ?? [] },
  { label: 'Light colour', parts: RGB, read: ({ light }) => light?.values.slice(3) ?? [] },
  {
    label: 'Bloom (1 soft, 2 ghost, 3 strong)',
    parts: ['bloom'],
    read: ({ look }) => [BLOOM_LEVELS[look.bloom ?? ''] ?? 0],
  },
];

/** A value for each tick, or null while the subject does not exist on that side. */
type Values = (number | null)[];

export interface Curve {
  readonly name: string;
  readonly server: Values;
  readonly client: Values;
}

export interface LabMark {
  readonly tick: number;
  readonly event: string;
  readonly side: 'server' | 'client';
}

export interface LabCurves {
  readonly ticks: number;
  /** Only the channels that the set-up affects. */
  readonly plots: readonly { readonly label: string; readonly curves: readonly Curve[] }[];
  readonly marks: readonly LabMark[];
}

/** Plays a lab set-up from end to end, which takes a few milliseconds. */
export function traceLab(plan: Plan): LabCurves {
  const marks: LabMark[] = [];
  const markFor =
    (side: LabMark['side']): Observer['onEvent'] =>
    (inst, event) => {
      if ((inst.parent ?? inst).name === 'subject' && !event.endsWith('dirty'))
        marks.push({ tick: inst.world.tick, event, side });
    };
  const observer = { onEvent: markFor('server'), client: { onEvent: markFor('client') } };
  const untouched = startWorld({ ...plan, commands: [] }).manager(Lab).subject;
  const world = startWorld(plan, observer);
  const { subject } = world.manager(Lab);
  const ticks = ticksFor(plan.tuning.read(labTunables).length);
  const plots = CHANNELS.map(({ label, parts }) => ({
    label,
    curves: parts.map((name): Curve => ({ name, server: [], client: [] })),
  }));

  for (let tick = 0; tick <= ticks; tick++) {
    advance(world, plan.commands, tick, observer);
    const replica = world.manager(ClientLink).client.entities.get(subject.id);
    CHANNELS.forEach(({ read }, channel) =>
      plots[channel].curves.forEach(({ server, client }, part) => {
        server.push(subject.valid ? read(subject)[part] : null);
        client.push(replica ? read(replica)[part] : null);
      }),
    );
  }
  const affected = plots.map(({ label, curves }, channel) => {
    const rest = CHANNELS[channel].read(untouched);
    return {
      label,
      curves: curves.filter(({ server }, part) => server.some((value) => value !== null && value !== rest[part])),
    };
  });
  return { ticks, marks, plots: affected.filter(({ curves }) => curves.length > 0) };
}
