import { X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useStore } from 'zustand';
import { panelStore } from '../store/page/panel-store.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { dismiss, runAction, statusStore, type Notice, type Progress } from '../store/page/status-store.ts';
import { Button } from './parts/button.tsx';

/** A long notice scrolls, and its buttons must not be out of sight. */
const LINES_BEFORE_ACTIONS = 2;

function Waiting({ label, share, cancel }: Progress): VNode {
  return (
    <div class="row progress">
      <span>{label}…</span>
      <progress aria-label={label} {...(share !== null && { value: share })} />
      {cancel && <Button onClick={cancel}>Cancel</Button>}
    </div>
  );
}

function NoticeCard({ notice }: { notice: Notice }): VNode {
  return (
    <div class={`notice ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : 'status'}>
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

interface Placement {
  /** An open dialog covers the page, so errors, and whatever else comes meanwhile, show in the dialog. */
  readonly inDialog?: boolean;
  readonly onlyErrors?: boolean;
}

/** They take room of their own below the map, and so never cover it. */
export function Notices({ inDialog = false, onlyErrors = false }: Placement): VNode {
  const dialog = useStore(panelStore, (state) => state.dialog);
  const belongsInDialog = (notice: Notice): boolean =>
    dialog !== null && (notice.tone === 'error' || notice.dialog === dialog);
  const notices = useStore(statusStore, (state) => state.notices)
    .filter(({ tone }) => !onlyErrors || tone === 'error')
    .filter((notice) => belongsInDialog(notice) === inDialog);
  return (
    <div class="messages">
      {notices.map((notice) => (
        <NoticeCard key={notice.title} notice={notice} />
      ))}
    </div>
  );
}

/** One line: what is being waited for, or else what was just done, or else its children. */
export function StatusLine({ inDialog = false, children }: Placement & { children?: ComponentChildren }): VNode {
  const { working, brief } = useStore(statusStore);
  const computing = useStore(playbackStore, (state) => state.computing);
  const isHere = useStore(panelStore, ({ dialog }) => dialog !== null) === inDialog;
  const waiting = isHere && (working ?? computing);
  return (
    <div class="status-line">
      {isHere && brief ? (
        <p class="brief" role="status">
          {brief}
        </p>
      ) : (
        children
      )}
      {waiting && <Waiting {...waiting} />}
    </div>
  );
}
