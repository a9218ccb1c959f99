import { linkTo, presentMoment } from '../store/moment.ts';
import { panelStore } from '../store/panel-store.ts';
import { scenarioStore } from '../store/scenario-store.ts';
import { notify, showError } from '../store/status-store.ts';

/** Where the clipboard is refused, the text is shown to be copied by hand. */
export async function copyText(text: string, title: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    panelStore.setState({ dialog: { kind: 'text', title, text } });
  }
}

export function copyLink(): Promise<void> {
  const needsSave = scenarioStore.getState().scenario.world.kind === 'saved';
  const done = `Link copied, with this tick and view.${needsSave ? ' Whoever opens it needs the same save.' : ''}`;
  return copyText(linkTo(presentMoment()), 'Link to this moment', done);
}

const DOWNLOAD_GRACE_MS = 60_000;

/** Saves a file, named after the scenario. */
export function download(contents: BlobPart, extension: string): void {
  const stem = scenarioStore
    .getState()
    .scenario.name.replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60);
  const href = URL.createObjectURL(new Blob([contents]));
  Object.assign(document.createElement('a'), {
    href,
    download: `${stem.toLowerCase() || 'rookery'}${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Runs an export, and downloads what it makes, unless it was cancelled. */
export async function deliver(extension: string, make: () => Promise<BlobPart | null>): Promise<void> {
  try {
    const contents = await make();
    if (contents) download(contents, extension);
  } catch (error) {
    showError('The export failed', error);
  }
}
