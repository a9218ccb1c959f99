import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { runMapNamed } from '../experiments/maps/where.ts';
import { count } from '../scenario/input-error.ts';
import { RULE_MAPS } from '../sim/maps.ts';
import { type Adjustments, loadRunnable } from './inputs.ts';
import { announce, columns, print, printRemarks } from './output.ts';
import { findWhere, type FoundMap, type WhereOptions } from './where.ts';

interface Flags extends Adjustments, Pick<WhereOptions, 'what' | 'days' | 'seeds' | 'workers'> {
  readonly json?: boolean;
  readonly out?: string;
}

const REGIONS_LISTED = 10;

function describeSource({ what }: Flags, { grid }: FoundMap): [title: string, help: string] {
  const ruleMap = RULE_MAPS.get(what);
  if (ruleMap)
    return [
      `${ruleMap.label}: where they can be, on ${Math.round(100 * (grid.share ?? 0))}% of the land`,
      ruleMap.help,
    ];
  const { label, help } = runMapNamed(what);
  return [
    `${label}: over ${count(grid.seeds ?? 0, 'run')} of ${count(grid.days ?? 0, 'day')}, all on this one map`,
    help,
  ];
}

export async function reportWhere(argument: string, flags: Flags): Promise<void> {
  const { scenario, savedWorld, tick } = loadRunnable(argument, flags);
  const onStart: WhereOptions['onStart'] = ({ days, seeds }) =>
    announce(days * seeds, `Running ${count(seeds, 'seed')} of ${count(days, 'day')}.`);
  const found = await findWhere(scenario, { ...flags, savedWorld, tick, onStart });
  const { regions = [], regionUnit, notes = [] } = found.grid;
  const words = describeSource(flags, found);
  printRemarks(notes);
  if (flags.out) {
    const { drawMap } = await import('./map-picture.ts');
    mkdirSync(dirname(flags.out), { recursive: true });
    writeFileSync(flags.out, await drawMap(found, ...words));
    printRemarks([`Wrote ${flags.out}.`]);
  }
  // On one line, as it holds a value for each tile.
  if (flags.json) return print([JSON.stringify(found.grid)]);
  const rows = regions.slice(0, REGIONS_LISTED).map(({ name, value }) => [`  ${name}`, Number(value.toPrecision(2))]);
  print([`${words[0]}.`, words[1], ...(rows.length > 0 ? [`Regions, by ${regionUnit}:`, ...columns(rows)] : [])]);
}
