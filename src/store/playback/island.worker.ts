import { generateWorld } from '../../sim/world/generator/generate.ts';
import { serve } from '../workers/worker-guest.ts';

const api = { generateWorld };
export type IslandApi = typeof api;
serve(api);
