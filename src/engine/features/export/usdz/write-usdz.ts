import { getOrAdd } from '../../../common/get-or-add.js';
import { timeSlicer } from '../../../common/time-slice.js';
import type { GeometryData } from '../../../geometry/geometry.js';
import type { ExportJob } from '../export-job.js';
import { MaterialLibrary, type MaterialBinding } from './materials.js';
import { meshAttributes } from './mesh-attributes.js';
import { packageFiles } from './package.js';
import { findPlacements, type PlacedSurface } from './placements.js';
import { matrix, prim, PrimNames } from './usda.js';

const LAYER_HEAD = `#usda 1.0
(
    customLayerData = { string creator = "scene-elements" }
    defaultPrim = "Scene"
    metersPerUnit = 1
    upAxis = "Y"
)
`;

/** Vertices as one kind of material needs them, and how many prims show them. */
interface Prototype {
  readonly data: GeometryData;
  readonly binding: MaterialBinding;
  uses: number;
  /** Given once it has been written as a class, for several prims to refer to. */
  path?: string;
}

interface Item {
  readonly placement: PlacedSurface;
  readonly binding: MaterialBinding;
  readonly prototype: Prototype;
}

/** The scene's triangles in their present pose, as a USDZ package with UsdPreviewSurface materials. */
export async function write(job: ExportJob): Promise<Uint8Array[]> {
  const names = new PrimNames();
  const materialScope = names.take('Materials');
  const materials = new MaterialLibrary(`/Scene/${materialScope}`, job.omissions);
  const items = itemsOf(findPlacements(job), materials);

  // Text for many vertices takes a while, and the scene is no longer needed.
  const pause = timeSlicer();
  const prototypes: string[][] = [];
  const meshes: string[][] = [];
  for (const { placement, binding, prototype } of items) {
    if (prototype.uses > 1 && !prototype.path) {
      const name = `Shape_${prototypes.length}`;
      prototype.path = `/${name}`;
      prototypes.push(prim(`class Mesh "${name}"`, [], meshAttributes(prototype.data, prototype.binding)));
    }
    meshes.push(meshPrim(names.take(placement.name), { placement, binding, prototype }));
    await pause();
  }

  const { prims, files } = await materials.finish();
  const content = [...meshes.flat(), ...prim(`def Scope "${materialScope}"`, [], prims)];
  const lines = [
    LAYER_HEAD,
    ...prim('def Xform "Scene"', ['kind = "component"'], content),
    ...prototypes.flat(),
  ];
  // A blob, because all the text together may be longer than a string can be.
  const layer = await new Blob(lines.map((line) => `${line}\n`)).arrayBuffer();
  return packageFiles([['scene.usda', new Uint8Array(layer)], ...files]);
}

function itemsOf(placements: readonly PlacedSurface[], materials: MaterialLibrary): Item[] {
  const prototypes = new Map<GeometryData, Map<string, Prototype>>();
  return placements.map((placement) => {
    const { data } = placement;
    const binding = materials.bindingFor(placement);
    const forms = getOrAdd(prototypes, data, () => new Map<string, Prototype>());
    const form = JSON.stringify([binding.mappings, binding.vertexTint, binding.doubleSided]);
    const prototype = getOrAdd(forms, form, () => ({ data, binding, uses: 0 }));
    prototype.uses++;
    return { placement, binding, prototype };
  });
}

function meshPrim(name: string, { placement, binding, prototype }: Item): string[] {
  const reference = prototype.path ? [`prepend references = <${prototype.path}>`] : [];
  return prim(
    `def Mesh "${name}"`,
    ['prepend apiSchemas = ["MaterialBindingAPI"]', ...reference],
    [
      `matrix4d xformOp:transform = ${matrix(placement.matrix)}`,
      'uniform token[] xformOpOrder = ["xformOp:transform"]',
      `rel material:binding = <${binding.path}>`,
      ...(prototype.path ? [] : meshAttributes(prototype.data, binding)),
    ],
  );
}
