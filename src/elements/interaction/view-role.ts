import { perStage, type Stage } from '../view/stage.js';

const partsOf = perStage(() => new Set<object>());

/** A view is an image, unless it has parts that a screen reader must be able to reach. */
export function toggleReachablePart(stage: Stage, part: object, on: boolean): void {
  const { view } = stage;
  const parts = partsOf(stage);
  parts[on ? 'add' : 'delete'](part);
  view.internals.role = parts.size > 0 || view.status === 'unsupported' ? 'group' : 'img';
}
