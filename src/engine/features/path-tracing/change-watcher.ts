import { watchResources } from '../../common/resource-changes.js';
import type { Batch } from '../../render/draws/batch.js';
import type { DrawSet } from '../../render/draws/draw-set.js';
import type { Drawable } from '../../render/draws/drawable.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import { backdrops } from '../depth-peeling/backdrop.js';
import type { FocusedLens } from '../focus/focused-lens.js';
import { fogRanges } from '../fog/fog-range.js';
import { floors } from '../ground-shadow/floor.js';
import { isTraced } from './scene/traced-batches.js';

/**
 * Tells when a traced picture no longer shows its view. A new plan does not say so: one is also made
 * for a texture that is a canvas, or for an emitter that has moved.
 */
export class ChangeWatcher {
  readonly #draws: DrawSet;
  readonly #changed: () => void;
  readonly #stopWatching: () => void;
  /** The page's materials and images that have changed since the last frame, if any have. */
  #resources?: WeakSet<object>;
  /** Those of the things that have come or moved. Whether a new one is traced is known only once it is planned. */
  readonly #batches = new Set<Batch>();
  #conditions: unknown[] = [];
  #focusDistance?: number;

  constructor(draws: DrawSet, changed: () => void) {
    this.#draws = draws;
    this.#changed = changed;
    this.#stopWatching = watchResources((resource) => (this.#resources ??= new WeakSet()).add(resource));
    draws.watchers.add(this.#noteMove);
  }

  beginFrame(): void {
    if (this.#resources && this.#tracesAnyOf(this.#resources)) this.#changed();
    this.#resources = undefined;
  }

  /** Call when every feature has added to the plan. `more` is what else the picture depends on. */
  checkPlan(plan: FramePlan, ...more: unknown[]): void {
    if ([...this.#batches].some((batch) => batch.members.size > 0 && isTraced(batch))) this.#changed();
    this.#batches.clear();
    const { viewpoint, ...settings } = plan.settings;
    // What is not traced is drawn over the picture anew in each frame.
    const versions = [...plan.draws.components.byKind].flatMap(([kind, { version }]) =>
      kind.drawsItems || kind.meshIsCarrier ? [] : version,
    );
    // These follow all the content or the page, so they may change while nothing that is traced does.
    const derived = [backdrops.get(plan)?.pageColor, floors.get(plan), fogRanges.get(plan)];
    const values = JSON.stringify([[...viewpoint.viewProjection], versions, derived]);
    const conditions = [...more, ...Object.values(settings), plan.environment, plan.finishShader.key, values];
    if (conditions.some((each, i) => each !== this.#conditions[i])) this.#changed();
    this.#conditions = conditions;
  }

  /** Call in each frame, since what a lens is focused on may move without a new plan. */
  checkLens(lens: FocusedLens | undefined): void {
    const distance = lens?.distance();
    if (!Object.is(distance, this.#focusDistance)) this.#changed();
    this.#focusDistance = distance;
  }

  dispose(): void {
    this.#stopWatching();
    this.#draws.watchers.delete(this.#noteMove);
  }

  readonly #noteMove = ({ batch }: Drawable): void => {
    if (isTraced(batch!)) this.#changed();
    else this.#batches.add(batch!);
  };

  #tracesAnyOf(resources: WeakSet<object>): boolean {
    for (const batch of this.#draws.batches.all) {
      if (!isTraced(batch)) continue;
      for (const { material } of batch.members)
        if (resources.has(material.source) || material.dependencies.some((each) => resources.has(each)))
          return true;
    }
    return false;
  }
}
