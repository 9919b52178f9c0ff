import { addBox, addTransformedBox, boxRadius, emptyBox, type Box } from '../box.js';
import type { Entity } from '../entity.js';
import type { Instances, Repetition } from '../instances.js';
import { BoxTree, finish, type Items } from './box-tree.js';

const LEAF_SIZE = 4;
/** Room for the repeated things to move in, as a share of their size, before the next refit. */
const ROOM = 0.05;

interface Copies {
  instances: Instances;
  /** Holds all that is repeated, as far as casts have met it. One tree then serves all of it. */
  reach: Box;
  tree: BoxTree;
}

const known = new WeakMap<Entity, Copies>();

/** The tree, in the space of `outer`, over the copies of a box that lies below `repeater`. */
export function copyTree(repeater: Entity, { instances, inner }: Repetition, box: Box): BoxTree {
  const reach = emptyBox();
  addTransformedBox(reach, box, inner, 0);
  const before = known.get(repeater);
  const fits = before?.reach.every((side, i) => (i < 3 ? side <= reach[i] : side >= reach[i]));
  if (fits && before!.instances === instances) return before!.tree;

  const room = boxRadius(reach) * ROOM;
  if (room < Infinity) for (let i = 0; i < 6; i++) reach[i] += i < 3 ? -room : room;
  if (before) addBox(reach, before.reach);
  const items: Items = {
    count: instances.matrices.length / 16,
    grow: (out, copy) => addTransformedBox(out, reach, instances.matrices, copy * 16),
  };
  let tree = before?.tree.items.count === items.count ? before.tree : undefined;
  if (tree) {
    tree.items = items;
    finish(tree.refit());
  }
  if (!tree || tree.wornOut) tree = finish(BoxTree.build(items, LEAF_SIZE));
  known.set(repeater, { instances, reach, tree });
  return tree;
}
