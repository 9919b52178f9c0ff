import { timeSlicer } from '../../../common/time-slice.js';
import type { Gpu } from '../../../gpu/gpu.js';
import { Shader } from '../../../gpu/shader.js';
import { MaterialBuilder } from '../../../render/materials/material-builder.js';
import { MaterialFields } from '../../../render/materials/material-fields.js';
import { SURFACE } from '../../../render/shading/surface-shader.js';
import { TEXTURE_SLOTS, type TextureSlot } from '../../../scene/material-values.js';
import { finiteIor, type Material } from '../../../scene/material.js';
import { addExtensions, extensionsOf, type Extensions } from '../../material-extensions/extended-material.js';
import { TANGENT_FRAME } from '../../textures/tangent-frame.js';
import { addBtdf } from '../../transmission/transmissive-material.js';
import { ImageUses, lookupOf, mapsWgsl, tracedTexture } from './maps.js';
import type { TexelBuffer } from './texel-buffer.js';

const FIELDS = new MaterialFields({ normalScale: 1, refractiveIndex: 1 });

/** All of a scene's materials as one: each has a row with the fields and the maps that any of them uses. */
export interface TracedMaterials {
  readonly rows: Map<Material, number[]>;
  /** The BSDF with those parts, `material`, `maps`, and a switch for each slot. */
  readonly shader: Shader;
}

export async function packMaterials(
  gpu: Gpu,
  materials: readonly Material[],
  texels: TexelBuffer,
  signal: AbortSignal,
): Promise<TracedMaterials> {
  const pause = timeSlicer(signal);
  const slotsUsed = new Set<TextureSlot>();
  const uses = new ImageUses();
  let extensions: Extensions | undefined;
  for (const material of materials) {
    for (const slot of TEXTURE_SLOTS) {
      const texture = tracedTexture(material, slot);
      if (!texture) continue;
      uses.add(slot, texture);
      slotsUsed.add(slot);
    }
    extensions = unionOf(extensions, extensionsOf(material));
    await pause();
  }
  const slots = TEXTURE_SLOTS.filter((slot) => slotsUsed.has(slot));
  const transmits = materials.some(({ transmission }) => transmission > 0);
  const places = await texels.update(uses.list, signal);

  const rows = new Map<Material, number[]>();
  const shader = new Shader();
  let fields: MaterialFields[] = [];
  for (const material of materials) {
    const builder = new MaterialBuilder(gpu, material, []);
    builder.addFields(FIELDS, { normalScale: material.normalScale, refractiveIndex: finiteIor(material) });
    addExtensions(builder, asSpecular(material), { ...extensions!, SPECULAR_GLOSSINESS: false });
    if (transmits) addBtdf(builder, material);
    for (const slot of slots) {
      const texture = tracedTexture(material, slot);
      builder.row.push(...lookupOf(material, slot, texture, texture && places[uses.add(slot, texture)]));
    }
    rows.set(material, builder.row);
    shader.include(withoutRasteriser(builder.shader));
    ({ fields } = builder);
    await pause();
  }
  const source = MaterialFields.wgsl(fields) + mapsWgsl(slots, fields);
  shader.add(
    { key: source, source, switches: TEXTURE_SLOTS },
    Object.fromEntries(slots.map((slot) => [slot, true])),
  );
  return { rows, shader };
}

function unionOf(all: Extensions | undefined, own: Extensions): Extensions {
  for (const name of Object.keys(own) as (keyof Extensions)[]) own[name] ||= all?.[name] ?? false;
  return own;
}

/** One shader serves both workflows, so specular-glossiness is given in the terms of KHR_materials_specular. */
function asSpecular(material: Material): Material {
  if (!material.read('specularGlossiness')) return material;
  const converted = material.derive();
  // With an infinite index of refraction, which glTF writes as 0, `specularColor` is the reflectance itself.
  Object.assign(converted.own, { ior: 0, specular: 1 });
  return converted;
}

/** Leaves the parts that read no input of the fragment stage. */
function withoutRasteriser({ snippets, switches }: Shader): Shader {
  const shader = new Shader();
  for (const snippet of snippets) if (snippet !== SURFACE && snippet !== TANGENT_FRAME) shader.add(snippet);
  shader.switches.push(...switches.filter((name) => !(SURFACE.switches as readonly string[]).includes(name)));
  return shader;
}
