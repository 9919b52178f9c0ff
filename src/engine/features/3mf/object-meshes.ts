import { getOrAdd } from '../../common/get-or-add.js';
import { SMOOTH_REPEAT, type Sampling } from '../../scene/texture.js';
import { buildGeometry, type Corners } from '../mesh-files/build-geometry.js';
import { USUAL_CREASE } from '../mesh-files/creased-normals.js';
import { GrowingList } from '../mesh-files/growing-list.js';
import type { ModelBuilder, Part } from '../mesh-files/model-builder.js';
import { invalid } from '../mesh-files/reading.js';
import type { ModelMaterial, ModelMesh } from '../models/model.js';
import type { ModelObject, ModelPart, PropertyGroup } from './model-part.js';
import type { Package } from './package.js';

const WIDTHS: Readonly<Record<string, number>> = {
  basematerials: 4,
  colorgroup: 4,
  texture2dgroup: 2,
  multiproperties: 1,
};

/** Turns objects into meshes, each once, with a primitive for each material. */
export class ObjectMeshes {
  readonly #builder: ModelBuilder;
  readonly #files: Package;
  readonly #meshes = new Map<ModelObject, ModelMesh | undefined>();
  readonly #materials = new Map<PropertyGroup, ModelMaterial[]>();

  constructor(builder: ModelBuilder, files: Package) {
    this.#builder = builder;
    this.#files = files;
  }

  async meshOf(object: ModelObject, part: ModelPart): Promise<ModelMesh | undefined> {
    if (this.#meshes.has(object)) return this.#meshes.get(object);
    const parts: Part[] = [];
    const add = async (
      indices: Uint32Array,
      more?: Partial<Corners>,
      material?: ModelMaterial,
    ): Promise<void> => {
      const corners = {
        count: indices.length,
        positions: { values: object.positions.items, indices },
        ...more,
      };
      parts.push({ geometry: await buildGeometry(corners, USUAL_CREASE, this.#builder.pause), material });
    };
    for (const [id, { vertices, properties }] of object.triangles) {
      const { group, indices } = lowestLayer(part, id, properties.items);
      const attribute = group && { values: group.values.items, indices };
      if (group?.tag.name === 'colorgroup') await add(vertices.items, { colors: attribute });
      else if (group?.tag.name === 'texture2dgroup')
        await add(vertices.items, { uvs: attribute }, this.#textured(group, part));
      else if (group?.tag.name !== 'basematerials') await add(vertices.items);
      else {
        const byMaterial = new Map<number, GrowingList<Uint32Array>>();
        vertices.items.forEach((vertex, corner) =>
          getOrAdd(byMaterial, indices[corner - (corner % 3)], () => new GrowingList(Uint32Array)).push(
            vertex,
          ),
        );
        for (const [index, corners] of byMaterial) await add(corners.items, {}, this.#base(group, index));
      }
    }
    const mesh = this.#builder.meshOf(parts);
    this.#meshes.set(object, mesh);
    return mesh;
  }

  #base(group: PropertyGroup, index: number): ModelMaterial {
    const [red, green, blue, opacity] = group.values.items.subarray(index * 4);
    const materials = getOrAdd(this.#materials, group, () => []);
    return (materials[index] ??= this.#builder.addMaterial(group.names[index], {
      color: [red, green, blue, 1],
      opacity,
    }));
  }

  #textured(group: PropertyGroup, part: ModelPart): ModelMaterial {
    const attributes = part.groups.get(group.tag.attributes.get('texid') ?? '')?.tag.attributes;
    const path = attributes?.get('path') ?? '';
    const wrap = (name: string): Sampling['wrapU'] => {
      const style = attributes?.get(name) ?? 'wrap';
      return style === 'wrap' ? 'repeat' : style === 'mirror' ? 'mirror-repeat' : 'clamp-to-edge';
    };
    const magFilter = attributes?.get('filter') === 'nearest' ? 'nearest' : 'linear';
    const sampling: Sampling = {
      ...SMOOTH_REPEAT,
      magFilter,
      wrapU: wrap('tilestyleu'),
      wrapV: wrap('tilestylev'),
    };
    const colorMap = this.#builder.images.declare(path, async () => this.#files.read(path), { sampling });
    const materials = getOrAdd(this.#materials, group, () => []);
    return (materials[0] ??= this.#builder.addMaterial(path.replace(/.*\//, ''), {
      colorMap,
      alphaMode: 'opaque',
    }));
  }
}

/** The group that triangles name, and their places in it. Of layered properties, only the first layer is drawn. */
function lowestLayer(
  part: ModelPart,
  id: string,
  indices: Uint32Array,
): { group?: PropertyGroup; indices: Uint32Array } {
  const group = part.groups.get(id);
  const count = group && group.values.length / WIDTHS[group.tag.name];
  if (!group || !count) return { indices };
  const wrong = indices.find((index) => index >= count);
  if (wrong !== undefined)
    throw invalid(`a triangle names property ${wrong} of group ${id}, which has ${count}.`);
  if (group.tag.name !== 'multiproperties') return { group, indices };
  const [layer = ''] = group.tag.attributes.get('pids')?.trim().split(/\s+/) ?? [];
  if (part.groups.get(layer)?.tag.name === 'multiproperties') return { indices };
  return lowestLayer(
    part,
    layer,
    indices.map((index) => group.values.at(index)),
  );
}
