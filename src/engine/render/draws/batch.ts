import {
  VERTEX_ATTRIBUTES,
  VERTEX_WIDTHS,
  type Geometry,
  type VertexAttribute,
} from '../../geometry/geometry.js';
import type { Waits } from '../../gpu/async-value.js';
import type { Bindings, Resources } from '../../gpu/bindings.js';
import { Defaults } from '../../gpu/defaults.js';
import type { Gpu } from '../../gpu/gpu.js';
import { Pipelines, type Pipeline, type RenderState } from '../../gpu/pipelines.js';
import { Shader } from '../../gpu/shader.js';
import type { MaterialState } from '../materials/material-state.js';
import { FRAME, GROUP } from '../shading/frame-group.js';
import type { PassType } from '../shading/pass-type.js';
import { LOBES, SURFACE, type SurfaceSwitch } from '../shading/surface-shader.js';
import type { Drawable } from './drawable.js';
import type { BatchExtension } from './extensions.js';
import { GeometryStore, type GpuGeometry } from './gpu-geometry.js';

const TOPOLOGIES = {
  triangles: 'triangle-list',
  lines: 'line-list',
  'line-strip': 'line-strip',
  points: 'point-list',
} as const;

const ROW_BYTES = 4;

export interface DrawCounts {
  drawCalls: number;
  triangles: number;
}

/** What batches draw with, within one pass or one render bundle. */
export interface DrawContext {
  readonly encoder: GPURenderPassEncoder | GPURenderBundleEncoder;
  /** The rows of a `DrawList`. */
  readonly rows: GPUBuffer;
  readonly counts: DrawCounts;
  featureGroup(bindings: Bindings): GPUBindGroup;
}

/** Drawables that share a geometry, a material state and a winding, and so a draw. */
export class Batch {
  readonly members = new Set<Drawable>();
  /** Their rows, in the same order, and whether each is in view. Listing these is far faster than asking each member. */
  readonly rows = new Map<number, boolean>();
  readonly geometry: Geometry;
  readonly state: MaterialState;
  /** What the material, the geometry and the extensions need. Each `upload` makes a new one. */
  shader = new Shader();
  /** Drawn after the opaque things, and from back to front. */
  sorted = false;
  /** See `BatchExtension`. */
  readonly repeatCount?: number;

  readonly #gpu: Gpu;
  readonly #buffers: GpuGeometry;
  readonly #mirrored: boolean;
  readonly #extensionKeys: unknown[];
  readonly #extensions: BatchExtension[];
  #group?: GPUBindGroup;
  #attributes: VertexAttribute[] = [];
  #vertexBuffers: (GPUBuffer | undefined)[] = [];
  #indexBuffer?: GPUBuffer;
  #complete = false;

  constructor(gpu: Gpu, { geometry, material, mirrored, extensions }: Drawable) {
    this.#gpu = gpu;
    this.geometry = geometry;
    this.state = material.state;
    this.#mirrored = mirrored;
    this.#extensionKeys = extensions?.map((extension) => extension.batchKey) ?? [];
    this.#extensions = extensions?.map((extension) => extension.createBatchExtension()) ?? [];
    this.repeatCount = this.#extensions.find((each) => each.repeatCount !== undefined)?.repeatCount;
    this.#buffers = gpu.shared(GeometryStore).acquire(geometry);
  }

