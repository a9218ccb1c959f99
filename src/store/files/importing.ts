import ImportWorker from './import.worker.ts?worker';
import { proxy } from 'comlink';
import { findWorlds, type FoundWorld } from '../../game-files/cluster.ts';
import { WHERE_WORLDS_ARE } from '../../game-files/game-file.ts';
import { findModmain, isModFile } from '../../game-files/mod/reopen.ts';
import type { Settings } from '../../game-files/settings.ts';
import { InputError } from '../../scenario/input-error.ts';
import { enforceFileSize } from '../../scenario/limits.ts';
import { applyPicture, applySave, applySettings } from './applying-files.ts';
import type { ImportApi, Imported } from './import.worker.ts';
import { open } from '../scenario/opening.ts';
import { panelStore } from '../page/panel-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { showError, statusStore } from '../page/status-store.ts';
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

function offerWorlds(worlds: readonly FoundWorld[], read: (path: string) => Promise<void>): void {
  if (worlds.length === 0) throw new InputError(`There is no saved world in it. ${WHERE_WORLDS_ARE}`);
  const choices = worlds.map(({ label, paths }) => ({
    label,
    saves: paths.map((path) => ({ name: path.slice(-10), read: () => read(path) })),
  }));
  const { dialog } = panelStore.getState();
  panelStore.setState({
    dialog: dialog?.kind === 'needsWorld' ? { ...dialog, choices } : { kind: 'chooseWorld', choices },
  });
}

async function accept(imported: Imported, file: File, { settings }: Batch): Promise<void> {
  if (imported.kind === 'zip') return offerWorlds(imported.worlds, (path) => importFiles([file], path));
  if (imported.kind === 'picture') return applyPicture(imported.digest, imported.bytes);
  if (imported.kind === 'world') return applySave(imported.save);
  if (imported.kind === 'settings') {
    settings.set(file.name, imported.settings);
    return;
  }
  if (imported.opened.savedWorld) void storeWorld(imported.opened.savedWorld);
  await open(imported.opened);
}

async function importFile(file: File, entry: string | null, batch: Batch): Promise<void> {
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
    const imported = await host.call<Imported>((remote) => remote.read(file, entry, seed, proxy(show)));
    await accept(imported, file, batch);
  } catch (error) {
    if (!over) batch.failures.push([file.name, error]);
  } finally {
    cancel();
  }
}

/** Settings are applied last, so that a world's own do not overwrite them. */
async function importFiles(files: readonly File[], entry: string | null = null): Promise<void> {
  const batch: Batch = { settings: new Map(), failures: [] };
  for (const file of files) await importFile(file, entry, batch);
  if (batch.settings.size > 0) applySettings(batch.settings);
  const outcome = batch.failures.length === files.length ? [UNTOUCHED] : [];
  for (const [name, cause] of batch.failures) showError(`${name} cannot be opened`, cause, ...outcome);
}

/** Opens loose files in turn; of a folder, it opens the mod or offers the worlds. */
export async function importDropped(dropped: readonly Dropped[]): Promise<void> {
  const modmain = findModmain(dropped.map(({ path }) => path));
  const isMod = modmain && (modmain.includes('/') || dropped.every(({ path }) => isModFile(path)));
  if (isMod) return importFiles(dropped.filter(({ path }) => path === modmain).map(({ file }) => file));
  if (dropped.length > 0 && dropped.every(({ path }) => !path.includes('/'))) {
    const files = dropped.map(({ file }) => file);
    return importFiles(files.sort((a, b) => b.size - a.size));
  }
  const files = new Map(dropped.map(({ path, file }) => [path, file]));
  try {
    offerWorlds(findWorlds([...files.keys()]), (path) => importFiles([files.get(path) ?? dropped[0].file]));
  } catch (error) {
    showError('This folder cannot be opened', error, UNTOUCHED);
  }
}
