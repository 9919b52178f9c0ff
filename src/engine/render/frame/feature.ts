import type { LazyModule } from '../../common/lazy-module.js';
import type { Component } from '../../scene/component.js';
import type { Material } from '../../scene/material.js';
import type { DrawSet } from '../draws/draw-set.js';
import type { Drawable } from '../draws/drawable.js';
import type { MaterialBuilder } from '../materials/material-builder.js';
import type { FramePlan } from './frame-plan.js';

/**
 * An optional part of the renderer. This much of it is on every page, and its code loads when a view
 * needs it: because an entity has a component that names it, or for one of the two reasons below.
 */
export interface Feature {
  readonly code: LazyModule<FeatureCode>;
  /** It only makes the picture better, so a live one is not held while it loads. */
  readonly refines?: boolean;
  /** Materials that set a value of such a name need it. */
  readonly materialValues?: RegExp;
  /** Asked in each frame. `active` is whether the view has it now. */
  neededBy?(plan: FramePlan, active: boolean): boolean;
}

/** What a feature's module exports. */
export interface FeatureCode {
  /**
   * Returns whether it has added anything. The view needs the feature while it has such a material.
   * It is not called again for a change of a value that has a `baseWriterOf`, such as the colour.
   */
  extendMaterial?(builder: MaterialBuilder, material: Material): boolean;
  /** Called with the primitives of each entity that has, or inherits, one of the feature's components. */
  extendDrawables?(drawables: readonly Drawable[], component: Component, draws: DrawSet): void;
  /** Called when a view begins to need the feature. */
  createRenderer?(host: FeatureHost): FeatureRenderer;
}

export interface FeatureHost {
  readonly draws: DrawSet;
  /** Asks for a frame, and has it planned anew. Planning also happens when content or settings change, or a component moves. */
  invalidate(): void;
}

/** A feature's part in one view. */
export interface FeatureRenderer {
  /** What it draws depends on the scene's clock, so frames keep coming while that runs. */
  readonly followsClock?: boolean;
  /** Its steps take up the moves of its components, so these need no new plan. Read after each `plan`. */
  readonly followsMoves?: boolean;
  /** Called at the start of each frame, before the scene's changes are taken up. */
  beginFrame?(): void;
  plan(plan: FramePlan): void;
  dispose(): void;
}

/** Those that have a `materialValues` or a `neededBy`, in the order in which they add to a material. */
export const registeredFeatures: Feature[] = [];

/** Call before any view is drawn. */
export function registerFeatures(...features: Feature[]): void {
  registeredFeatures.push(...features);
}
