import type { Entity } from './entity.js';

/** What a scene and an entity share: an ordered list of children, linked so that edits are O(1). */
export abstract class EntityParent {
  /** @internal */
  firstChild: Entity | null = null;
  /** @internal */
  lastChild: Entity | null = null;
  #list: readonly Entity[] | null = null;

  /** Appends an entity, taking it from wherever it was. Returns it. */
  add<T extends Entity>(child: T): T {
    this.insert(child, null);
    return child;
  }

  /** Does nothing if the entity is not a direct child. */
  remove(child: Entity): void {
    if (child.owner !== this) return;
    this.#unlink(child);
    child.adopt(null);
  }

  /** @internal */
  insert(child: Entity, before: Entity | null): void {
    if (!(child instanceof EntityParent)) throw new TypeError('Only an Entity can be added.');
    if (child === before || (child.owner === this && child.nextSibling === before)) return;
    if (child.contains(this)) throw new Error(`Entity "${child.name}" cannot be added below itself.`);
    if (child.owner) child.owner.#unlink(child);
    const after = before ? before.previousSibling : this.lastChild;
    child.previousSibling = after;
    child.nextSibling = before;
    if (after) after.nextSibling = child;
    else this.firstChild = child;
    if (before) before.previousSibling = child;
    else this.lastChild = child;
    this.#list = null;
    child.adopt(this);
  }

  /** @internal Visits all that is below, parents first, without recursion. */
  forEachDescendant(visit: (entity: Entity) => void): void {
    let entity = this.firstChild;
    while (entity) {
      visit(entity);
      if (entity.firstChild) {
        entity = entity.firstChild;
        continue;
      }
      while (entity && !entity.nextSibling) entity = entity.owner === this ? null : entity.parent;
      entity = entity && entity.nextSibling;
    }
  }

  protected listChildren(): readonly Entity[] {
    if (this.#list) return this.#list;
    const list = [];
    for (let child = this.firstChild; child; child = child.nextSibling) list.push(child);
    return (this.#list = Object.freeze(list));
  }

  #unlink(child: Entity): void {
    const { previousSibling, nextSibling } = child;
    if (previousSibling) previousSibling.nextSibling = nextSibling;
    else this.firstChild = nextSibling;
    if (nextSibling) nextSibling.previousSibling = previousSibling;
    else this.lastChild = previousSibling;
    child.previousSibling = child.nextSibling = this.#list = null;
  }
}
