import { ElectrocuteFx, spawnElectrocuteFx } from '../electrocution/electrocute-fx.ts';
import { LunarSupernovaBlocker } from '../supernova/lunar-supernova-blocker.ts';
import { supernovaPrefabs } from '../supernova/names.ts';
import { amountArg, effect, luaCall, luaIfGiven, timeArg } from './effect.ts';

const group = 'Attacks';

export const ATTACK_EFFECTS = {
  electrocute: effect({
    label: 'Electrocute',
    group,
    args: { duration: timeArg('Duration', 0.8, 'How long the sparks play.') },
    play: (subject, { duration }) => spawnElectrocuteFx(subject.world).setFxTarget(subject, duration),
    lua: ({ duration }) => [`fx = SpawnPrefab("electrocute_fx")`, `fx:SetFxTarget(inst, ${duration})`],
  }),
  cancelFlash: effect({
    label: 'Cancel the shock’s flash',
    group,
    args: {},
    play(subject) {
      for (const child of [...subject.children]) child.get(ElectrocuteFx)?.cancelFlash();
    },
    lua: () => ['if fx then fx:CancelFlash() end'],
  }),
  supernova: effect({
    label: 'Block a supernova',
    group,
    args: {
      distance: amountArg('Source is this far', 3.5, 40, 'To the left. One that is out of reach is dropped at once.'),
    },
    play(subject, { distance }) {
      const source = subject.world.spawn(supernovaPrefabs.supernova, { x: -distance, z: 0 });
      source.addTag('supernovaburning');
      source.playAnimation('burning');
      subject.getOrAdd(LunarSupernovaBlocker).addSource(source);
    },
    lua: () => luaIfGiven('source', luaCall('lunarsupernovablocker', 'AddSource(source)')),
  }),
  endSupernova: effect({
    label: 'Remove the supernova',
    group,
    args: {},
    play(subject) {
      for (const source of subject.get(LunarSupernovaBlocker)?.sources.keys() ?? []) source.remove();
    },
    lua: () => luaIfGiven('source', luaCall('lunarsupernovablocker', 'RemoveSource(source)')),
  }),
};
