import type { World } from '../../sim/engine/world.ts';
import type { Subject } from '../../store/page/map-store.ts';
import { placeFacts, type Report } from '../../view/report.ts';
import { PREFAB_VIEWS, SYSTEM_VIEWS } from '../../view/systems.ts';
import { reportFlock, reportRegion } from '../../view/systems/migration/view.ts';
import { reportRoom } from '../../view/systems/moonstorms.ts';
import { reportColony } from '../../view/systems/penguins/view.ts';
import { figure, humanised, yesOrNo } from '../../view/words.ts';

function reportEntity(world: World, id: number): Report | undefined {
  const entity = world.entities.get(id);
  if (!entity) return undefined;
  const view = PREFAB_VIEWS.get(entity.prefab);
  const pose = entity.poseAt(world.tick);
  return {
    title: entity.name ?? view?.name ?? humanised(entity.prefab),
    facts: [
      ...placeFacts(world, pose),
      ['Opacity', figure(entity.look.alpha)],
      ['Scale', figure(pose.scale)],
      ['Asleep', yesOrNo(entity.asleep)],
      ...(view?.facts?.(entity) ?? []),
    ],
    groups: view?.tunables ?? [],
  };
}

/** Undefined if it does not exist at this tick. */
export function reportOn(world: World, subject: Subject): Report | undefined {
  switch (subject.kind) {
    case 'entity':
      return reportEntity(world, subject.id);
    case 'colony':
      return reportColony(world, subject.id) ?? reportEntity(world, subject.id);
    case 'flock':
      return reportFlock(world, subject.id);
    case 'room':
      return reportRoom(world, subject.id);
    case 'region':
      return reportRegion(world, subject.id);
  }
}

/** The world at a glance, with the reason for anything that is not happening. */
export function overviewOf(world: World): Report {
  const facts = Object.values(SYSTEM_VIEWS).flatMap((view) => view.overview?.(world) ?? []);
  return { title: 'The world', facts, groups: [] };
}
