import { getOrAdd } from '../../common/get-or-add.js';
import { watchResources } from '../../common/resource-changes.js';
import type { Entity } from '../../scene/entity.js';
import type { SceneObserver } from '../../scene/scene.js';
import type { Body } from './body.js';
import type { Piece } from './pieces.js';
import type { Simulation } from './simulation.js';

/** Tells a simulation which of its bodies a change in the scene may concern. */
export class SceneWatcher implements SceneObserver {
  readonly #simulation: Simulation;
  /** By the entities, meshes and geometries of their pieces. An entry that is out of date costs one review. */
  readonly #users = new WeakMap<object, Set<Body>>();
  readonly #stopWatching: () => void;

  constructor(simulation: Simulation) {
    this.#simulation = simulation;
    this.#stopWatching = watchResources((resource) => this.#suspectUsers(resource));
  }

  noteUses(body: Body, pieces: readonly Piece[]): void {
    for (const { entity, geometry } of pieces) {
      // Built-in geometry never changes, and would hold on to every body that ever had it.
      for (const used of geometry.shape ? [entity, entity.mesh!] : [entity, entity.mesh!, geometry])
        getOrAdd(this.#users, used, () => new Set()).add(body);
    }
  }

  changed(entity: Entity): void {
    this.#suspectUsers(entity);
    this.#suspectOwner(entity, true);
  }

  moved(entity: Entity): void {
    this.#suspectOwner(entity, false);
  }

  removed(entity: Entity): void {
    this.#suspectUsers(entity);
  }

  dispose(): void {
    this.#stopWatching();
  }

  #suspectUsers(used: object): void {
    for (const body of this.#users.get(used) ?? []) this.#simulation.suspect(body, true);
    this.#users.delete(used);
  }

  #suspectOwner(entity: Entity, contentChanged: boolean): void {
    this.#simulation.joints.entityMoved(entity);
    for (let owner: Entity | null = entity; owner; owner = owner.parent) {
      const body = this.#simulation.bodyOf(owner);
      if (body)
        return this.#simulation.suspect(body, contentChanged || owner !== entity || body.repeater !== null);
    }
  }
}
