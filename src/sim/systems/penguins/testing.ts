import { stage, trial } from '../../../scenario/testing.ts';

export const TRIALS = {
  penguins: [
    trial('penguins', 3000),
    trial('penguins', 2000, { 'penguins.maxColonies': 0 }),
    trial('penguins', 2000, { 'penguins.scatter': 10 }),
    trial('moonstorms', 200),
    trial('moonstorms', 900, { 'penguins.starveTime': 0.01 }),
    trial('ice', 900, { 'penguins.starveTime': 0.01 }),
    trial('ice', 900, { 'penguins.starveDamage': 20 }),
    trial('electrocution', 60, {}, { type: 'mutate', at: stage(-9, 3) }),
    trial(
      'penguins',
      1200,
      {},
      ...[-150, -110, -70, -30].map((x) => ({ type: 'place', thing: 'structure', at: stage(x, 40) })),
    ),
  ],
  rookery: [
    trial('penguins', 3000),
    trial('penguins', 9000, {
      'penguins.landingSpacing': 0,
      'penguins.spawnInterval': 1,
      'penguins.tryPeriod': 1,
      'rookery.capacity': 20,
      'penguins.maxColonies': 30,
    }),
    trial('penguins', 2000, { 'rookery.firstRadius': 5 }),
  ],
};
