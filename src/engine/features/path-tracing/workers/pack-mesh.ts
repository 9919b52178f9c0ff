import type { GeometryData, VertexAttribute } from '../../../geometry/geometry.js';
import { buildTree, type Grid } from './build-tree.js';

const LEAF_SIZE = 4;
/** Where each attribute lies among a vertex's sixteen floats, and how many it takes. As in objects.wgsl. */
const LAYOUT = { normals: [0, 3], tangents: [4, 4], uvs: [8, 2], uvs1: [10, 2], colors: [12, 4] } as const;
const VERTEX_FLOATS = 16;

export type MeshArrays = Pick<GeometryData, VertexAttribute | 'indices'>;

/** A mesh as the tracer reads it. Its triangles lie on the grid of its tree. */
export interface PackedMesh {
  /**
   * In vectors of four words: the nodes; then a corner and two edges for each triangle, with a vertex's index
   * in each `w`; then the share of the area that lies before each triangle, and a last 1.
   */
  shape: Uint32Array<ArrayBuffer>;
  trianglesAt: number;
  areasAt: number;
  triangleCount: number;
  /** On the grid. */
  area: number;
  vertices: Float32Array<ArrayBuffer>;
  grid: Grid;
}

export function packMesh(arrays: MeshArrays): PackedMesh {
  const { positions } = arrays;
  const corners = finiteTriangles(arrays);
  const triangleCount = corners.length / 3;
  const { nodes, order, grid } = buildTree(boxesOf(corners, positions), LEAF_SIZE);
  const trianglesAt = nodes.length / 4;
  const areasAt = trianglesAt + triangleCount * 3;
  const shape = new Uint32Array((areasAt + Math.ceil((triangleCount + 1) / 4)) * 4);
  const floats = new Float32Array(shape.buffer);
  shape.set(nodes);

  let area = 0;
  order.forEach((triangle, rank) => {
    const at = (trianglesAt + rank * 3) * 4;
    const first = corners[triangle * 3] * 3;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = corners[triangle * 3 + corner];
      for (let axis = 0; axis < 3; axis++) {
        const from = corner === 0 ? grid.origin[axis] : positions[first + axis];
        floats[at + corner * 4 + axis] = (positions[vertex * 3 + axis] - from) / grid.cell;
      }
      shape[at + corner * 4 + 3] = vertex;
    }
    area += areaBetween(floats, at + 4, at + 8);
    floats[areasAt * 4 + rank + 1] = area;
  });
  const total = floats[areasAt * 4 + triangleCount] || 1;
  for (let rank = 1; rank <= triangleCount; rank++) floats[areasAt * 4 + rank] /= total;
  return { shape, trianglesAt, areasAt, triangleCount, area, vertices: packVertices(arrays), grid };
}

/** Three indices each. One corner that is not finite would spoil every box above it. */
function finiteTriangles({ positions, indices }: MeshArrays): Uint32Array {
  const count = indices?.length ?? positions.length / 3;
  const corners = new Uint32Array(count);
  let kept = 0;
  for (let first = 0; first + 2 < count; first += 3) {
    let sum = 0;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = (corners[kept + corner] = indices?.[first + corner] ?? first + corner);
      sum += positions[vertex * 3] + positions[vertex * 3 + 1] + positions[vertex * 3 + 2];
    }
    if (Number.isFinite(sum)) kept += 3;
  }
  return corners.subarray(0, kept);
}

function boxesOf(corners: Uint32Array, positions: Float32Array): Float32Array {
  const boxes = new Float32Array(corners.length * 2);
  for (let first = 0; first < corners.length; first += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = positions[corners[first] * 3 + axis];
      const b = positions[corners[first + 1] * 3 + axis];
      const c = positions[corners[first + 2] * 3 + axis];
      boxes[first * 2 + axis] = Math.min(a, b, c);
      boxes[first * 2 + 3 + axis] = Math.max(a, b, c);
    }
  }
  return boxes;
}

function areaBetween(edges: Float32Array, a: number, b: number): number {
  const x = edges[a + 1] * edges[b + 2] - edges[a + 2] * edges[b + 1];
  const y = edges[a + 2] * edges[b] - edges[a] * edges[b + 2];
  const z = edges[a] * edges[b + 1] - edges[a + 1] * edges[b];
  return Math.sqrt(x * x + y * y + z * z) / 2;
}

/** Normals and tangents that are missing stay zero, by which the shader knows. */
function packVertices(arrays: MeshArrays): Float32Array<ArrayBuffer> {
  const count = arrays.positions.length / 3;
  const vertices = new Float32Array(count * VERTEX_FLOATS);
  const sources = { ...arrays, uvs1: arrays.uvs1 ?? arrays.uvs };
  for (const [name, [offset, width]] of Object.entries(LAYOUT)) {
    const source = sources[name as VertexAttribute];
    if (!source && name !== 'colors') continue;
    for (let vertex = 0; vertex < count; vertex++) {
      for (let i = 0; i < width; i++)
        vertices[vertex * VERTEX_FLOATS + offset + i] = source ? source[vertex * width + i] : 1;
    }
  }
  return vertices;
}
