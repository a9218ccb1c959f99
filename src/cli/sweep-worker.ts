import { parentPort, workerData } from 'node:worker_threads';
import { TrialRunner } from '../experiments/trials.ts';

const runner = new TrialRunner(workerData.savedWorld, workerData.workers);
parentPort?.on('message', (trial) => parentPort?.postMessage(runner.run(trial)));
