import { creatureTunables } from '../../actors/creature.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { Bloomer } from '../../effects/bloomer.ts';
import { ColourAdder } from '../../effects/colour-adder.ts';
import { DespawnFader } from '../../effects/despawn-fader.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { WARNING } from '../../engine/event-kind.ts';
import { whiteLight } from '../../engine/look.ts';
import { inSeconds } from '../../engine/quantities.ts';
import { defaultsOf, tunables, type TunableValue } from '../../engine/tunables.ts';
import { ClientLink } from '../client/client-link.ts';
import { handLantern } from '../lights/hand-lantern.ts';
import { penguinPrefabs } from '../penguins/names.ts';
import type { Effect } from './effect.ts';
import { EFFECTS, type EffectId } from './effects.ts';

export const labTunables = tunables('lab', 'Effects lab', {
  length: {
    label: 'Loop length',
    ...inSeconds(3, [0.5, 20]),
    help: 'How much time the lab plots and replays.',
    setUp: true,
  },
  childKeepsStacks: {
    label: 'Lantern resets when detached',
    default: false,
    help: 'On, the held lantern loses the colour and bloom that it inherited when it is detached. Off, it keeps them.',
    setUp: true,
  },
});

/** The lab's subject and its child, on which effects are played. */
export class Lab extends Component {
  static readonly id = 'lab';
  readonly subject = this.world.spawn(penguinPrefabs.penguin);
  readonly child: Entity;

  constructor(inst: Entity) {
    super(inst);
    const { subject, world } = this;
    subject.name = 'subject';
    subject.physicsRadius = world.read(creatureTunables).penguinRadius;
    subject.light = whiteLight();
    subject.add(Locomotor);
    subject.add(SpawnFader);
    subject.add(DespawnFader);
    this.child = handLantern(subject);
    this.child.name = 'child';
    if (!world.read(labTunables).childKeepsStacks) return;
    this.child.add(ColourAdder);
    this.child.add(Bloomer);
  }

  play(id: EffectId, given: Readonly<Record<string, TunableValue>>): void {
    const effect: Effect = EFFECTS[id];
    const args = { ...defaultsOf(effect.args), ...given };
    if (!this.subject.valid)
      return this.world.report(WARNING, null, `The subject is gone, so "${effect.label}" does nothing`);
    effect.play(this.subject, args);
    const replica = this.inst.get(ClientLink)?.client.entities.get(this.subject.id);
    if (effect.local && replica) effect.play(replica, args);
  }
}
