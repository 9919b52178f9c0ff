import { decodeText } from '../../assets/decode-text.js';
import type { Download } from '../../assets/download.js';
import { readUri } from '../../assets/uris.js';
import { messageOf } from '../../common/scene-error.js';
import { Geometry } from '../../geometry/geometry.js';
import { srgbToLinear } from '../../math/color.js';
import { buildGeometry, buildPoints, gather } from '../mesh-files/build-geometry.js';
import { ModelBuilder, type Part } from '../mesh-files/model-builder.js';
import type { ReadOptions } from '../models/model-format.js';
import type { Model, ModelMaterial } from '../models/model.js';
import { materialValues, parseMtl } from './parse-mtl.js';
import { ObjFile, type Surface } from './parse-obj.js';

/** Degrees. Within a smoothing group, only an edge as sharp as a box's stays hard. */
const SMOOTH_CREASE = 80;
const MAX_LIBRARIES = 100;

/** Reads OBJ, with its MTL files and their images. Objects are nodes, and their groups nodes below them. */
export async function read(
  url: string,
  { bytes, url: base }: Download,
  options: ReadOptions,
): Promise<Model> {
  const builder = new ModelBuilder(url, options);
  const file = new ObjFile();
  await file.parse(decodeText(bytes), builder.pause);
  const materials = await readMaterials(file, base, builder, options);
  const colors = linearColors(file.colors.items);

  for (const [objectName, groups] of file.objects) {
    const isOneNode = groups.size === 1 && (groups.has('') || groups.has(objectName));
    const parent = objectName && !isOneNode ? builder.addNode({ name: objectName }) : -1;
    for (const [groupName, surfaces] of groups) {
      const parts: Part[] = [];
      for (const surface of surfaces.values()) {
        const material = materials.get(surface.material);
        for (const geometry of await geometriesOf(surface, file, colors, builder))
          parts.push({ geometry, material });
      }
      builder.addNode({ name: isOneNode ? objectName : groupName, parent, mesh: builder.meshOf(parts) });
    }
  }
  if (file.objects.size === 0) {
    const geometry = buildPoints(file.positions.items, colors);
    builder.addNode({ mesh: builder.meshOf([{ geometry }]) });
  }
  return builder.finish('y', file.origin.translation);
}

/** They are sRGB, up to 1 or up to 255. A vertex without one is white. */
function linearColors(colors: Float32Array): Float32Array | undefined {
  const white = colors.some((part) => part > 2) ? 255 : 1;
  return colors.length > 0
    ? colors.map((part, i) =>
        i % 4 < 3 && !Number.isNaN(part) ? srgbToLinear(Math.max(part, 0) / white) : 1,
      )
    : undefined;
}

async function geometriesOf(
  surface: Surface,
  file: ObjFile,
  colors: Float32Array | undefined,
  { pause }: ModelBuilder,
): Promise<Geometry[]> {
  const indices = surface.positions.items;
  const values = file.positions.items;
  const corners = {
    count: indices.length,
    positions: { values, indices },
    uvs: surface.hasUvs ? { values: file.uvs.items, indices: surface.uvs.items } : undefined,
    normals:
      surface.normals.length === indices.length
        ? { values: file.normals.items, indices: surface.normals.items }
        : undefined,
    colors: colors && { values: colors, indices },
  };
  const others = (['lines', 'points'] as const).map((topology) => {
    const vertices = surface[topology].items;
    return new Geometry({
      topology,
      positions: gather({ values }, 3, vertices),
      colors: colors && gather({ values: colors }, 4, vertices),
    });
  });
  return [await buildGeometry(corners, surface.smooth ? SMOOTH_CREASE : 0, pause), ...others];
}

async function readMaterials(
  file: ObjFile,
  base: string,
  builder: ModelBuilder,
  options: ReadOptions,
): Promise<Map<string, ModelMaterial>> {
  // One line may name several files, but a name may also have spaces.
  const names = [...file.libraries]
    .flatMap((line) => line.split(/(?<=\.mtl"?)\s+/i))
    .map((name) => name.replace(/^"(.*)"$/, '$1'));
  const readLibrary = async (name: string): Promise<string> => {
    try {
      return decodeText(await readUri(name, base, options));
    } catch (error) {
      options.signal.throwIfAborted();
      builder.warn(`its materials are left out: ${messageOf(error)}`);
      return '';
    }
  };
  const texts = await Promise.all(names.slice(0, MAX_LIBRARIES).map(readLibrary));
  const materials = new Map<string, ModelMaterial>();
  texts.forEach((text, i) => {
    const folder = names[i].replace(/[^/\\]*$/, '');
    for (const [name, statements] of parseMtl(text)) {
      const values = materialValues(statements, (image, more) => {
        const path = /^([a-z]+:|[/\\])/i.test(image) ? image : folder + image;
        return builder.images.declare(path, (loading) => readUri(path, base, loading), more);
      });
      materials.set(name, builder.addMaterial(name, values));
    }
  });
  return materials;
}
