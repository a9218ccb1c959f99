import { system } from '../engine/system.ts';
import { CameraFade, cameraFadeTunables } from './camera-fade.ts';
import { DespawnFader } from './despawn-fader.ts';
import { fadeTunables } from './fade.ts';
import { Fader } from './fader.ts';
import { cameraTunables, GameCamera } from './game-camera.ts';
import { Highlight, highlightTunables } from './highlight.ts';
import { SpawnFader } from './spawn-fader.ts';
import { TweenTable } from './tween-table.ts';

export const effectSystem = system({
  id: 'effects',
  tunables: [fadeTunables, highlightTunables, cameraFadeTunables, cameraTunables],
  updates: { tweens: [TweenTable], looks: [SpawnFader, DespawnFader, Fader, Highlight], camera: [CameraFade] },
  prepare: (world) => world.root.add(GameCamera),
});
