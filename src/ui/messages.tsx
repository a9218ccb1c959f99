import { X } from 'lucide';
import type { VNode } from 'preact';
import { panelStore } from '../store/page/panel-store.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { dismiss, runAction, statusStore, type Notice, type Progress } from '../store/page/status-store.ts';
import { Button } from './parts/button.tsx';
import { useStore } from './use-store.ts';

/** A long notice scrolls, and its buttons must not be out of sight. */
const LINES_BEFORE_ACTIONS = 2;

function ProgressCard({ label, share, cancel }: Progress): VNode {
  return (
    <div class="card progress">
      <span>{label}…</span>
      <progress aria-label={label} {...(share !== null && { value: share })} />
      {cancel && <Button onClick={cancel}>Cancel</Button>}
    </div>
  );
}

function NoticeCard({ notice }: { notice: Notice }): VNode {
  return (
    <div class={`card notice ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : 'status'}>
      <div tabIndex={notice.lines.length > 2 ? 0 : undefined}>
        <strong>{notice.title}</strong>
        {notice.lines.slice(0, LINES_BEFORE_ACTIONS).map((line) => (
          <p>{line}</p>
        ))}
        <div class="row wraps offers">
          {notice.actions?.map((action) => (
            <Button onClick={() => runAction(notice, action)}>{action.label}</Button>
          ))}
        </div>
        {notice.lines.slice(LINES_BEFORE_ACTIONS).map((line) => (
          <p>{line}</p>
        ))}
      </div>
      <Button icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

/** Progress and notices. An open dialog covers the page, so they then show in the dialog. */
export function Messages({
  inDialog = false,
  onlyErrors = false,
}: {
  inDialog?: boolean;
  onlyErrors?: boolean;
}): VNode | null {
  const notices = useStore(statusStore, (state) => state.notices).filter(({ tone }) => !onlyErrors || tone === 'error');
  const computing = useStore(playbackStore, (state) => state.computing);
  const working = useStore(statusStore, (state) => state.working);
  if (useStore(panelStore, ({ dialog }) => dialog !== null) !== inDialog) return null;
  return (
    <div class="messages">
      {working && <ProgressCard {...working} />}
      {computing && <ProgressCard {...computing} />}
      {notices.map((notice) => (
        <NoticeCard key={notice} notice={notice} />
      ))}
    </div>
  );
}
