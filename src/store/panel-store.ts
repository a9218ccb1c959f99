import { createStore } from 'zustand/vanilla';
import type { Opened } from '../scenario/scenario.ts';
import type { GroupId } from '../sim/tuning.ts';

export interface WorldChoice {
  readonly label: string;
  /** Newest first. */
  readonly saves: readonly { readonly name: string; readonly read: () => Promise<void> }[];
}

export type Dialog =
  | { readonly kind: 'help' | 'library' | 'export' }
  | { readonly kind: 'text'; readonly title: string; readonly text: string }
  | { readonly kind: 'needsWorld'; readonly opened: Opened; readonly choices?: readonly WorldChoice[] }
  | { readonly kind: 'chooseWorld'; readonly choices: readonly WorldChoice[] };

export type SideTab = 'tune' | 'inspect' | 'layers';

export type DockTab = 'events' | 'commands' | 'charts' | 'penguins' | 'compare' | 'sweep';

/** Which parts of the page are open. */
export interface PanelState {
  readonly sideTab: SideTab | null;
  /** The tunables that come first in the control panel. */
  readonly folder: GroupId;
  readonly dockTab: DockTab | null;
  readonly toolsOpen: boolean;
  /** How many days the timeline and the charts span; null is a year. */
  readonly timelineDays: number | null;
  readonly dialog: Dialog | null;
}

export const panelStore = createStore<PanelState>(() => ({
  sideTab: 'tune',
  folder: 'penguins',
  dockTab: null,
  toolsOpen: true,
  timelineDays: null,
  dialog: null,
}));
