import { messageOf } from '../scenario/input-error.ts';
import { setState, type Notice } from './store.ts';

const MOST_AT_ONCE = 3;
const BRIEF_MS = 4000;

function show(notice: Notice): void {
  setState(({ notices }) => ({
    notices: [...notices.filter(({ title }) => title !== notice.title), notice].slice(-MOST_AT_ONCE),
  }));
}

export function dismiss(notice: Notice): void {
  setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) }));
}

/** A bare title goes away by itself; one with more to read stays until it is dismissed. */
export function notify(title: string, lines: readonly string[] = []): void {
  const notice: Notice = { tone: 'info', title, lines };
  show(notice);
  if (lines.length === 0) setTimeout(dismiss, BRIEF_MS, notice);
}

export function complain(title: string, cause: unknown, ...more: string[]): void {
  show({ tone: 'error', title, lines: [messageOf(cause), ...more] });
}
