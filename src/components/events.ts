import { Component } from '../sim/engine/component.ts';
import type { Entity } from '../sim/engine/entity.ts';
import { eventNamed } from '../sim/engine/names.ts';
import type { ShockData } from '../sim/systems/electrocution/electrocute-fork.ts';

type BareEvent =
  | `${'colourtweener' | 'sizetweener'}_${'start' | 'end'}`
  | `${'fade' | 'fadeval' | 'isfaded' | 'isfading' | 'moonstorm_nodes_'}dirty`
  | `${'entity' | 'on'}${'sleep' | 'wake'}`
  | `spawnfader${'in' | 'out'}`
  | 'animover'
  | 'death'
  | 'ms_moonstormwindowover'
  | 'onremove'
  | 'seasontick'
  | 'shadowkilled';

/** Each event that the documents name, with its data. */
export interface DocumentedEvents extends Record<BareEvent, undefined> {
  electrocute: ShockData;
  moonstorm_nodes_dirty_relay: readonly number[];
  ms_playerjoined: Entity;
  ms_playerleft: Entity;
  ms_stormchanged: { readonly stormtype: string; readonly setting: boolean };
}

/** Owns the listeners of a user's program. */
export class OwnListeners extends Component {
  static readonly id = 'ownlisteners';

  /** Gives what stops it. */
  add<Data>(source: Entity, name: string, callback: (data: Data) => void): () => void {
    const event = eventNamed<Data>(name);
    const listener = (data: Data): void => callback(data);
    this.listenFor(event, listener, source);
    return () => this.stopListening(event, listener, source);
  }
}
