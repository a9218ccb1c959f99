import { square } from '../engine/maths.ts';
import { Fade, fadeTunables } from './fade.ts';

/** Fades an entity out, after which the server removes it. */
export class DespawnFader extends Fade {
  static readonly id = 'despawnfader';

  fadeOut(): void {
    this.inst.persists = false;
    this.start(1);
  }

  protected get duration(): number {
    return this.world.read(fadeTunables).despawnTime;
  }

  protected show(): void {
    this.inst.look.alpha = 1 - square(1 - this.fadeval);
  }

  protected finish(): void {
    if (this.world.isMasterSim) this.inst.remove();
  }
}
