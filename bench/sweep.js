import { execFileSync } from 'node:child_process';
import { ratio, sideBySide, time } from './measure.js';

const SWEEP = 'dist/node/cli.js sweep default --vary penguins.colonySpacing=40:60:4 --seeds 8 --days 12'.split(' ');

/** The whole command, with its start-up. */
export async function sweepSpeedup() {
  const seconds = (workers) => () =>
    time(() => execFileSync(process.execPath, [...SWEEP, '--workers', workers])) / 1000;
  return ratio(await sideBySide(3, seconds('1'), seconds('2')), 's');
}
