import { looksLikeLink, readLink } from '../scenario/link.ts';
import type { Dropped } from '../store/files/importing.ts';
import { open } from '../store/scenario/opening.ts';
import { showError } from '../store/page/status-store.ts';

async function importFiles(files: readonly Dropped[]): Promise<void> {
  const importing = await import('../store/files/importing.ts').catch((error) =>
    showError('Files cannot be opened now', error),
  );
  await importing?.importDropped(files);
}

export function pickFiles(folder = false): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    webkitdirectory: folder,
  });
  input.addEventListener('change', () => {
    void importFiles([...(input.files ?? [])].map((file) => ({ file, path: file.webkitRelativePath || file.name })));
  });
  input.click();
}

async function filesUnder(entry: FileSystemEntry): Promise<Dropped[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Dropped[] = [];
  // A reader gives a folder's entries in batches, and then an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesUnder(child)));
  }
}

async function openText(text: string): Promise<void> {
  if (looksLikeLink(text) && /#|%23/.test(text)) await open(readLink(text));
}

async function onDrop(transfer: DataTransfer): Promise<void> {
  // The browser empties the transfer at the first await, so all is taken from it now.
  const items = [...transfer.items].flatMap((item) =>
    item.kind === 'file' ? { entry: item.webkitGetAsEntry(), file: item.getAsFile() } : [],
  );
  if (items.length === 0) return openText(transfer.getData('text'));
  const found = items.map(async ({ entry, file }) => {
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ file, path: file.name }] : [];
  });
  await importFiles((await Promise.all(found)).flat());
}

/** Files, folders and links can be dropped anywhere on the page, and files and links pasted. */
export function startFileInput(): void {
  const showTarget = (shown: boolean): boolean => document.body.classList.toggle('dropping', shown);
  addEventListener('dragover', (event) => {
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', (event) => showTarget(event.relatedTarget !== null));
  addEventListener('drop', (event) => {
    event.preventDefault();
    showTarget(false);
    if (event.dataTransfer) onDrop(event.dataTransfer).catch((error) => showError('That cannot be opened', error));
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    const files = [...(clipboardData?.files ?? [])];
    if (files.length > 0) return void importFiles(files.map((file) => ({ file, path: file.name })));
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    openText(clipboardData?.getData('text') ?? '').catch((error) => showError('This link cannot be opened', error));
  });
}
