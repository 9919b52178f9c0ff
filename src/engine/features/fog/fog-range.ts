import { boxCentre, emptyBox, isEmptyBox, type Box } from '../../math/box.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import { addEntityBox } from '../../scene/bounds.js';
import type { Scene } from '../../scene/scene.js';
import type { Fog } from './fog.js';

/** Where fog begins, and how fast it thickens: the density, or the share of the way to its end, for each metre. */
export interface FogRange {
  readonly near: number;
  readonly rate: number;
}

/** For other features, once all have added to the plan. */
export const fogRanges = new WeakMap<FramePlan, FogRange>();

/** Both only rise, so their sum changes whenever either does. */
const layoutOf = (scene: Scene): number => scene.shapeVersion + scene.placementVersion;

/**
 * What a fog's settings leave open follows the content as it is declared.
 * It does not follow animation, or the fog would breathe with whatever moves.
 */
export class FogRangeFinder {
  readonly #content: Box = emptyBox();
  /** Undefined while the content does not matter. */
  #measuredAt?: number;

  isStale(scene: Scene): boolean {
    return this.#measuredAt !== undefined && this.#measuredAt !== layoutOf(scene);
  }

  resolve({ near, far, density }: Fog, plan: FramePlan): FogRange {
    if (density !== null || far !== null) {
      this.#measuredAt = undefined;
      return { near: near ?? 0, rate: density ?? 1 / Math.max(far! - (near ?? 0), 1e-9) };
    }
    const { distance, reach } = this.#measure(plan);
    // A level floor then ends unseen, whichever way one looks.
    const end = distance + reach;
    const start = near ?? Math.max(distance - reach / 2, 0);
    return { near: start, rate: 1 / Math.max(end - start, reach / 2, 1e-9) };
  }

  /** How far the content's centre is, and half its longest side. */
  #measure({ draws: { scene, origin }, settings }: FramePlan): { distance: number; reach: number } {
    const box = this.#content;
    if (this.#measuredAt !== layoutOf(scene)) {
      this.#measuredAt = layoutOf(scene);
      emptyBox(box);
      scene.forEachDescendant((entity) => {
        if (entity.shown) addEntityBox(box, entity);
      });
    }
    if (isEmptyBox(box) || !box.every(Number.isFinite)) return { distance: 0, reach: 1e9 };
    const { world, camera } = settings.viewpoint;
    const away = boxCentre(box).map((part, i) => world[12 + i] + origin[i] - part);
    const alongAxis = away.reduce((sum, part, i) => sum + part * world[8 + i], 0);
    return {
      distance: camera.type === 'perspective' ? Math.hypot(...away) : alongAxis,
      reach: Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]) / 2,
    };
  }
}
