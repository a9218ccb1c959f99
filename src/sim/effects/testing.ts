import { trial } from '../../scenario/testing.ts';

export const TRIALS = {
  fades: [trial('fades', 200)],
  highlight: [trial('ice', 200)],
  cameraFade: [trial('camera', 200)],
  camera: [trial('camera', 200)],
};
