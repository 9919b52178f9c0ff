import { mat4d, vec3d } from 'wgpu-matrix';
import { getOrAdd } from '../../common/get-or-add.js';
import { warn } from '../../common/scene-error.js';
import { Bindings, READ_ONLY_STORAGE } from '../../gpu/bindings.js';
import { BUFFER, STAGE, type Gpu } from '../../gpu/gpu.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import { boxCentre } from '../../math/box.js';
import { toTriple } from '../../math/math.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { DrawCall, FramePlan } from '../../render/frame/frame-plan.js';
import { itemPipeline } from '../../render/frame/item-pipeline.js';
import decodeSrgbWgsl from '../../render/shading/decode-srgb.wgsl?raw';
import { GROUP } from '../../render/shading/frame-group.js';
import { DISPLAY, type PassType } from '../../render/shading/pass-type.js';
import type { Entity } from '../../scene/entity.js';
import { DrawOrder } from './draw-order.js';
import { MAX_DRAWN_SPLATS, placeSplats, type PlacedSplats } from './placed-splats.js';
import projectedWgsl from './projected.wgsl?raw';
import { Projection } from './projection.js';
import splatsWgsl from './splats.wgsl?raw';

const LABEL = 'splats';
/** One instance draws this many. An instance for each splat would leave most of a GPU idle. */
const SPLATS_EACH = 16_384;
/** The length of the struct `Drawing`, and where its whole numbers begin. */
const DRAWING_FLOATS = 24;
const DRAWING_WORDS_AT = 18;

const bindings = new Bindings(LABEL, GROUP.MATERIAL, {
  drawing: { binding: 0, visibility: STAGE.VERTEX | STAGE.FRAGMENT, buffer: {} },
  projected: { binding: 1, visibility: STAGE.VERTEX, buffer: READ_ONLY_STORAGE },
  order: { binding: 2, visibility: STAGE.VERTEX, buffer: READ_ONLY_STORAGE },
});
const SPLATS_SNIPPET = wgslSnippet({
  key: LABEL,
  source: decodeSrgbWgsl + projectedWgsl + splatsWgsl,
  // The pass shows unlit colours as they are, so they need not go to linear light and back.
  switches: ['SHOWN_AS_IS'],
  bindings,
});

/** Draws all of a view's splats as one item, so that those of several clouds are in order among each other. */
class SplatRenderer implements FeatureRenderer {
  readonly #gpu: Gpu;
  readonly #order: DrawOrder;
  readonly #projection: Projection;
  readonly #quads: GPUBuffer;
  /** For all the splats, and then for each entity that is drawn alone. */
  readonly #drawings: GPUBuffer[] = [];
  #warned = false;

  constructor(host: FeatureHost) {
    const gpu = (this.#gpu = host.draws.gpu);
    this.#order = new DrawOrder(host);
    this.#projection = new Projection(gpu);
    const corners = new Uint16Array(SPLATS_EACH * 6).map(
      (_, i) => Math.floor(i / 6) * 4 + [0, 1, 2, 2, 1, 3][i % 6],
    );
    this.#quads = gpu.createBufferWith('splat quads', corners, BUFFER.INDEX);
  }

  plan(plan: FramePlan): void {
    const places = placeSplats(plan);
    const total = places.reduce((sum, { count }) => sum + count, 0);
    if (total === 0) return;
    if (total === MAX_DRAWN_SPLATS && !this.#warned) {
      this.#warned = true;
      warn(`Only the first ${total} of a view's splats are drawn.`);
    }
    this.#projection.plan(plan, places, total);
    this.#order.update(plan, places);

    const entities = [...new Set(places.map(({ entity }) => entity))];
    const groups = new Map<Entity | undefined, GPUBindGroup>();
    const groupFor = (only?: Entity): GPUBindGroup =>
      getOrAdd(groups, only, () => this.#bind(plan, groups.size, places, total, only));
    const [{ splats, toView }] = places;
    const centre = vec3d.transformMat4(
      vec3d.transformMat4(boxCentre(splats.bulk), toView),
      plan.settings.viewpoint.world,
    );
    plan.draw('blended', {
      entities,
      centre: toTriple(centre),
      prepare: (pass) => this.#prepare(plan, pass, total, groupFor),
    });
  }

  dispose(): void {
    this.#order.dispose();
    this.#projection.dispose();
    this.#gpu.destroy(this.#quads, ...this.#drawings);
  }

  #prepare(
    plan: FramePlan,
    pass: PassType,
    total: number,
    groupFor: (only?: Entity) => GPUBindGroup,
  ): DrawCall | undefined {
    const shader = new Shader().add(SPLATS_SNIPPET, { SHOWN_AS_IS: pass.output.snippets.includes(DISPLAY) });
    const setPipeline = itemPipeline(plan, pass, LABEL, shader, { blend: true, unlit: true });
    if (!setPipeline) return undefined;
    return (encoder, counts, only) => {
      setPipeline(encoder);
      encoder.setBindGroup(GROUP.MATERIAL, groupFor(only));
      encoder.setIndexBuffer(this.#quads, 'uint16');
      encoder.drawIndexed(Math.min(total, SPLATS_EACH) * 6, Math.ceil(total / SPLATS_EACH));
      counts.drawCalls++;
      counts.triangles += total * 2;
    };
  }

  #bind(
    { settings }: FramePlan,
    slot: number,
    places: readonly PlacedSplats[],
    total: number,
    only?: Entity,
  ): GPUBindGroup {
    const gpu = this.#gpu;
    const drawn = places.filter(({ entity }) => !only || entity === only);
    const values = new Float32Array(DRAWING_FLOATS);
    values.set([
      ...mat4d.inverse(settings.viewpoint.viewProjection),
      settings.width / 2,
      settings.height / 2,
    ]);
    new Uint32Array(values.buffer).set(
      [total, drawn[0].first, drawn.reduce((sum, { count }) => sum + count, 0)],
      DRAWING_WORDS_AT,
    );
    const drawing = (this.#drawings[slot] ??= gpu.createBuffer(LABEL, values.byteLength, BUFFER.UNIFORM));
    gpu.writeBuffer(drawing, values);
    return bindings.createGroup(gpu, {
      drawing,
      projected: this.#projection.buffer!,
      order: this.#order.buffer!,
    });
  }
}

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new SplatRenderer(host);
}
