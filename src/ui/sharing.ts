import type { Scenario } from '../scenario/scenario.ts';
import { fillPage, SINGLE_PAGE } from '../scenario/single-page.ts';
import { linkTo, presentMoment } from '../store/scenario/moment.ts';
import { isOnThisMachine, readPageFile } from '../store/page/page-kind.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { pictureOf } from '../store/storage/pictures.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { notify, showError } from '../store/page/status-store.ts';
import { savedWorldOf } from '../store/storage/stored-worlds.ts';

/** Where the clipboard is refused, the text is shown to be copied by hand. */
export async function copyText(text: string, title: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    panelStore.setState({ dialog: { kind: 'text', title, text } });
  }
}

const COPIED = 'Link copied, with this tick and view.';

/** Why a link might not work for someone else. */
export function limitsOfLink({ world, picture }: Scenario): string[] {
  return [
    isOnThisMachine() ? 'It works only on this machine.' : [],
    world.kind === 'saved' ? 'Whoever opens it needs the same save.' : [],
    picture ? 'It does not hold your picture.' : [],
  ].flat();
}

export function copyLink(): Promise<void> {
  const limits = panelStore.getState().dialog ? [] : limitsOfLink(scenarioStore.getState().scenario);
  return copyText(linkTo(presentMoment()), 'Link to this moment', [COPIED, ...limits].join(' '));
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

export async function makeScenarioFile(): Promise<string> {
  const { writeScenarioFile } = await import('../scenario/scenario-file.ts');
  const moment = presentMoment();
  return writeScenarioFile({
    ...moment,
    savedWorld: savedWorldOf(moment.scenario),
    pictureData: await pictureOf(moment.scenario),
  });
}

export function exportPage(): Promise<void> {
  const paused = !playbackStore.getState().playing;
  return deliver('.html', async () => fillPage(await readPageFile(SINGLE_PAGE), await makeScenarioFile(), paused));
}
