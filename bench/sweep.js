import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { byTurns } from './measure.js';

const SWEEP = 'dist/node/cli.js sweep default --vary penguins.colonySpacing=40:60:4 --seeds 20 --days 15'.split(' ');
const SPIN = ['-e', 'let sum = 0; for (let i = 0; i < 1e9; i++) sum += i; console.log(sum)'];

function secondsFor(...commands) {
  return async () => {
    const start = performance.now();
    await Promise.all(commands.map((args) => promisify(execFile)(process.execPath, args)));
    return (performance.now() - start) / 1000;
  };
}

/** A winter for each of four values and twenty seeds: the whole command, with its start-up. */
export async function sweepVsMachine() {
  const sweeps = ['1', '2'].map((workers) => secondsFor([...SWEEP, '--workers', workers]));
  const [one, two, spinOne, spinTwo] = await byTurns(3, [...sweeps, secondsFor(SPIN), secondsFor(SPIN, SPIN)]);
  const [ours, machine] = [one / two, (2 * spinOne) / spinTwo];
  return { value: ours / machine, detail: `a gain of ${ours.toFixed(2)} against ${machine.toFixed(2)}` };
}
