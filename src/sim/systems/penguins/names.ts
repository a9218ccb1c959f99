import { eventKinds } from '../../engine/event-kind.ts';
import { eventNamed, prefabs } from '../../engine/names.ts';

export const penguinPrefabs = prefabs('penguin', 'mutated_penguin', 'rock_ice', 'structure');

export const penguinLog = eventKinds('Penguins', {
  colonyFounded: 'Colony founded',
  flockLanded: 'Penguins landed',
  colonyDissolved: 'Colony dissolved',
});

export const MUTATED = eventNamed('mutated');
