import type { View } from '../scenario.ts';

/** Formats 1 and 2 had an overlay for where flocks stayed in one run. The map of flocks stands in for it. */
export function upgradedView(view: View): View {
  const overlays = view.overlays?.filter((id) => id !== 'heat');
  return overlays?.length === view.overlays?.length ? view : { ...view, overlays, where: { map: 'flocks' } };
}
