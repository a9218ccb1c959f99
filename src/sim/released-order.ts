// Links, CSV columns and the command line's lists were released in these orders. Whatever is not named comes last.

export const GROUP_ORDER = `penguins rookery ice migration rifts hail shadows lunarShadows honey queen storms players creatures fades
  highlight lights cameraFade lanterns camera shock supernova start seasons clock snow island sleep client lab`;
export const METRIC_ORDER = `birds colonies penguinsMet mutatedShare flockMoves timeShadowed timeSlowed slips stormExposure
  stormRooms iceDays shocks honeyArea`;
export const EVENT_ORDER = `colonyFounded flockLanded colonyDissolved flockMoved flockFollows flockGivesUp stormStarted
  stormMoved stormStopped playerJoined playerLeft slip lightning shock supernova mutation death season phase`;

export function inOrder<Item extends { readonly id: string }>(order: string, items: readonly Item[]): readonly Item[] {
  const ids = order.split(/\s+/);
  const named = ids.flatMap((id) => items.filter((item) => item.id === id));
  return [...named, ...items.filter((item) => !ids.includes(item.id))];
}
