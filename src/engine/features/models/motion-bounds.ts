import { addTransformedBox, emptyBox, isEmptyBox, type Box } from '../../math/box.js';
import { clamp } from '../../math/math.js';
import { invertAffine, multiplyMatrices } from '../../math/matrix.js';
import { addTrees } from '../../scene/bounds.js';
import type { Component, ComponentKind } from '../../scene/component.js';
import { poseOf } from '../../scene/mesh-placement.js';
import { refreshWorld } from '../../scene/world-matrix.js';
import type { ClipPlayer } from '../clips/clip-player.js';
import type { Clip } from '../clips/clip.js';
import type { ModelCopy } from './model-copy.js';

// A large model is posed less often, and a large skin counts by its joints' boxes, so measuring stays brief.
const MIN_POSES = 16;
const MAX_POSES = 1024;
const MAX_POSED_ENTITIES = 100_000;
const MAX_POSED_VERTICES = 500_000;

/** On a model's root: has the automatic camera leave room for its clips. */
export const MOTION_BOUNDS: ComponentKind<MotionBounds> = {
  silent: true,
  addMotionBounds: (bounds, out) => bounds.addTo(out),
};

interface Measurement {
  box: Box;
  /** Undoes the root's world matrix, as it was. */
  toRoot: Float64Array;
  /** What repeated the root. */
  inherited: Component | null;
}

/** The space that a model sweeps through while it plays some clips. It is measured when first needed. */
export class MotionBounds {
  readonly #copy: ModelCopy;
  readonly #player: ClipPlayer<ModelCopy>;
  readonly #clips: readonly Clip<ModelCopy>[];
  #measured?: Measurement;

  /** With no clips it is the pose at rest, to which the model may still be fading. */
  constructor(copy: ModelCopy, player: ClipPlayer<ModelCopy>, clips: readonly Clip<ModelCopy>[]) {
    this.#copy = copy;
    this.#player = player;
    this.#clips = clips.map((clip) => ({
      ...clip,
      tracks: clip.tracks.filter(({ property }) => property.key.startsWith('/nodes/')),
    }));
  }

  /** Whether the clips change any node, and not only materials, lights or cameras. */
  get moves(): boolean {
    return this.#clips.some(({ tracks }) => tracks.length > 0);
  }

  forget(): void {
    this.#measured = undefined;
  }

  addTo(out: Box): void {
    const { root } = this.#copy;
    const known = this.#measured;
    const usable = known?.inherited === root.inheritedComponents && known.toRoot.every(Number.isFinite);
    const { box, toRoot } = usable ? known : (this.#measured = this.#measure());
    if (!isEmptyBox(box)) addTransformedBox(out, box, multiplyMatrices(root.worldMatrix, toRoot), 0);
  }

  #measure(): Measurement {
    const { root } = this.#copy;
    let entities = 0;
    let deformedVertices = 0;
    root.forEachDescendant((entity) => {
      entities++;
      for (const geometry of entity.mesh?.primitives ?? [])
        if (poseOf(entity, geometry)) deformedVertices += geometry.vertexCount;
    });
    const limit = clamp(Math.floor(MAX_POSED_ENTITIES / entities), MIN_POSES, MAX_POSES);
    const box = emptyBox();
    this.#player.rehearse(this.#clips, limit, (poses) => {
      addTrees(box, [root], { roughPoses: poses * deformedVertices > MAX_POSED_VERTICES });
    });
    // A frame may be under way, and would find the matrices of the last pose tried.
    root.forEachDescendant(refreshWorld);
    return { box, toRoot: invertAffine(root.worldMatrix), inherited: root.inheritedComponents };
  }
}
