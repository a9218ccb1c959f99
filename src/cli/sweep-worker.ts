import { parentPort, workerData } from 'node:worker_threads';
import { SweepRunner } from '../experiments/sweep-runner.ts';

const runner = new SweepRunner(workerData);
parentPort?.on('message', ({ scenario, days }) => parentPort?.postMessage(runner.run(scenario, days)));
