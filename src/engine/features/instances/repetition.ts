import { getOrAdd } from '../../common/get-or-add.js';
import { addTransformedBox, emptyBox, isEmptyBox, type Box } from '../../math/box.js';
import { multiplyAffine } from '../../math/math.js';
import { invertAffine, multiplyMatrices } from '../../math/matrix.js';
import { LocalSpace } from '../../raycast/ray.js';
import { findComponent, type Copies, type RayQuery } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { anchorPositions, throughAnchor } from './anchor.js';
import { CopyTree } from './copy-tree.js';
import { INSTANCES, type Instances } from './instances.js';

const trees = new WeakMap<Entity, CopyTree>();
const outerSpace = new LocalSpace();

/** The copies of something below an entity that has instances. Copy `i` stands at `outer × instances[i] × inner`. */
export class Repetition implements Copies {
  readonly outer: Float64Array;
  readonly instances: Instances;
  readonly inner: Float64Array;
  readonly #repeater: Entity;

  /** `world` is the matrix that the thing would have if it were not repeated. Nested copies multiply. */
  constructor(repeater: Entity, world: Float64Array) {
    const own = repeater.getComponent(INSTANCES)!;
    const outerRepeater = findComponent(repeater.inheritedComponents, INSTANCES)?.entity;
    const above = outerRepeater && new Repetition(outerRepeater, repeater.worldMatrix);
    this.instances = above ? combined(repeater, above, own) : own;
    this.outer = throughAnchor(above?.outer ?? repeater.worldMatrix, this.instances.anchor);
    this.inner = relativeTo(repeater, world);
    this.#repeater = repeater;
  }

  get count(): number {
    return this.instances.matrices.length / 16;
  }

  colorOf(copy: number): Float32Array | undefined {
    return this.instances.colors?.subarray(copy * 4, copy * 4 + 4);
  }

  addBounds(out: Box, box: Box): void {
    addTransformedBox(out, this.outerBox(box), this.outer, 0);
  }

  forEach(visit: (matrix: Float64Array, copy: number) => void): void {
    const matrix = new Float64Array(16);
    for (let copy = 0; copy < this.count; copy++) visit(this.#place(matrix, copy), copy);
  }

  /** Holds every copy of `box`, in the space that `outer` places. */
  outerBox(box: Box): Box {
    const one = this.#innerBox(box);
    const all = emptyBox();
    if (isEmptyBox(one)) return all;
    const { origins, stretch } = spreadOf(this.instances);
    for (let axis = 0; axis < 3; axis++) {
      let reach = 0;
      for (let i = 0; i < 3; i++) reach += stretch[i * 4 + axis] * Math.max(-one[i], one[i + 3]);
      all[axis] = origins[axis] - reach;
      all[axis + 3] = origins[axis + 3] + reach;
    }
    return all;
  }

  search(query: RayQuery, box: Box, visit: (copy: number, matrix: Float64Array) => void): void {
    const { outer, instances } = this;
    if (!outerSpace.enter(query.ray, outer)) return;
    const matrix = new Float64Array(16);
    const tree = getOrAdd(trees, this.#repeater, () => new CopyTree());
    tree.search(query, outerSpace.ray, instances, this.#innerBox(box), (copy) =>
      visit(copy, this.#place(matrix, copy)),
    );
  }

  #place(out: Float64Array, copy: number): Float64Array {
    multiplyAffine(out, 0, this.instances.matrices, copy * 16, this.inner, 0);
    multiplyAffine(out, 0, this.outer, 0, out, 0);
    return out;
  }

  #innerBox(box: Box): Box {
    const result = emptyBox();
    addTransformedBox(result, box, this.inner, 0);
    return result;
  }
}

/** The matrix that takes a world matrix into `space`'s own; a flattened space gives zeros. */
function relativeTo(space: Entity, world: Float64Array): Float64Array {
  const relative = multiplyMatrices(invertAffine(space.worldMatrix), world);
  return relative.every(Number.isFinite) ? relative : relative.fill(0);
}

interface Spread {
  /** The box of the copies' origins. */
  origins: Box;
  /** The largest size of each entry of their matrices. */
  stretch: Float64Array;
}

const spreads = new WeakMap<Instances, Spread>();

function spreadOf(instances: Instances): Spread {
  return getOrAdd(spreads, instances, () => {
    const { matrices } = instances;
    const origin = new Float64Array(6);
    const origins = emptyBox();
    const stretch = new Float64Array(12);
    for (let at = 0; at < matrices.length; at += 16) {
      addTransformedBox(origins, origin, matrices, at);
      for (let i = 0; i < 12; i++) stretch[i] = Math.max(stretch[i], Math.abs(matrices[at + i]));
    }
    return { origins, stretch };
  });
}

const combinations = new WeakMap<Entity, { above: Repetition; own: Instances; result: Instances }>();

function combined(repeater: Entity, above: Repetition, own: Instances): Instances {
  const known = combinations.get(repeater);
  const unchanged =
    known?.own === own &&
    known.above.instances === above.instances &&
    known.above.inner.every((value, i) => Math.abs(value - above.inner[i]) < 1e-6);
  if (unchanged) return known.result;
  const result = everyPairing(above, own);
  combinations.set(repeater, { above, own, result });
  return result;
}

/** Outer copy `i` and inner copy `j` become copy `i × innerCount + j`. */
function everyPairing({ instances: outer, inner: between }: Repetition, inner: Instances): Instances {
  const outerCount = outer.matrices.length / 16;
  const innerCount = inner.matrices.length / 16;
  const matrices = new Float32Array(outerCount * innerCount * 16);
  const colors = (outer.colors ?? inner.colors) && new Float32Array(outerCount * innerCount * 4);
  const positions = new Float64Array(outerCount * innerCount * 3);
  const toInner = throughAnchor(between, inner.anchor);
  const placed = new Float64Array(16);
  const pairing = new Float64Array(16);
  for (let i = 0, copy = 0; i < outerCount; i++) {
    multiplyAffine(placed, 0, outer.matrices, i * 16, toInner, 0);
    for (let j = 0; j < innerCount; j++, copy++) {
      multiplyAffine(pairing, 0, placed, 0, inner.matrices, j * 16);
      matrices.set(pairing, copy * 16);
      for (let axis = 0; axis < 3; axis++) positions[copy * 3 + axis] = pairing[12 + axis];
      for (let c = 0; colors && c < 4; c++) {
        colors[copy * 4 + c] = (outer.colors?.[i * 4 + c] ?? 1) * (inner.colors?.[j * 4 + c] ?? 1);
      }
    }
  }
  return { matrices, anchor: anchorPositions(matrices, positions), colors };
}
