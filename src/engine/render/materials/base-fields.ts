import { FACTOR_DEFAULTS } from '../../scene/material-values.js';
import type { Material } from '../../scene/material.js';
import { MaterialFields } from './material-fields.js';

/** The numbers with which every material's row begins. */
export const BASE_FIELDS = new MaterialFields({
  color: 3,
  opacity: 1,
  emissive: 3,
  alphaCutoff: 1,
  metallic: 1,
  roughness: 1,
});

const AT = BASE_FIELDS.offsets;

type Row = Record<number, number>;

/** Writes some of the fields to the row that begins at `at`. It returns whether the opacity is below 1, if it has written that. */
type FieldWriter = (material: Material, row: Row, at: number) => boolean | undefined;

export function usesAlpha(material: Material): boolean {
  const mode = material.read('alphaMode');
  return mode === 'auto' || mode === 'blend';
}

function writeColor(material: Material, row: Row, at: number): boolean {
  // As `read` gives them, without its lookups by name: a script may recolour thousands in a frame.
  const below = material.base ?? FACTOR_DEFAULTS;
  const { color = below.color, opacity = below.opacity, alphaCutoff = below.alphaCutoff } = material.own;
  const alpha = color[3];
  const shown = opacity * (alpha === 1 || usesAlpha(material) ? alpha : 1);
  for (let i = 0; i < 3; i++) row[at + AT.color + i] = color[i];
  row[at + AT.opacity] = shown;
  row[at + AT.alphaCutoff] = alphaCutoff / Math.max(alpha, 1e-9);
  return shown < 1;
}

function writeEmissive(material: Material, row: Row, at: number): undefined {
  const emissive = material.read('emissive');
  const intensity = material.read('emissiveIntensity');
  for (let i = 0; i < 3; i++) row[at + AT.emissive + i] = emissive[i] * intensity;
}

function writeFinish(material: Material, row: Row, at: number): undefined {
  row[at + AT.metallic] = material.read('metallic');
  row[at + AT.roughness] = material.read('roughness');
}

/** Returns whether the opacity is below 1. */
export function writeBaseFields(material: Material, row: Row, at: number): boolean {
  writeEmissive(material, row, at);
  writeFinish(material, row, at);
  return writeColor(material, row, at);
}

/** The writer of a value that only these fields depend on. A change of such a value needs no more than that. */
export function baseWriterOf(name: string | undefined): FieldWriter | undefined {
  if (name === 'color' || name === 'opacity') return writeColor;
  if (name === 'emissive' || name === 'emissiveIntensity') return writeEmissive;
  if (name === 'metallic' || name === 'roughness') return writeFinish;
  return undefined;
}
