import { createStore } from 'zustand/vanilla';
import { messageOf } from '../../scenario/input-error.ts';

export interface NoticeAction {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly title: string;
  readonly lines: readonly string[];
  readonly actions?: readonly NoticeAction[];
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
  readonly working: Progress | null;
  /** The parts of the page that are still on their way. */
  readonly loading: readonly Promise<unknown>[];
}

export const statusStore = createStore<StatusState>(() => ({ notices: [], working: null, loading: [] }));

const MOST_AT_ONCE = 3;
const BRIEF_MS = 4000;

function show(notice: Notice): void {
  statusStore.setState(({ notices }) => ({
    notices: [...notices.filter(({ title }) => title !== notice.title), notice].slice(-MOST_AT_ONCE),
  }));
}

export function dismiss(notice: Notice): void {
  statusStore.setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) }));
}

/** Errors stay. */
export function dismissRemarks(): void {
  statusStore.setState(({ notices }) => ({ notices: notices.filter(({ tone }) => tone === 'error') }));
}

/** Each of a notice's buttons works once. */
export function runAction(notice: Notice, action: NoticeAction): void {
  const updated = { ...notice, actions: notice.actions?.filter((each) => each !== action) };
  statusStore.setState(({ notices }) => ({ notices: notices.map((each) => (each === notice ? updated : each)) }));
  action.run();
}

/** A bare title goes away by itself; one with more to read stays until it is dismissed. */
export function notify(title: string, lines: readonly string[] = [], actions: readonly NoticeAction[] = []): Notice {
  const notice: Notice = { tone: 'info', title, lines, actions };
  show(notice);
  if (lines.length === 0) setTimeout(dismiss, BRIEF_MS, notice);
  return notice;
}

export function showError(title: string, cause: unknown, ...more: string[]): void {
  show({ tone: 'error', title, lines: [messageOf(cause), ...more] });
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
