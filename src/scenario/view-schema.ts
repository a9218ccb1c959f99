import * as v from 'valibot';
import { placeFields } from './command-schema.ts';
import { LIMITS } from './limits.ts';
import type { View } from './scenario.ts';
import { listOf, Name, numberFrom, wholeFrom } from './validate.ts';

export const ViewSchema: v.GenericSchema<unknown, View> = v.strictObject({
  ...placeFields,
  span: numberFrom(0, LIMITS.coordinate),
  follow: v.optional(wholeFrom(0, Number.MAX_SAFE_INTEGER)),
  overlays: v.optional(listOf(Name, 50)),
  where: v.optional(
    v.strictObject({
      map: Name,
      against: v.optional(v.union([v.literal('baseline'), wholeFrom(0, LIMITS.variants - 1)])),
    }),
  ),
});
