import { X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useStore } from 'zustand';
import { panelStore, type Dialog } from '../../store/page/panel-store.ts';
import type { MapView } from '../../view/map-view.ts';
import { Notices, StatusLine } from '../messages.tsx';
import { Button } from '../parts/button.tsx';
import { onDemand } from '../parts/on-demand.tsx';
import { NeedsWorld, WorldChoices } from './worlds.tsx';

const Share = onDemand(async () => (await import('./share.tsx')).Share);
const Help = onDemand(async () => (await import('./help.tsx')).Help);
const Library = onDemand(async () => (await import('./library.tsx')).Library);

function close(): void {
  panelStore.setState({ dialog: null });
}

function Modal({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      aria-label={title}
      onCancel={close}
      onClick={({ target }) => target === element.current && close()}
    >
      <div class="row spread">
        <h2>{title}</h2> <StatusLine inDialog />
        <Button icon={X} label="Close" onClick={close} />
      </div>
      <div class="scroll stack" tabIndex={0} role="group" aria-label={`${title}: contents`}>
        <Notices inDialog />
        {children}
      </div>
    </dialog>
  );
}

function contentsOf(dialog: Dialog, view: MapView): [title: string, VNode] {
  switch (dialog.kind) {
    case 'help':
      return ['Help', <Help />];
    case 'library':
      return ['Open', <Library />];
    case 'share':
      return ['Share', <Share view={view} />];
    case 'needsWorld':
      return ['This scenario needs a saved world', <NeedsWorld {...dialog} />];
    case 'chooseWorld':
      return ['Choose a world', <WorldChoices choices={dialog.choices} />];
    case 'text':
      return [
        dialog.title,
        <textarea
          readOnly
          rows={dialog.text.includes('\n') ? 20 : 8}
          aria-label={dialog.title}
          value={dialog.text}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />,
      ];
  }
}

export function Dialogs({ view }: { view: MapView }): VNode | null {
  const dialog = useStore(panelStore, (state) => state.dialog);
  if (!dialog) return null;
  const [title, contents] = contentsOf(dialog, view);
  return (
    <Modal key={dialog.kind} title={title}>
      {contents}
    </Modal>
  );
}
