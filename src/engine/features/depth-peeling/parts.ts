// The order in which the layers of meshes, and the items between them, are drawn.

import type { Run } from '../../render/draws/draw-list.js';
import type { DrawItem } from '../../render/frame/frame-plan.js';
import type { Backdrop } from './backdrop.js';

/** Glass behind the peeled layers is drawn object by object, with at most this many more copies of the picture. */
const MAX_DEEP_COPIES = 6;

/** One layer of some meshes, or what some items have just in front of that layer. */
export type Part = { runs: Run[]; layer: number } | { items: DrawItem[]; layer: number };

/** Content can be cut up to lie between the layers. */
export const isContent = (item: DrawItem): boolean => item.entities !== undefined;

/**
 * An item that is not content cannot be cut, so all layers of the meshes behind it come before it. `deeper`
 * says that the last layer may hold more than one surface in a pixel.
 */
export function partsOf(
  entries: readonly (Run | DrawItem)[],
  peeled: number,
  deeper: boolean,
  backdrop: Backdrop | undefined,
): Part[] {
  const isGlass = ({ batch }: Run): boolean => backdrop?.isReadBy(batch) ?? false;
  const parts: Part[] = [];
  let gathered: Run[] = [];
  let items: DrawItem[] = [];
  const addLayers = (): void => {
    // Glass replaces what is in its pixels, so in a layer it goes before what blends, such as a label on it.
    const glassFirst = [...gathered.filter(isGlass), ...gathered.filter((run) => !isGlass(run))];
    for (let layer = peeled; layer >= 0; layer--) {
      const groups = deeper && layer === peeled ? splitBeforeGlass(gathered, isGlass) : [glassFirst];
      for (const runs of groups) if (runs.length > 0) parts.push({ runs, layer });
      if (items.length > 0) parts.push({ items, layer });
    }
    gathered = [];
    items = [];
  };
  for (const entry of entries) {
    if ('batch' in entry) {
      gathered.push(entry);
    } else if (isContent(entry)) {
      items.push(entry);
    } else {
      addLayers();
      parts.push({ items: [entry], layer: 0 });
    }
  }
  addLayers();
  return parts;
}

/** Keeps the order, and starts a group at each glass object, or at as many as can be afforded. */
function splitBeforeGlass(runs: readonly Run[], isGlass: (run: Run) => boolean): Run[][] {
  const objects = runs.flatMap((run) =>
    isGlass(run) && run.count <= MAX_DEEP_COPIES
      ? Array.from({ length: run.count }, (_, i) => ({ ...run, first: run.first + i, count: 1 }))
      : run,
  );
  const glassPerGroup = Math.ceil(objects.filter(isGlass).length / MAX_DEEP_COPIES);
  const groups: Run[][] = [];
  let glassSoFar = 0;
  for (const run of objects) {
    const startsGroup = isGlass(run) && glassSoFar++ % glassPerGroup === 0;
    if (startsGroup || groups.length === 0) groups.push([]);
    groups.at(-1)!.push(run);
  }
  return groups;
}
