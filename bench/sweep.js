import { execFileSync } from 'node:child_process';
import { byTurns, ratio, time } from './measure.js';

const SWEEP = 'dist/node/cli.js sweep default --vary penguins.colonySpacing=40:60:4 --seeds 20 --days 15'.split(' ');

/** A winter for each of four values and twenty seeds: the whole command, with its start-up. */
export async function sweepSpeedup() {
  const seconds = (workers) => () =>
    time(() => execFileSync(process.execPath, [...SWEEP, '--workers', workers])) / 1000;
  return ratio(await byTurns(3, [seconds('1'), seconds('2')]), 's');
}
