import { createStore } from 'zustand/vanilla';
import { scenarioStore, settingKey } from '../scenario/scenario-store.ts';
import { explainFailure } from './page-kind.ts';
import { type Dialog, panelStore } from './panel-store.ts';

export interface NoticeAction {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly title: string;
  readonly lines: readonly string[];
  readonly actions?: readonly NoticeAction[];
  /** What ends its cause: the next edit, turning to another scene or scenario, or something that its caller sees to. */
  readonly endsWith: 'edit' | 'setting' | 'caller';
  /** The dialog that was open when it came. */
  readonly dialog?: Dialog | null;
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1, or null when it is not known. */
  readonly share: number | null;
  readonly cancel?: () => void;
}

/** What the page is telling the designer, or keeping them waiting for. */
interface StatusState {
  readonly notices: readonly Notice[];
  readonly brief: string | null;
  readonly working: Progress | null;
  /** The parts of the page that are still on their way. */
  readonly loading: readonly Promise<unknown>[];
}

export const statusStore = createStore<StatusState>(() => ({ notices: [], brief: null, working: null, loading: [] }));

const MOST_AT_ONCE = 3;
const BRIEF_MS = 4000;

function show(message: Notice): Notice {
  const notice = { ...message, dialog: panelStore.getState().dialog };
  statusStore.setState(({ notices }) => ({
    notices: [...notices.filter(({ title }) => title !== notice.title), notice].slice(-MOST_AT_ONCE),
  }));
  return notice;
}

export function dismiss(notice: Notice): void {
  statusStore.setState(({ notices }) => ({ notices: notices.filter(({ title }) => title !== notice.title) }));
}

scenarioStore.subscribe((state, before) => {
  if (state.scenario === before.scenario && state.openings === before.openings) return;
  const isUndone = state.future.length > before.future.length;
  const isLeft = isUndone || settingKey(state) !== settingKey(before);
  const lasts = ({ endsWith }: Notice): boolean => endsWith === 'caller' || (endsWith === 'setting' && !isLeft);
  if (before.isOpen) statusStore.setState(({ notices }) => ({ notices: notices.filter(lasts) }));
});

/** Each of a notice's buttons works once. */
export function runAction(notice: Notice, action: NoticeAction): void {
  const updated = { ...notice, actions: notice.actions?.filter((each) => each !== action) };
  statusStore.setState(({ notices }) => ({ notices: notices.map((each) => (each === notice ? updated : each)) }));
  action.run();
}

let briefTimer: ReturnType<typeof setTimeout> | undefined;

/** A bare title goes away by itself. One with more to read stays while its scene and scenario do. */
export function notify(title: string, lines: readonly string[] = [], actions: readonly NoticeAction[] = []): void {
  if (lines.length > 0) {
    show({ tone: 'info', title, lines, actions, endsWith: 'setting' });
    return;
  }
  statusStore.setState({ brief: title });
  clearTimeout(briefTimer);
  briefTimer = setTimeout(() => statusStore.setState({ brief: null }), BRIEF_MS);
}

/** One line that stays until the next edit. */
export function offer(title: string, ...actions: NoticeAction[]): Notice {
  return show({ tone: 'info', title, lines: [], actions, endsWith: 'edit' });
}

export function showError(title: string, cause: unknown, ...more: string[]): void {
  show({ tone: 'error', title, lines: [explainFailure(cause), ...more], endsWith: 'edit' });
}

export function showLastingError(title: string, cause: unknown, ...more: string[]): Notice {
  return show({ tone: 'error', title, lines: [explainFailure(cause), ...more], endsWith: 'caller' });
}

/** Keeps the page from being called ready until something has arrived. */
export async function whileLoading<T>(arrival: Promise<T>): Promise<T> {
  statusStore.setState(({ loading }) => ({ loading: [...loading, arrival] }));
  try {
    return await arrival;
  } finally {
    statusStore.setState(({ loading }) => ({ loading: loading.filter((each) => each !== arrival) }));
  }
}
