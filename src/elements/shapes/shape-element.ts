import { resourceChanged } from '../../engine/scene/changes.js';
import { Mesh } from '../../engine/scene/mesh.js';
import { MOST_SEGMENTS, type Shape } from '../../engine/scene/shapes/shapes.js';
import type { Kind } from '../attributes/kind.js';
import { numberIn } from '../attributes/numbers.js';
import type { Stage } from '../view/stage.js';
import { SurfaceElement } from './surface-element.js';

export function segmentCount(least: number): Kind<number> {
  const { expected, parse, mix } = numberIn(
    `a number from ${least} to ${MOST_SEGMENTS}`,
    least,
    MOST_SEGMENTS,
  );
  return {
    expected,
    parse: (input, element) => Math.round(parse(input, element)!) || undefined,
    mix: (from, to, t) => Math.round(mix!(from, to, t)),
  };
}

/** A built-in shape. It does without `resolve`, whose bookkeeping would double the cost of a tag. */
export abstract class ShapeElement extends SurfaceElement {
  #mesh?: Mesh;

  /** @internal */
  protected abstract shape(): Shape;

  /** @internal The mesh stays the same object, so that the view is not framed anew as a shape grows. */
  protected shapeChanged(): void {
    const mesh = this.#mesh;
    if (!mesh) return;
    [mesh.primitives, mesh.scale] = this.shape();
    this.entity.mesh = mesh;
    resourceChanged(mesh);
  }

  /** @internal */
  protected override entered(stage: Stage): void {
    if (!this.#mesh) this.entity.mesh = this.#mesh = Mesh.of(...this.shape());
    super.entered(stage);
  }
}
