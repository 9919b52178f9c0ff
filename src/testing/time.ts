import type { SceneView } from '../elements/view/scene-view.js';

export interface StepOptions {
  /** How many equal frames to take, for scripts that add up `deltaTime`. Each is drawn. Default 1. */
  frames?: number;
}

/** Waits for what is loading, advances a paused view's clock by exactly `seconds`, and draws. */
export async function stepTime(
  view: SceneView,
  seconds: number,
  { frames = 1 }: StepOptions = {},
): Promise<void> {
  if (!Number.isInteger(frames) || frames < 1) {
    throw new RangeError(`stepTime() takes a whole number of frames, 1 or more, not ${frames}.`);
  }
  if (!(view as SceneView & { paused: boolean }).paused) {
    throw new Error('stepTime() needs a <scene-view paused>: this one also follows the real clock.');
  }
  await view.ready;
  for (let frame = 0; frame < frames; frame++) await view.step(seconds / frames);
}
