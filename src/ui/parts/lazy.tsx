import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { whileLoading } from '../../store/status-store.ts';

export const NOT_FETCHED =
  'This part of Rookery could not be fetched. Check that its server is still running, then reload: the address holds your work.';

/** A component whose code is fetched when it is first shown. */
export function lazy(load: () => Promise<FunctionComponent>): FunctionComponent {
  let Loaded: FunctionComponent | undefined;
  return function Lazy(): VNode {
    const [state, setState] = useState<'waiting' | 'here' | 'failed'>('waiting');
    useLayoutEffect(() => {
      if (Loaded) return;
      const arrive = (component: FunctionComponent): void => {
        Loaded = component;
        setState('here');
      };
      void whileLoading(load().then(arrive, () => setState('failed')));
    }, []);
    return Loaded ? <Loaded /> : <p class="quiet">{state === 'failed' ? NOT_FETCHED : 'Loading…'}</p>;
  };
}
