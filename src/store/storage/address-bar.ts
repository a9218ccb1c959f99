// Safari throws after 100 changes of the address in 30 seconds, so a burst of them is thinned out.

const WINDOW_MS = 30_000;
const MOST_AT_ONCE = 50;
const RETRY_MS = 1000;

let writtenAt: number[] = [];
let waiting: { readonly state: unknown; readonly url: string; readonly timer: number } | null = null;

function write(method: 'pushState' | 'replaceState', state: unknown, url: string): void {
  writtenAt.push(performance.now());
  try {
    history[method](state, '', url);
  } catch {
    // The change itself is made and saved. Only the address lags.
    if (method === 'replaceState') postpone(state, url);
  }
}

function postpone(state: unknown, url: string): void {
  waiting = { state, url, timer: waiting?.timer ?? window.setTimeout(flushAddress, RETRY_MS) };
}

/** Drops an address that is still waiting, as when Back has left its history entry. */
export function forgetAddress(): void {
  clearTimeout(waiting?.timer);
  waiting = null;
}

export function flushAddress(): void {
  const last = waiting;
  forgetAddress();
  if (last) write('replaceState', last.state, last.url);
}

export function replaceAddress(state: unknown, url: string): void {
  writtenAt = writtenAt.filter((time) => performance.now() - time < WINDOW_MS);
  if (waiting || writtenAt.length >= MOST_AT_ONCE) postpone(state, url);
  else write('replaceState', state, url);
}

export function pushAddress(state: unknown, url: string): void {
  forgetAddress();
  write('pushState', state, url);
}
