import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { editedTunables } from '../../scenario/scenes.ts';
import { TUNABLE_GROUPS, type GroupId } from '../../sim/tuning.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { Folder, rowsOf, type RowFilter } from './folder.ts';
import { matchesSearch } from './search.ts';
import { useGui } from './use-gui.ts';

interface TunableControlsProps {
  readonly groups: readonly GroupId[];
  /** The folder that starts open. */
  readonly opened?: GroupId;
  readonly search?: string;
  readonly onlyChanged?: boolean;
}

/** The folders of the tuning, and below them those of the scene's set-up. */
export function TunableControls({ groups, opened, search = '', onlyChanged = false }: TunableControlsProps): VNode {
  const folders = useRef<Folder[]>([]);
  const [isEmpty, setEmpty] = useState(false);
  const holder = useGui(groups.join(), (gui) => {
    const addFolders = (parent: typeof gui, isSetUp: boolean): Folder[] =>
      groups.flatMap((id) => {
        const [group] = TUNABLE_GROUPS.filter((each) => each.id === id);
        // The open folder leads, even if it holds nothing but set-up.
        const isMovedUp = id === opened && rowsOf(group, false).length === 0;
        const rows = rowsOf(group, isMovedUp ? !isSetUp : isSetUp);
        return rows.length > 0 ? new Folder(parent, group.title, rows, id === opened && !isSetUp) : [];
      });
    const tuning = addFolders(gui, false);
    const setUp = gui.addFolder('Set-up of the scene (sandbox only)');
    setUp.domElement.classList.add('set-up');
    setUp.$title.dataset.tip = 'Who is there, and when. It changes with the scene, and does not go into the game.';
    folders.current = [...tuning, ...addFolders(setUp, true)];
    return () => folders.current.forEach((folder) => folder.refresh());
  });

  useLayoutEffect(() => {
    const edited = editedTunables(scenarioStore.getState().scenario);
    const passes: RowFilter = ({ text, tunables }) =>
      matchesSearch(text, search) && (!onlyChanged || tunables.some((tunable) => edited.includes(tunable)));
    const isFiltered = search.trim() !== '' || onlyChanged;
    const shown = folders.current.map((folder) => folder.filter(isFiltered ? passes : null));
    setEmpty(shown.every((rows) => rows === 0));
  }, [groups.join(), search, onlyChanged, onlyChanged && scenarioStore.getState().scenario]);

  return (
    <>
      <div ref={holder} />
      {isEmpty && <p class="quiet padded">{search ? 'No control matches that.' : 'You have changed nothing yet.'}</p>}
    </>
  );
}
