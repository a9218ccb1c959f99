import { Component } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { eventKinds } from '../../engine/event-kind.ts';
import { metric } from '../../engine/metric.ts';
import { eventNamed } from '../../engine/names.ts';

export const queenLog = eventKinds('Bee queen', {
  queenAppeared: 'Queen came out',
  queenAttacked: 'Queen attacked',
  queenDodged: 'Queen dodged',
  queenLeft: 'Queen left',
});

/** A player's blow. */
export const ATTACKED = eventNamed<Entity>('attacked');

/** Counts the ticks on which a queen has a target, and those of them on which honey slows that player. */
export class FightTally extends Component {
  static readonly id = 'fighttally';

  ticks = 0;
  slowedTicks = 0;
}

export const FIGHT_SLOWED_SHARE = metric('fightSlowedShare', {
  label: 'Share of a fight slowed',
  help: 'Of the time for which the queen fights a player, the share that they spend slowed by honey.',
  groups: ['honey', 'queen'],
  needs: 'a queen who fights, and a player near her',
  read({ root }) {
    const tally = root.get(FightTally);
    return tally ? tally.slowedTicks / tally.ticks : 0;
  },
});
