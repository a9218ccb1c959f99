import type GUI from 'lil-gui';
import { editedFigures } from '../../scenario/scenes.ts';
import type { TunableGroup } from '../../sim/engine/tunables.ts';
import { SCALES } from '../../sim/scales.ts';
import { pairOf, TUNABLES, tunableWithId, type Tunable } from '../../sim/tuning.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { bindScale, bindTunable } from './bindings.ts';
import { Control, type Binding } from './control.ts';

export interface Row {
  readonly binding: Binding;
  /** What it sets: one tunable, or those of a scale. */
  readonly tunables: readonly Tunable[];
  readonly isMain: boolean;
  /** What a search looks through. */
  readonly text: string;
}

export type RowFilter = (row: Row) => boolean;

/** A group's scales, and then its tunables, each most right after its least. */
export function rowsOf(group: TunableGroup, isSetUp: boolean): Row[] {
  const own = [...TUNABLES.values()].filter(
    (tunable) => tunable.group === group.id && Boolean(tunable.setUp) === isSetUp,
  );
  const main = own.filter(({ id }) => group.layout.main?.includes(id.split('.')[1]));
  const scales = [...SCALES.values()].filter((scale) => scale.group === group.id && !isSetUp);
  return [
    ...scales.map((scale) => ({
      binding: bindScale(scale),
      tunables: scale.members.map(tunableWithId),
      isMain: true,
      text: [group.title, scale.label, scale.id, scale.help].join(' '),
    })),
    ...[...new Set(own.flatMap((tunable) => pairOf(tunable) ?? tunable))].map((tunable) => ({
      binding: bindTunable(tunable),
      tunables: [tunable],
      isMain: main.length === 0 || main.includes(tunable),
      text: [group.title, tunable.label, tunable.id, tunable.help, tunable.inGame?.name].join(' '),
    })),
  ];
}

/** A system's folder. Its controls are made when it first opens, as a few hundred would slow the first screen. */
export class Folder {
  private readonly gui: GUI;
  private more: GUI | null = null;
  private controls: Control[] | null = null;
  private passing: readonly Row[] | null = null;

  constructor(
    parent: GUI,
    title: string,
    private readonly rows: readonly Row[],
    private openedByUser: boolean,
  ) {
    this.gui = parent.addFolder(title).close();
    const onToggle = (): void => {
      this.fill();
      this.openedByUser = this.gui._closed;
    };
    this.gui.$title.addEventListener('click', onToggle, true);
  }

  /** Shows only the rows that pass, or with null all of them. Returns how many show. */
  filter(passes: RowFilter | null): number {
    const { gui, rows } = this;
    const wasFiltered = this.passing !== null;
    this.passing = passes && rows.filter(passes);
    const shown = (this.passing ?? rows).length;
    gui.show(shown > 0).open(this.passing ? shown > 0 : this.openedByUser);
    if (!gui._closed) this.fill();
    if (this.passing || wasFiltered) this.more?.open(this.passing !== null);
    gui.domElement.classList.toggle('filtered', this.passing !== null);
    this.refresh();
    return shown;
  }

  refresh(): void {
    const { scenario, draft } = scenarioStore.getState();
    const edited = editedFigures(draft ?? scenario);
    const mark = (gui: GUI | null, rows: readonly Row[]): void => {
      const changed = edited.filter(({ figure }) => rows.some(({ binding }) => binding.spec === figure)).length;
      if (gui) gui.$title.dataset.changed = changed > 0 ? `${changed} changed` : '';
    };
    mark(this.gui, this.rows);
    mark(
      this.more,
      this.rows.filter(({ isMain }) => !isMain),
    );
    this.controls?.forEach((control, i) => {
      control.refresh();
      control.show(this.passing?.includes(this.rows[i]) ?? true);
    });
  }

  private fill(): void {
    if (this.controls) return;
    const folded = this.rows.filter(({ isMain }) => !isMain).length;
    this.more = folded > 0 ? this.gui.addFolder(`${folded} more`).close() : null;
    this.more?.domElement.classList.add('more');
    this.controls = this.rows.map(({ binding, tunables, isMain }) => {
      const control = new Control(this.more && !isMain ? this.more : this.gui, binding);
      const pair = tunables.length === 1 ? pairOf(tunables[0]) : undefined;
      if (pair) control.element.classList.add(pair[0] === tunables[0] ? 'least' : 'most');
      return control;
    });
    if (this.more) this.gui.$children.append(this.more.domElement);
  }
}
