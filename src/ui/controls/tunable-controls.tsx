import type GUI from 'lil-gui';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { withoutTunables } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { checkGameLimits } from '../../sim/game-limits.ts';
import { TUNABLE_GROUPS, TUNABLES, valueOf, type GroupId, type Reach, type Tunable } from '../../sim/tuning.ts';
import { tuned } from '../../store/edits.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { Control, type Binding } from './control.ts';
import { useGui } from './use-gui.ts';

interface TunableControlsProps {
  readonly groups: readonly GroupId[];
  /** The folder that starts open. */
  readonly opened?: GroupId;
  readonly search?: string;
  readonly onlyChanged?: boolean;
  readonly reach?: Reach | null;
}

function presentChanges(): Changes {
  const { draft, scenario } = scenarioStore.getState();
  return (draft ?? scenario).tunables;
}

function isSet({ id }: Tunable): boolean {
  return id in presentChanges();
}

function bindingOf(spec: Tunable): Binding {
  return {
    spec,
    read: () => valueOf(presentChanges(), spec),
    change: (value) => tuned({ [spec.id]: value }),
    setting: { isSet: () => isSet(spec), unset: (scenario) => withoutTunables(scenario, [spec.id]) },
    warning: () => (spec.inGame?.limits ? checkGameLimits(presentChanges()).broken.get(spec.id) : undefined),
  };
}

/** A system's folder. Its rows are made when it first opens, as a few hundred would slow the first screen. */
class Folder {
  private readonly gui: GUI;
  private readonly title: string;
  private readonly tunables: Tunable[];
  private controls: Control[] | null = null;
  private passing: readonly Tunable[] | null = null;
  private openedByUser: boolean;

  constructor(parent: GUI, id: GroupId, opened: boolean) {
    this.title = TUNABLE_GROUPS.find((group) => group.id === id)?.title ?? id;
    this.tunables = [...TUNABLES.values()].filter(({ group }) => group === id);
    this.openedByUser = opened;
    this.gui = parent.addFolder(this.title).close();
    this.gui.$title.addEventListener(
      'click',
      () => {
        this.fill();
        this.openedByUser = this.gui._closed;
      },
      true,
    );
  }

  /** Shows only the tunables that pass, or with null all of them. Returns how many show. */
  filter(passes: ((tunable: Tunable, title: string) => boolean) | null): number {
    const { gui, tunables, title } = this;
    this.passing = passes && tunables.filter((tunable) => passes(tunable, title));
    const shown = (this.passing ?? tunables).length;
    gui.show(shown > 0).open(this.passing ? shown > 0 : this.openedByUser);
    if (!gui._closed) this.fill();
    this.refresh();
    return shown;
  }

  refresh(): void {
    const changed = this.tunables.filter(isSet).length;
    this.gui.$title.dataset.changed = changed > 0 ? `${changed} changed` : '';
    this.controls?.forEach((control, i) => {
      control.refresh();
      control.show(this.passing?.includes(this.tunables[i]) ?? true);
    });
  }

  private fill(): void {
    this.controls ??= this.tunables.map((spec) => new Control(this.gui, bindingOf(spec)));
  }
}

export function TunableControls({
  groups,
  opened,
  search = '',
  onlyChanged = false,
  reach,
}: TunableControlsProps): VNode {
  const folders = useRef<Folder[]>([]);
  const [isEmpty, setEmpty] = useState(false);
  const holder = useGui(groups.join(), (gui) => {
    folders.current = groups.map((id) => new Folder(gui, id, id === opened));
    return () => folders.current.forEach((folder) => folder.refresh());
  });

  useLayoutEffect(() => {
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    const passes = (tunable: Tunable, title: string): boolean => {
      const text = [title, tunable.label, tunable.id, tunable.help, tunable.inGame?.name].join(' ').toLowerCase();
      return (
        words.every((word) => text.includes(word)) &&
        (!onlyChanged || isSet(tunable)) &&
        (!reach || tunable.export === reach)
      );
    };
    setEmpty(
      folders.current
        .map((folder) => folder.filter(words.length > 0 || onlyChanged || reach ? passes : null))
        .every((shown) => shown === 0),
    );
  }, [groups.join(), search, reach, onlyChanged, onlyChanged && scenarioStore.getState().scenario]);

  return (
    <>
      <div ref={holder} />
      {isEmpty && (
        <p class="quiet padded">{search ? 'No tunable matches that.' : 'Every tunable is at its default.'}</p>
      )}
    </>
  );
}