  /** Whether a drawable of the same geometry and state can be drawn with the others. */
  accepts({ mirrored, extensions }: Drawable): boolean {
    const keys = this.#extensionKeys;
    if (mirrored !== this.#mirrored || keys.length !== (extensions?.length ?? 0)) return false;
    return !extensions || extensions.every(({ batchKey }, i) => batchKey === keys[i]);
  }

  has(name: SurfaceSwitch): boolean {
    return this.shader.switches.includes(name);
  }

  /** The sides to cull, in one draw each. The far side of a blended shape goes first. */
  get cullModes(): GPUCullMode[] {
    if (!this.has('doubleSided')) return ['back'];
    return this.has('BLEND') && this.has('TRIANGLES') ? ['front', 'back'] : ['none'];
  }

  /** Uploads the geometry, and works out the shader that follows from it and from the material. */
  upload(): void {
    const { data, drawCount } = this.geometry;
    const shader = (this.shader = new Shader().add(FRAME).add(LOBES).include(this.state.shader));
    const triangles = data.topology === 'triangles';
    shader.add(SURFACE, {
      TRIANGLES: triangles,
      EMITS: !this.has('unlit'),
      unlit: !triangles && !data.normals,
      TINTED: data.colors !== undefined,
      BLEND: this.has('USES_ALPHA') && data.colors?.some((value, i) => i % 4 === 3 && value < 1),
      REPEATED: this.repeatCount !== undefined,
    });
    if (this.#extensions.length > 0) {
      const resources: Resources = {};
      for (const extension of this.#extensions) Object.assign(resources, extension.upload(shader));
      this.#group = shader.bindGroups().at(GROUP.BATCH)?.createGroup(this.#gpu, resources);
    }
    this.sorted = this.has('BLEND') || this.has('SORTED');

    const needed: Record<VertexAttribute, boolean> = {
      positions: true,
      colors: true,
      normals: this.has('NEEDS_NORMALS') || !this.has('unlit'),
      tangents: this.has('NEEDS_TANGENTS'),
      uvs: this.has('NEEDS_UVS'),
      uvs1: this.has('NEEDS_UVS'),
    };
    this.#attributes = VERTEX_ATTRIBUTES.filter((name) => needed[name] && data[name]);
    shader.switches.push(...this.#attributes);
    this.#vertexBuffers = this.#attributes.map((name) => this.#buffers.buffer(name));
    this.#indexBuffer = data.indices && this.#buffers.buffer('indices');
    const hasIndices = !data.indices || this.#indexBuffer !== undefined;
    this.#complete = drawCount > 0 && hasIndices && !this.#vertexBuffers.includes(undefined);
  }

  /** `shared` is what features add to every such surface in the view. */
  pipeline(pass: PassType, shared: Shader, cullMode: GPUCullMode, waits: Waits): Pipeline | undefined {
    const { topology } = this.geometry.data;
    const depthPass = pass.formats.colorFormats.length === 0;
    const blend = this.has('BLEND');
    const mixed = this.has('MIXED_WINDING');
    const shader = new Shader()
      .include(this.shader, shared, pass.output)
      .add(SURFACE, { DEPTH_PASS: depthPass });
    const state: RenderState = {
      formats: pass.formats,
      buffers: this.#bufferLayouts(),
      primitive: {
        topology: TOPOLOGIES[topology],
        cullMode: mixed && !this.has('doubleSided') ? 'none' : cullMode,
        frontFace: this.#mirrored && !mixed ? 'cw' : 'ccw',
        stripIndexFormat: topology === 'line-strip' ? this.#indexFormat() : undefined,
      },
      blend,
      writesDepth: !blend || depthPass,
      alphaToCoverage:
        this.#gpu.compatibilityMode &&
        this.has('MASK') &&
        !this.sorted &&
        !shader.switches.includes('FADES_OPAQUE'),
      vertexOnly:
        depthPass &&
        !blend &&
        !this.has('MASK') &&
        !this.has('DISCARDS') &&
        !shader.switches.includes('WRITES_DEPTH'),
      ...pass.state,
    };
    return this.#gpu.shared(Pipelines).render('surface', shader, state, waits);
  }

  /** Draws `count` objects, whose rows stand in the context's from `first` on. */
  draw(context: DrawContext, { handle, bindGroups }: Pipeline, first: number, count: number): void {
    const { encoder, rows } = context;
    const { emptyGroup } = this.#gpu.shared(Defaults);
    const materialGroup = this.state.bindGroup ? this.state.bindGroup.group : emptyGroup;
    if (!this.#complete || !materialGroup) return;
    encoder.setPipeline(handle);
    if (bindGroups[GROUP.MATERIAL]) encoder.setBindGroup(GROUP.MATERIAL, materialGroup);
    if (bindGroups[GROUP.BATCH]) encoder.setBindGroup(GROUP.BATCH, this.#group ?? emptyGroup);
    if (bindGroups[GROUP.FEATURES])
      encoder.setBindGroup(GROUP.FEATURES, context.featureGroup(bindGroups[GROUP.FEATURES]));
    this.#vertexBuffers.forEach((buffer, i) => encoder.setVertexBuffer(i + 1, buffer!));
    if (this.#indexBuffer) encoder.setIndexBuffer(this.#indexBuffer, this.#indexFormat());
    if (this.repeatCount === undefined) return this.#drawInstances(context, first, count);
    for (let object = first; object < first + count; object++) {
      encoder.setVertexBuffer(0, rows, object * ROW_BYTES);
      this.#drawInstances(context, 0, this.repeatCount);
    }
    encoder.setVertexBuffer(0, rows);
  }

  dispose(): void {
    this.#gpu.shared(GeometryStore).release(this.geometry);
    for (const extension of this.#extensions) extension.dispose();
  }

  #drawInstances({ encoder, counts }: DrawContext, first: number, count: number): void {
    const { drawCount } = this.geometry;
    if (this.#indexBuffer) encoder.drawIndexed(drawCount, count, 0, 0, first);
    else encoder.draw(drawCount, count, 0, first);
    counts.drawCalls++;
    if (this.geometry.data.topology === 'triangles') counts.triangles += Math.floor(drawCount / 3) * count;
  }

  #indexFormat(): GPUIndexFormat {
    return this.geometry.data.indices instanceof Uint16Array ? 'uint16' : 'uint32';
  }

  #bufferLayouts(): GPUVertexBufferLayout[] {
    const rows: GPUVertexBufferLayout = {
      // With a stride of zero, all instances of a repeated object read the same row.
      arrayStride: this.has('REPEATED') ? 0 : ROW_BYTES,
      stepMode: 'instance',
      attributes: [{ shaderLocation: VERTEX_ATTRIBUTES.length, offset: 0, format: 'uint32' }],
    };
    const vertices = this.#attributes.map((name): GPUVertexBufferLayout => {
      const width = VERTEX_WIDTHS[name];
      const shaderLocation = VERTEX_ATTRIBUTES.indexOf(name);
      return {
        arrayStride: width * 4,
        attributes: [{ shaderLocation, offset: 0, format: `float32x${width}` }],
      };
    });
    return [rows, ...vertices];
  }
}
