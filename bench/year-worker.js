// Plays one build's year through its own API, a week for each message, and answers with the time that it took.

import { existsSync, readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { time } from './measure.js';

const { entry, forest } = workerData;
const api = await import(entry);
const save = existsSync(forest) ? api.openSave(readFileSync(forest)) : undefined;
const { scenario } = api.openPreset('default');
const start = api.simulate(save ? api.withSave(scenario, save) : scenario, save?.world);

let run;
parentPort.on('message', (week) => {
  if (week === 0) run = start.copy();
  parentPort.postMessage(time(() => run.runDays(7)));
});
