// The single file holds one worker for every job, as each of its own would repeat the simulation's code.
import './store/files/import.worker.ts';
import './store/playback/island.worker.ts';
import './store/studies/trial.worker.ts';
import './view/ground/bake.worker.ts';
