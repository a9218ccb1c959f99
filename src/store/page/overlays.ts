/** What can be switched on over the map. The colour is both drawn with and shown in the legend. */
export const OVERLAYS = {
  labels: { label: 'Names', colour: 0xf3ecdc, help: 'Of regions from afar, and of players close up.' },
  rooms: { label: 'Rooms', colour: 0x6f6a60, help: 'From afar, thin lines part rooms; heavier ones part regions.' },
  links: {
    label: 'Region links',
    colour: 0xf3ecdc,
    help: 'Dotted lines join the regions that a flock can fly between.',
  },
  flocks: {
    label: 'Flocks and paths',
    colour: 0xd9a7f5,
    help: 'Each flock, its timer as a ring, and arrows along its planned path.',
  },
  colonies: {
    label: 'Colonies',
    colour: 0xa9dcf5,
    help: 'From afar, a badge with the number of birds. Green ones are mutated.',
  },
  players: { label: 'Players and routes', colour: 0xf08a6c, help: 'From afar, a badge. Drawn routes are dashed.' },
  storms: {
    label: 'Moonstorm',
    colour: 0x62e0d0,
    help: 'Darker and windier where its level is higher. Players are slowed inside the pale line.',
  },
  heat: {
    label: 'Where flocks stay',
    colour: 0xff6a3d,
    help: 'Regions glow by their share of all the flocks’ time so far.',
  },
  search: {
    label: 'Last penguin search',
    colour: 0xffd166,
    help: 'Every point that the spawner tested, coloured by what it found.',
  },
  camera: {
    label: 'Game camera',
    colour: 0xffe9a8,
    help: 'Where it stands, the band in which things fade, and how far that reaches.',
  },
  weather: { label: 'Snow and rain', colour: 0xe6eef5, help: 'As thick as it is falling.' },
  scale: { label: 'Scale bar', colour: 0xf3ecdc, help: 'In the game’s units. A tile is 4.' },
  scenery: {
    label: 'Scenery',
    colour: 0x6f9a6a,
    help: 'Trees, stones and grass that show the biome. They are not simulated.',
  },
} as const;

export type OverlayId = keyof typeof OVERLAYS;
export const OVERLAY_IDS = Object.keys(OVERLAYS) as OverlayId[];
export const DEFAULT_OVERLAYS = OVERLAY_IDS.filter((id) => !['heat', 'search', 'camera'].includes(id));

export function toggled(overlays: readonly OverlayId[], id: string): OverlayId[] {
  return OVERLAY_IDS.filter((each) => overlays.includes(each) !== (each === id));
}

/** A view names the overlays that differ from the usual, so that old links get any that are added later. */
export function overlaysFrom(flipped: readonly string[] = []): readonly OverlayId[] {
  return flipped.reduce(toggled, DEFAULT_OVERLAYS);
}

export function flippedIn(overlays: readonly OverlayId[]): OverlayId[] {
  return OVERLAY_IDS.filter((id) => overlays.includes(id) !== DEFAULT_OVERLAYS.includes(id));
}
