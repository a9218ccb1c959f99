import { serve } from '../../store/workers/worker-guest.ts';
import { bakeGround } from './bake.ts';

const api = { bakeGround };
export type BakeApi = typeof api;
serve(api);
