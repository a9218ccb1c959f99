import { stage, trial } from '../../../scenario/testing.ts';

export const TRIALS = {
  honey: [trial('honey', 300)],
  queen: [
    trial('honey', 1500),
    trial('fight', 900),
    trial('fight', 900, { 'queen.speed': 0.5, 'queen.dashFactor': 1, 'queen.attackRange': 0 }),
    trial('fight', 1500, { 'queen.phase': 3 }),
    trial('fight', 1500, { 'queen.phase': 4 }),
    trial('fight', 900, {}, { tick: 200, type: 'movePlayer', player: 'Fighter', at: stage(12, -120) }),
    trial('fight', 600, {}, { tick: 200, type: 'kill', at: stage(12, 1) }),
    trial('honey', 600, { 'queen.behaviour': 'fights' }),
  ],
};
