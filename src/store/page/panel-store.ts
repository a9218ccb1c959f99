import { createStore } from 'zustand/vanilla';
import type { Opened } from '../../scenario/scenario.ts';
import type { EventKind } from '../../sim/engine/event-kind.ts';

export interface WorldChoice {
  readonly label: string;
  /** Newest first. */
  readonly saves: readonly { readonly name: string; readonly read: () => Promise<void> }[];
}

export type Dialog =
  | { readonly kind: 'help' | 'library' | 'share' }
  | { readonly kind: 'text'; readonly title: string; readonly text: string }
  | { readonly kind: 'needsWorld'; readonly opened: Opened; readonly choices?: readonly WorldChoice[] }
  | { readonly kind: 'chooseWorld'; readonly choices: readonly WorldChoice[] };

export type SideTab = 'tune' | 'inspect';

export type DockTab = 'results' | 'events';
export type ResultView = 'table' | 'charts' | 'ranking' | 'goal' | 'sweep';

/** Which parts of the page are open. */
export interface PanelState {
  readonly sideTab: SideTab | null;
  /** What the control panel is filtered by. */
  readonly search: string;
  readonly dockTab: DockTab | null;
  readonly resultView: ResultView;
  /** Whether the side panel opens on what a colleague proposes. */
  readonly showsProposal: boolean;
  /** The kind of event that the timeline marks, and jumps between. */
  readonly eventKind: EventKind | null;
  /** What the timeline and the charts span. With no length, they fit the scene. */
  readonly timeline: { readonly from: number; readonly ticks: number | null };
  readonly dialog: Dialog | null;
}

export const panelStore = createStore<PanelState>(() => ({
  sideTab: 'tune',
  search: '',
  dockTab: null,
  resultView: 'table',
  showsProposal: false,
  eventKind: null,
  timeline: { from: 0, ticks: null },
  dialog: null,
}));
