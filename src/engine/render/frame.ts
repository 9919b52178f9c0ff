import type { DrawSet } from './draws/draw-set.js';
import type { FrameResources } from './frame-group.js';
import type { FrameSettings } from './frame-settings.js';
import type { Gpu } from './gpu.js';
import type { Waits } from './lazy.js';

export interface DrawCounts {
  drawCalls: number;
  triangles: number;
}

/** What the stages of one frame share. Its size is the one that the device can draw. */
export interface Frame extends FrameSettings, DrawCounts {
  readonly gpu: Gpu;
  /** Encoded and premultiplied. */
  readonly clearColor: number[];
  readonly waits: Waits;
  readonly draws: DrawSet;
  /** The shader switches that hold for the whole scene. Stages add theirs while they prepare. */
  readonly switches: string[];
  /** What the frame's bind group holds. Stages put theirs in while they prepare. */
  readonly resources: FrameResources;
  /** The `Frame` struct of frame.wgsl. */
  readonly uniforms: Float32Array;
}
