import type { FunctionComponent } from 'preact';
import { lazy, Suspense } from 'preact/compat';
import { explainFailure } from '../../store/page/page-kind.ts';
import { whileLoading } from '../../store/page/status-store.ts';

/** A component whose code is fetched when it is first shown. The page is not ready until then. */
export function onDemand<Props>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  const failed = (error: unknown) => () => <p class="problem padded">{explainFailure(error)}</p>;
  const Part = lazy(async () => ({ default: await whileLoading(load().catch(failed)) })) as FunctionComponent<Props>;
  return (props) => (
    <Suspense fallback={<p class="quiet padded">Loading…</p>}>
      <Part {...props} />
    </Suspense>
  );
}
