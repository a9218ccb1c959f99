import { type Contents, contentsOf, folderOf } from '../../game-files/cluster.ts';
import ImportWorker from './import.worker.ts?worker';
import { proxy } from 'comlink';
import { WHERE_WORLDS_ARE } from '../../game-files/game-file.ts';
import { isModFile } from '../../game-files/mod/reopen.ts';
import type { Settings } from '../../game-files/settings.ts';
import { InputError } from '../../scenario/input-error.ts';
import { enforceFileSize } from '../../scenario/limits.ts';
import { applyPicture, applySave, applySettings, applyTuning } from './applying-files.ts';
import type { ImportApi, Imported, Reading } from './import.worker.ts';
import { open } from '../scenario/opening.ts';
import { panelStore } from '../page/panel-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { offer, showError, statusStore } from '../page/status-store.ts';
import { storeWorld } from '../storage/stored-worlds.ts';
import { WorkerHost } from '../workers/worker-host.ts';

/** A file, and its path within whatever was dropped. */
export interface Dropped {
  readonly file: File;
  readonly path: string;
}

/** What waits until all the files that came together have been read. */
interface Batch {
  /** By the name of their file. */
  readonly settings: Map<string, Settings>;
  readonly failures: [fileName: string, cause: unknown][];
}

const UNTOUCHED = 'The open scenario is as it was.';
/** Reading the bytes is the part of the work whose progress can be measured. */
const READING_SHARE = 0.6;

/** Its worlds; or, with none, its settings. */
function offerCluster({ worlds, settings }: Contents, readingOf: (path: string) => Reading): void {
  if (worlds.length + settings.length === 0)
    throw new InputError(`There is no saved world in it, and no settings or mod. ${WHERE_WORLDS_ARE}`);
  const opening = (paths: readonly string[]) => () => importFiles(paths.map(readingOf));
  if (worlds.length === 0) {
    const choices = settings.map(({ label, paths }) => ({
      label: `Apply those of ${label}`,
      run: () => void opening(paths)(),
    }));
    panelStore.setState(({ dialog }) => ({ dialog: dialog?.kind === 'needsWorld' ? dialog : null }));
    offer('It holds no saved world, but it has world settings.', ...choices);
    return;
  }
  const choices = worlds.map(({ label, paths }) => ({
    label,
    saves: paths.map((path) => ({ name: path.slice(-10), read: opening([path]) })),
  }));
  const { dialog } = panelStore.getState();
  panelStore.setState({
    dialog: dialog?.kind === 'needsWorld' ? { ...dialog, choices } : { kind: 'chooseWorld', choices },
  });
}

async function accept(imported: Imported, { file, entry }: Reading, { settings }: Batch): Promise<void> {
  if (imported.kind === 'cluster') return offerCluster(imported.contents, (path) => ({ file, entry: path }));
  if (imported.kind === 'tuning') return applyTuning(imported.tuning);
  if (imported.kind === 'picture') return applyPicture(imported.digest, imported.bytes);
  if (imported.kind === 'world') return applySave(imported.save);
  if (imported.kind === 'settings') {
    settings.set(entry ?? file.name, imported.settings);
    return;
  }
  if (imported.opened.savedWorld) void storeWorld(imported.opened.savedWorld);
  await open(imported.opened);
}

async function importFile(reading: Reading, batch: Batch): Promise<void> {
  const { file } = reading;
  let host: WorkerHost<ImportApi> | undefined;
  let over = false;
  const cancel = (): void => {
    over = true;
    host?.stop();
    statusStore.setState({ working: null });
  };
  const show = (share: number): void => {
    if (!over)
      statusStore.setState({
        working: { label: `${share < 1 ? 'Reading' : 'Surveying'} ${file.name}`, share: share * READING_SHARE, cancel },
      });
  };
  try {
    enforceFileSize(file.size);
    show(0);
    host = new WorkerHost(new ImportWorker());
    const { seed } = scenarioStore.getState().scenario;
    const imported = await host.call<Imported>((remote) => remote.read(reading, seed, proxy(show)));
    await accept(imported, reading, batch);
  } catch (error) {
    if (!over) batch.failures.push([file.name, error]);
  } finally {
    cancel();
  }
}

/** Settings are applied last, so that a world's own do not overwrite them. */
async function importFiles(readings: readonly Reading[]): Promise<void> {
  const batch: Batch = { settings: new Map(), failures: [] };
  for (const reading of readings) await importFile(reading, batch);
  if (batch.settings.size > 0) applySettings(batch.settings);
  const outcome = batch.failures.length === readings.length ? [UNTOUCHED] : [];
  for (const [name, cause] of batch.failures) showError(`${name} cannot be opened`, cause, ...outcome);
}

/** Opens loose files in turn; of a folder, it opens the mod or offers what else it holds. */
export async function importDropped(dropped: readonly Dropped[]): Promise<void> {
  const contents = contentsOf(dropped.map(({ path }) => path));
  const readingOf = (wanted: string): Reading => {
    const folder = folderOf(wanted);
    const beside = dropped.filter(({ path }) => path.startsWith(folder) && path.endsWith('.lua'));
    const [{ file }] = dropped.filter(({ path }) => path === wanted);
    return { file, siblings: beside.map((each) => ({ ...each, path: each.path.slice(folder.length) })) };
  };
  if (dropped.length > 0 && dropped.every(({ path }) => !path.includes('/'))) {
    const hasMain = dropped.some(({ path }) => /^modmain\.lua$/i.test(path));
    const loose = dropped.filter(({ path }) => !(hasMain && isModFile(path) && path !== contents.code));
    return importFiles(loose.sort((a, b) => b.file.size - a.file.size).map(({ path }) => readingOf(path)));
  }
  if (contents.code) return importFiles([readingOf(contents.code)]);
  try {
    offerCluster(contents, readingOf);
  } catch (error) {
    showError('This folder cannot be opened', error, UNTOUCHED);
  }
}
