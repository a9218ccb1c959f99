import { X } from 'lucide';
import type { VNode } from 'preact';
import { dismiss } from '../store/notices.ts';
import type { Notice, Progress } from '../store/store.ts';
import { Button } from './parts/button.tsx';
import { useApp } from './use-app.ts';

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
        {notice.lines.map((line) => (
          <p>{line}</p>
        ))}
      </div>
      <Button icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

/** Progress and notices. An open dialog covers the page, so they then show in the dialog. */
export function Messages({ inDialog = false }: { inDialog?: boolean }): VNode | null {
  const [notices, computing, working] = [
    useApp((state) => state.notices),
    useApp((state) => state.computing),
    useApp((state) => state.working),
  ];
  if (useApp(({ dialog }) => dialog !== null) !== inDialog) return null;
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
