import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { NOT_FETCHED } from '../../store/page/page-kind.ts';
import { whileLoading } from '../../store/page/status-store.ts';

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return function Lazy(props: Props): VNode {
    const [state, setState] = useState<'waiting' | 'here' | 'failed'>('waiting');
    useLayoutEffect(() => {
      if (Loaded) return;
      const arrive = (component: FunctionComponent<Props>): void => {
        Loaded = component;
        setState('here');
      };
      void whileLoading(load().then(arrive, () => setState('failed')));
    }, []);
    return Loaded ? <Loaded {...props} /> : <p class="quiet">{state === 'failed' ? NOT_FETCHED : 'Loading…'}</p>;
  };
}
