import { SceneError } from '../../../common/scene-error.js';
import { WHITE, type Color } from '../../../math/color.js';
import type { Entity } from '../../../scene/entity.js';
import { copiesOf, poseOf, writeMeshMatrix } from '../../../scene/mesh-placement.js';
import { LIGHT } from '../../lights/light.js';
import { multiplyColors } from '../appearance.js';
import type { ExportJob } from '../export-job.js';
import { scaledMatrix } from '../matrices.js';
import { shapeOf, type Shape } from '../stand-ins.js';
import { Surfaces, type Surface } from '../surfaces.js';
import { posedGeometry } from '../../deformation/posed-geometry.js';

/** Each copy of a mesh is a prim of its own, which is the form that every viewer draws. */
const MAX_PLACEMENTS = 200_000;

/** Triangles at one place in the world. */
export interface PlacedSurface extends Surface {
  readonly name: string;
  readonly matrix: Float64Array;
  readonly tint: Color;
}

/** All the triangles that the scene shows now, posed and repeated. */
export function findPlacements({ scene, standIns, omissions }: ExportJob): PlacedSurface[] {
  const placements: PlacedSurface[] = [];
  const sizes = new Surfaces();
  const add = (placement: PlacedSurface): void => {
    if (!placement.matrix.every(Number.isFinite) || placements.push(placement) <= MAX_PLACEMENTS) return;
    throw new SceneError(
      'limit',
      `A USDZ file may show ${MAX_PLACEMENTS.toLocaleString('en')} meshes at most.`,
    );
  };
  scene.forEachDescendant((entity) => {
    if (!entity.shown) return;
    if (entity.getComponent(LIGHT)) omissions.add('lights');
    const shape = shapeOf(entity, standIns);
    if (!shape) return;
    const { surfaces, scale } = sizes.of(shape);
    const matrix = scaledMatrix(entity.worldMatrix, scale);
    for (const surface of surfaces) {
      const placement = { ...surface, name: nameOf(entity), matrix, tint: WHITE };
      if (surface.data.topology === 'triangles') forEachCopy(entity, posed(entity, shape, placement), add);
      else omissions.add('lines and points');
    }
  });
  return placements;
}

/** After the skin and the morph targets, if any move it. */
function posed(entity: Entity, { mesh, deformation }: Shape, placement: PlacedSurface): PlacedSurface {
  const geometry = deformation && mesh.primitives.find(({ data }) => data === placement.data);
  const pose = geometry && poseOf(entity, geometry);
  if (!pose) return placement;
  const matrix = writeMeshMatrix(new Float64Array(16), entity, pose);
  return { ...placement, data: posedGeometry(geometry, deformation, pose), matrix };
}

/** Visits the placement itself, unless instances repeat it. */
function forEachCopy(entity: Entity, placement: PlacedSurface, visit: (copy: PlacedSurface) => void): void {
  const copies = entity.mesh && copiesOf(entity, placement.matrix);
  if (!copies) return visit(placement);
  copies.forEach((matrix, copy) =>
    visit({
      ...placement,
      matrix: matrix.slice(),
      tint: multiplyColors(placement.tint, copies.colorOf(copy) ?? WHITE),
    }),
  );
}

/** Its own name, or that of the nearest entity above it that has one. */
function nameOf(entity: Entity): string {
  while (!entity.name && !entity.element && entity.parent) entity = entity.parent;
  return entity.name || entity.element?.localName || 'Mesh';
}
