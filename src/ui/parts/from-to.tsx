import type { VNode } from 'preact';

export function FromTo({ from, to }: { from?: string; to: string }): VNode {
  return (
    <span class="from-to">
      {from !== undefined && (
        <span class="quiet">
          {from} <i>→</i>{' '}
        </span>
      )}
      <b>{to}</b>
    </span>
  );
}
