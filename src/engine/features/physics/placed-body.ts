import { identityMatrix, multiplyMatrices } from '../../math/matrix.js';
import { Repetition } from '../instances/repetition.js';
import { Body } from './body.js';
import { enclosesAll } from './collider-shapes.js';
import { transformPieces, type Piece } from './pieces.js';
import { mixPoses, poseWithin, relativeTo, rigidPose, type RigidPose } from './rigid-pose.js';
import { Solid } from './solid.js';

/** How a kinematic solid has moved over the current frame. */
interface Stride {
  from: RigidPose;
  to: RigidPose;
  /** It moved in the frame before too, so it will likely go on. */
  steady: boolean;
  ended: boolean;
}

const scratchPose = rigidPose();

/** A fixed or a kinematic body. Each part is a solid of its own, so that a clip's limbs push at their own speeds. */
export class PlacedBody extends Body {
  readonly #strides = new Map<Solid, Stride>();
  /** A solid with no shape at the entity's own place, made for the first joint. */
  #anchor?: Solid;
  readonly #bornAt = this.simulation.stepCount;

  get anchor(): Solid {
    return (this.#anchor ??= new Solid(this, 0, poseWithin(this.entity.worldMatrix)));
  }

  review(): void {
    const repeater = (this.repeater = this.findRepeater());
    const pieces = this.collectPieces();
    let count = 0;
    const placeCopy = (matrix: Float64Array, copy = 0): void => {
      if (enclosesAll(this.settings.shape)) this.#place(count++, copy, matrix, pieces);
      else {
        for (const piece of pieces)
          this.#place(count++, copy, multiplyMatrices(matrix, piece.matrix), [
            { ...piece, matrix: identityMatrix() },
          ]);
      }
    };
    if (repeater) new Repetition(repeater, repeater.worldMatrix).forEach(placeCopy);
    else placeCopy(this.entity.worldMatrix);
    this.keepSolids(count);
    const anchorPose = this.#anchor && poseWithin(this.entity.worldMatrix);
    if (anchorPose?.every(Number.isFinite)) this.#move(this.anchor, anchorPose);
  }

  /** Sends each moving solid to where it is at `end`, in parts of the frame. */
  beginStep(end: number): void {
    for (const [solid, stride] of this.#strides) {
      const t = stride.ended ? 1 : stride.steady ? end : Math.min(end, 1);
      if (!solid.removed) solid.moveTo(mixPoses(scratchPose, stride.from, stride.to, t));
      if (stride.ended || solid.removed) this.#strides.delete(solid);
    }
    if (this.#strides.size === 0) this.simulation.drivers.delete(this);
  }

  /** Puts the solid that joints hold on to at the end of its stride, at once. */
  catchUp(): void {
    const anchor = this.#anchor;
    if (anchor && this.#strides.delete(anchor)) anchor.teleport(anchor.pose);
  }

  endFrame(): void {
    for (const stride of this.#strides.values()) stride.ended = true;
  }

  override dispose(): void {
    super.dispose();
    this.#anchor?.remove();
  }

  #place(index: number, copy: number, matrix: Float64Array, pieces: readonly Piece[]): void {
    const found = poseWithin(matrix);
    const usable = found.every(Number.isFinite);
    const pose = usable ? found : rigidPose();
    if (this.solids[index] && this.solids[index].copy !== copy) this.keepSolids(index);
    const solid = (this.solids[index] ??= new Solid(this, copy, pose));
    this.#move(solid, pose);
    solid.setPieces(usable ? transformPieces(relativeTo(pose, matrix), pieces) : []);
  }

  #move(solid: Solid, pose: RigidPose): void {
    const stride = this.#strides.get(solid);
    const from = stride?.to ?? solid.pose;
    if (pose.every((part, i) => part === from[i])) return;
    // Until its first step, it is still being put in place.
    if (this.type === 'fixed' || this.simulation.stepCount === this.#bornAt) return solid.teleport(pose);
    // A second review within one frame makes the stride longer.
    if (stride && !stride.ended) stride.to = pose;
    else
      this.#strides.set(solid, { from: from.slice(), to: pose, steady: stride !== undefined, ended: false });
    solid.pose.set(pose);
    this.simulation.drivers.add(this);
    this.simulation.disturb();
  }
}
