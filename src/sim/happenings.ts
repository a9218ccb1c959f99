/** What the simulation reports to the event log, with the system that each belongs to. */
export const HAPPENINGS = {
  colonyFounded: { system: 'Penguins', label: 'Colony founded' },
  flockLanded: { system: 'Penguins', label: 'Penguins landed' },
  colonyDissolved: { system: 'Penguins', label: 'Colony dissolved' },
  flockMoved: { system: 'Buzzards', label: 'Flock moved' },
  flockFollows: { system: 'Buzzards', label: 'Flock follows' },
  flockGivesUp: { system: 'Buzzards', label: 'Flock gives up' },
  stormStarted: { system: 'Moonstorms', label: 'Storm started' },
  stormMoved: { system: 'Moonstorms', label: 'Storm moved' },
  stormStopped: { system: 'Moonstorms', label: 'Storm stopped' },
  playerJoined: { system: 'Players', label: 'Player joined' },
  playerLeft: { system: 'Players', label: 'Player left' },
  slip: { system: 'Players', label: 'Slipped on ice' },
  lightning: { system: 'Effects', label: 'Lightning' },
  shock: { system: 'Effects', label: 'Electrocuted' },
  supernova: { system: 'Effects', label: 'Supernova burns' },
  mutation: { system: 'Effects', label: 'Mutated' },
  death: { system: 'Effects', label: 'Died' },
  season: { system: 'Calendar', label: 'Season began' },
  phase: { system: 'Calendar', label: 'Phase began' },
  warning: { system: 'Warnings', label: 'Warning' },
} as const;

export type Happening = keyof typeof HAPPENINGS;
