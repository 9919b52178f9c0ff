import { timeSlicer } from '../../../common/time-slice.js';
import { determinant } from '../../../math/math.js';
import { invertAffine } from '../../../math/matrix.js';
import type { DrawSet } from '../../../render/draws/draw-set.js';
import type { Material } from '../../../scene/material.js';
import { lightsInOrder } from '../../lights/light-order.js';
import { packLight } from '../../lights/light-source.js';
import { checkRoom } from './limits.js';
import type { MeshPlace } from './mesh-buffers.js';
import { FLAG } from './object-flags.js';
import { OBJECT_VECTORS, type TracedObject } from './objects.js';

/** A `Light`, and then whether it is directional and the flags of what does not block it. */
const LIGHT_VECTORS = 4;

/** The tracer's `values`: the objects, and after them the materials, the lights and the objects that emit. */
export interface SceneValues {
  readonly floats: Float32Array;
  readonly lightsAt: number;
  readonly lightCount: number;
  /** For each: the chance of all before it, and where its object is. A last one has a chance of 1. */
  readonly emittersAt: number;
  readonly emitterCount: number;
}

/** `objects` are in the order of their tree. */
export async function packValues(
  draws: DrawSet,
  objects: readonly TracedObject[],
  places: ReadonlyMap<object, MeshPlace>,
  rows: ReadonlyMap<Material, number[]>,
  signal: AbortSignal,
): Promise<SceneValues> {
  const lights = lightsInOrder(draws).filter(({ light }) => light.intensity > 0);
  const powers = objects.map(powerOf);
  const totalPower = powers.reduce((sum, power) => sum + power, 0);
  const emitterCount = powers.filter((power) => power > 0).length;

  const materialsAt = new Map<Material, number>();
  let lightsAt = objects.length * OBJECT_VECTORS;
  for (const [material, row] of rows) {
    materialsAt.set(material, lightsAt);
    lightsAt += row.length / 4;
  }
  const emittersAt = lightsAt + lights.length * LIGHT_VECTORS;
  checkRoom(emittersAt + emitterCount + 1, 'meshes and materials');
  const floats = new Float32Array((emittersAt + emitterCount + 1) * 4);

  for (const [material, row] of rows) floats.set(row, materialsAt.get(material)! * 4);
  lights.forEach((placed, i) => {
    const at = (lightsAt + i * LIGHT_VECTORS) * 4;
    packLight(floats, at, placed, draws.origin);
    const isDirectional = placed.light.type === 'directional';
    // One that asks for no shadow often stands inside the bulb or the sun that shows it.
    const passes = FLAG.CASTS_NO_SHADOW | (isDirectional || placed.light.shadow ? 0 : FLAG.GLOWS);
    floats.set([Number(isDirectional), passes], at + 12);
  });

  const pause = timeSlicer(signal);
  let [emitter, chanceBefore] = [emittersAt, 0];
  for (const [i, object] of objects.entries()) {
    const chance = powers[i] && powers[i] / totalPower;
    const at = i * OBJECT_VECTORS;
    packObject(floats, at * 4, object, places.get(object.mesh)!, materialsAt.get(object.material)!, chance);
    if (chance > 0) floats.set([chanceBefore, at], emitter++ * 4);
    chanceBefore += chance;
    await pause();
  }
  floats[emitter * 4] = 1;
  return { floats, lightsAt, lightCount: lights.length, emittersAt, emitterCount };
}

/** In proportion to the light that it gives off, more or less. */
function powerOf({ mesh, matrix, material, flags }: TracedObject): number {
  if (flags & FLAG.UNLIT) return 0;
  const [red, green, blue] = material.emissive;
  const area = mesh.area * mesh.grid.cell ** 2 * Math.abs(determinant(matrix, 0)) ** (2 / 3);
  return Math.max((red + green + blue) * material.emissiveIntensity * area, 0);
}

/** The constants of objects.wgsl name its vectors. */
function packObject(
  floats: Float32Array,
  at: number,
  { mesh, matrix, flags, tint, scale }: TracedObject,
  { shapeAt, verticesAt }: MeshPlace,
  materialAt: number,
  emitterChance: number,
): void {
  const { origin, cell } = mesh.grid;
  const fromGrid = matrix.map((value, i) => (i < 12 ? value * cell : value));
  for (let i = 0; i < 12; i++) if (i % 4 < 3) fromGrid[12 + (i % 4)] += matrix[i] * origin[i >> 2];
  const toGrid = invertAffine(fromGrid);
  for (let i = 0; i < 12; i++) {
    const byColumns = (i % 4) * 4 + (i >> 2);
    floats[at + i] = toGrid[byColumns];
    floats[at + 16 + i] = fromGrid[byColumns];
  }
  floats.set([shapeAt, shapeAt + mesh.trianglesAt, flags, materialAt], at + 12);
  floats.set(tint, at + 28);
  floats.set([verticesAt, scale, 0, 0, shapeAt + mesh.areasAt, mesh.triangleCount, emitterChance], at + 32);
}
