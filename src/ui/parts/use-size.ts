import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { watchPixelRatio } from '../../view/pixel-ratio.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = target;
      setSize((known) => (known.width === width && known.height === height ? known : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    // A new object makes whatever is painted at this size paint again.
    const stopWatching = watchPixelRatio(() => setSize((known) => ({ ...known })));
    return () => {
      observer.disconnect();
      stopWatching();
    };
  }, [element]);
  return size;
}
