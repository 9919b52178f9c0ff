import type { Mesh } from '../../geometry/mesh.js';
import { findComponentWith, type Component, type StandIn } from '../../scene/component.js';
import type { Entity, Materials } from '../../scene/entity.js';
import type { Scene } from '../../scene/scene.js';
import { DEFORMATION, type Deformation } from '../deformation/deformation.js';

export type StandIns = ReadonlyMap<Entity, StandIn>;

/** What an entity shows in a file. */
export interface Shape {
  readonly mesh: Mesh;
  readonly materials: Materials | null;
  readonly deformation: Deformation | null;
}

/** Asks the components that are shown for meshes to take their place, and notes what a file will lack of them. */
export async function findStandIns(scene: Scene, omissions: Set<string>): Promise<StandIns> {
  const components: Component[] = [];
  scene.forEachDescendant((entity) => {
    if (!entity.shown) return;
    for (let own = entity.components; own; own = own.next)
      if (own.kind.unexported) omissions.add(own.kind.unexported);
    const component = findComponentWith(entity.components, 'toMesh');
    if (component) components.push(component);
  });
  const found = await Promise.all(components.map(({ kind, value, entity }) => kind.toMesh!(value, entity)));
  for (const lack of found.flatMap(({ lacks = [] }) => lacks)) omissions.add(lack);
  return new Map(found.map((standIn, i) => [components[i].entity, standIn]));
}

/** A stand-in takes the place of the entity's own mesh, which may be only a carrier for a shader. */
export function shapeOf(entity: Entity, standIns: StandIns): Shape | null {
  const standIn = standIns.get(entity);
  const { mesh, material } = standIn ?? entity;
  const deformation = standIn ? null : entity.getComponent(DEFORMATION);
  return mesh && { mesh, materials: material ?? entity.material, deformation };
}
