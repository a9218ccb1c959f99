import type { World } from '../../sim/engine/world.ts';
import type { Selectable } from '../../store/page/map-store.ts';
import { placeFacts, type Report } from '../../view/report.ts';
import { PREFAB_VIEWS, SYSTEM_VIEWS } from '../../view/systems.ts';
import { reportFlock, reportRegion } from '../../view/systems/migration/view.ts';
import { reportRoom } from '../../view/systems/moonstorms.ts';
import { reportColony } from '../../view/systems/penguins/view.ts';
import { numberText, humanised, yesOrNo } from '../../view/words.ts';

function reportEntity(world: World, id: number): Report | undefined {
  const entity = world.entities.get(id);
  if (!entity) return undefined;
  const view = PREFAB_VIEWS.get(entity.prefab);
  const pose = entity.poseAt(world.tick);
  return {
    title: entity.name ?? view?.name ?? humanised(entity.prefab),
    facts: [
      ...placeFacts(world, pose),
      ['Opacity', numberText(entity.look.alpha)],
      ['Scale', numberText(pose.scale)],
      ['Asleep', yesOrNo(entity.asleep)],
      ...(view?.facts?.(entity) ?? []),
    ],
    groups: view?.tunables ?? [],
  };
}

/** Undefined if it does not exist at this tick. */
export function reportOn(world: World, item: Selectable): Report | undefined {
  switch (item.kind) {
    case 'entity':
      return reportEntity(world, item.id);
    case 'colony':
      return reportColony(world, item.id) ?? reportEntity(world, item.id);
    case 'flock':
      return reportFlock(world, item.id);
    case 'room':
      return reportRoom(world, item.id);
    case 'region':
      return reportRegion(world, item.id);
  }
}

/** The world at a glance, with the reason for anything that is not happening. */
export function overviewOf(world: World): Report {
  const facts = Object.values(SYSTEM_VIEWS).flatMap((view) => view.overview?.(world) ?? []);
  return { title: 'The world', facts, groups: [] };
}
