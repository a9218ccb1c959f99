/** Calls back when the page is zoomed or moved to another screen. Returns what stops it. */
export function watchPixelRatio(onChange: () => void): () => void {
  const stop = new AbortController();
  const watch = (): void => {
    const changed = (): void => {
      onChange();
      watch();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal: stop.signal,
    });
  };
  watch();
  return () => stop.abort();
}
