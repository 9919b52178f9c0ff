import { vec3d } from 'wgpu-matrix';
import { getOrAdd } from '../../common/get-or-add.js';
import { Bindings, READ_ONLY_STORAGE } from '../../gpu/bindings.js';
import { STAGE, type Gpu } from '../../gpu/gpu.js';
import { Shader, wgslSnippet, type Snippet } from '../../gpu/shader.js';
import { boxCentre } from '../../math/box.js';
import { multiplyAffine, toTriple, type Triple } from '../../math/math.js';
import { identityMatrix } from '../../math/matrix.js';
import type { FeatureRenderer } from '../../render/frame/feature.js';
import type { DrawCall, DrawItem, FramePlan } from '../../render/frame/frame-plan.js';
import type { FrameSettings } from '../../render/frame/frame-settings.js';
import { GROUP } from '../../render/shading/frame-group.js';
import type { PassType } from '../../render/shading/pass-type.js';
import decodeSrgbWgsl from '../../render/shading/decode-srgb.wgsl?raw';
import type { ComponentKind } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { ListStore, StoredLists } from './list-store.js';
import { MarkTable, type PlacedMark, type Run } from './mark-table.js';
import { isTranslucent, scaleOf, writeMarkMatrix, type Mark } from './mark.js';
import source from './mark.wgsl?raw';
import { paintPipeline, type Coat } from './paint.js';
import { Screen, SCREEN_BINDING } from './screen.js';

/** Beyond this many, shapes overlap too much for their edges to show, and are not worth drawing twice. */
const MAX_SHAPES_WITH_RIM = 50_000;
/** See-through marks are sorted, and then drawn in at most this many items. */
const MAX_BLENDED_ITEMS = 8;

const visibility = STAGE.VERTEX | STAGE.FRAGMENT;
const bindings = new Bindings('marks', GROUP.MATERIAL, {
  screen: SCREEN_BINDING,
  marks: { binding: 1, visibility, buffer: READ_ONLY_STORAGE },
  lists: { binding: 2, visibility, buffer: READ_ONLY_STORAGE },
});
const MARK = wgslSnippet({ key: 'mark', source: decodeSrgbWgsl + source, bindings });

/** What a kind of mark is made of: segments, or dots. */
export interface MarkShape<Value extends Mark> {
  readonly kind: ComponentKind<Value>;
  /** It has `vertexMain`, and what paint.wgsl asks for. */
  readonly snippet: Snippet;
  readonly verticesEach: number;
  /** Unless it is lit, all of one shape has the same depth. */
  readonly flat: boolean;
  /** Sets the shape's own members, from the others. How many numbers it has must not depend on where it is. */
  place(placed: PlacedMark<Value>, settings: FrameSettings): void;
}

const toWorld = identityMatrix();

/** Of two in one plane the later tag is on top, whichever was edited last. */
const inOrderOfTags = (a: PlacedMark, b: PlacedMark): number => a.entity.index - b.entity.index;

/** Draws all of a view's marks of one kind. The small ones share their draw calls. */
export class MarkRenderer<Value extends Mark> implements FeatureRenderer {
  readonly #gpu: Gpu;
  readonly #shape: MarkShape<Value>;
  readonly #shader: Shader;
  readonly #screen: Screen;
  readonly #lists: ListStore;
  readonly #table: MarkTable;
  readonly #placed = new Map<Entity, PlacedMark<Value>>();
  /** By their buffer of lists. */
  #groups = new WeakMap<GPUBuffer, GPUBindGroup>();
  #rows?: GPUBuffer;
  #sharedLists!: GPUBuffer;
  /** Those of the component index, and of this kind's users, when they were last taken up. */
  #contentVersion = -1;
  #placesVersion = -1;
  #opaque: PlacedMark<Value>[] = [];
  #blended: PlacedMark<Value>[] = [];
  #opaqueRuns: Run[] = [];
  /** For each item. */
  #blendedRuns: Run[][] = [];

  constructor(gpu: Gpu, shape: MarkShape<Value>) {
    this.#gpu = gpu;
    this.#shape = shape;
    this.#shader = new Shader().add(MARK).add(shape.snippet);
    this.#screen = new Screen(gpu);
    this.#lists = new ListStore(gpu);
    this.#table = new MarkTable(gpu);
  }

  /** What is blended must be sorted anew, but the rest keeps its draws. */
  get followsMoves(): boolean {
    return this.#blended.length === 0 && !this.#gpu.compatibilityMode;
  }

  plan(plan: FramePlan): void {
    const { components } = plan.draws;
    const users = components.usersOf(this.#shape.kind);
    const followMoves = (force = false): void => {
      if (force || users.version !== this.#placesVersion) this.#writeRows(plan.settings);
      this.#placesVersion = users.version;
    };
    const hasChanged = components.version !== this.#contentVersion && users.version !== this.#placesVersion;
    if (hasChanged) this.#takeUp(users.entities);
    this.#contentVersion = components.version;
    followMoves(this.#screen.update(plan));
    plan.add('compute', { encode: () => followMoves() });

    // Without sample masks, a pixel is body or rim as a whole, and no line could do without its rim.
    const { compatibilityMode } = this.#gpu;
    const isRough = (run: Run): boolean => run.shapeCount > MAX_SHAPES_WITH_RIM && !compatibilityMode;
    const rough = this.#opaqueRuns.filter(isRough);
    const fine = this.#opaqueRuns.filter((run) => !isRough(run));
    if (rough.length > 0) plan.draw('opaque', this.#item(plan, rough, 'rough'));
    if (fine.length > 0) {
      plan.draw('opaque', this.#item(plan, fine, 'body'));
      const rim = this.#item(plan, fine, 'rim');
      if (compatibilityMode) plan.draw('blended', { ...rim, centre: centreOf(fine, plan) });
      else plan.draw('decal', { prepare: rim.prepare });
    }
    for (const runs of this.#blendedRuns)
      plan.draw('blended', { ...this.#item(plan, runs, 'blended'), centre: centreOf(runs, plan) });
  }

  dispose(): void {
    for (const { stored } of this.#placed.values()) this.#lists.release(stored);
    for (const part of [this.#screen, this.#lists, this.#table]) part.dispose();
  }

  #takeUp(entities: ReadonlySet<Entity>): void {
    for (const [entity, { stored }] of this.#placed) {
      if (entities.has(entity)) continue;
      this.#lists.release(stored);
      this.#placed.delete(entity);
    }
    this.#opaque = [];
    this.#blended = [];
    for (const entity of entities) {
      const mark = entity.getComponent(this.#shape.kind)!;
      const placed = this.#placed.get(entity) ?? this.#add(entity, mark);
      placed.mark = mark;
      if (mark.color[3] > 0) (isTranslucent(mark) ? this.#blended : this.#opaque).push(placed);
    }
    this.#opaque.sort((a, b) => Number(a.mark.lit) - Number(b.mark.lit) || inOrderOfTags(a, b));
  }

  #writeRows(settings: FrameSettings): void {
    const table = this.#table;
    const blended = this.#blended;
    for (const placed of this.#opaque) this.#place(placed, settings);
    for (const placed of blended) this.#place(placed, settings);
    blended.sort((a, b) => a.z - b.z || inOrderOfTags(a, b));

    table.begin(this.#placed.size, settings.pixelRatio);
    this.#opaqueRuns = table.add(this.#opaque);
    this.#blendedRuns = [];
    const each = Math.ceil(blended.length / MAX_BLENDED_ITEMS);
    for (let first = 0; first < blended.length; first += each)
      this.#blendedRuns.push(table.add(blended.slice(first, first + each)));

    const rows = table.upload();
    if (rows !== this.#rows) this.#groups = new WeakMap();
    this.#rows = rows;
    this.#sharedLists = this.#lists.upload();
  }

  #place(placed: PlacedMark<Value>, settings: FrameSettings): void {
    const { entity, mark, toView, stored } = placed;
    const { box, positions } = mark.points;
    multiplyAffine(toView, 0, this.#screen.view, 0, writeMarkMatrix(toWorld, entity, mark.points), 0);
    placed.scale = scaleOf(toWorld);
    placed.z = toView[14];
    for (let axis = 0; axis < 3; axis++) placed.z += (toView[axis * 4 + 2] * (box[axis] + box[axis + 3])) / 2;
    this.#shape.place(placed, settings);
    const { extras } = placed;
    const colors = mark.colors?.packed;
    if (positions !== stored.lists[0] || colors !== stored.lists[1] || extras !== stored.lists[2])
      this.#lists.write(stored, [positions, colors, extras]);
  }

  #add(entity: Entity, mark: Value): PlacedMark<Value> {
    const placed: PlacedMark<Value> = {
      entity,
      mark,
      stored: new StoredLists(),
      toView: identityMatrix(),
      scale: 1,
      z: 0,
      firstShape: 0,
      shapeCount: 0,
      extras: undefined,
      flags: 0,
      parameters: [0, 0],
    };
    this.#placed.set(entity, placed);
    return placed;
  }

  #item(plan: FramePlan, runs: readonly Run[], coat: Coat): DrawItem {
    const entities: Entity[] = [];
    for (const { marks } of runs) for (const { entity } of marks) entities.push(entity);
    return { entities, prepare: (pass) => this.#prepare(plan, pass, runs, coat) };
  }

  #prepare(plan: FramePlan, pass: PassType, runs: readonly Run[], coat: Coat): DrawCall {
    const { snippet, verticesEach, flat } = this.#shape;
    const [unlitPipeline, litPipeline] = [false, true].map((lit) =>
      runs.some((run) => run.lit === lit)
        ? paintPipeline(plan, pass, snippet.key, this.#shader, { coat, lit, ownDepth: lit || !flat })
        : undefined,
    );
    return (encoder, counts, only) => {
      const chosen = only && this.#placed.get(only);
      for (const run of runs) {
        const setPipeline = run.lit ? litPipeline : unlitPipeline;
        if (!setPipeline || (only && !run.marks.includes(chosen!))) continue;
        const vertices = (chosen ?? run).shapeCount * verticesEach;
        setPipeline(encoder);
        encoder.setBindGroup(GROUP.MATERIAL, this.#groupFor(run.lists ?? this.#sharedLists));
        encoder.draw(vertices, 1, (chosen?.firstShape ?? 0) * verticesEach, run.firstRow);
        counts.drawCalls++;
        counts.triangles += vertices / 3;
      }
    };
  }

  #groupFor(lists: GPUBuffer): GPUBindGroup {
    return getOrAdd(this.#groups, lists, () =>
      bindings.createGroup(this.#gpu, { screen: this.#screen.buffer, marks: this.#rows!, lists }),
    );
  }
}

/** That of the first mark, about the floating origin. */
function centreOf([{ marks }]: readonly Run[], { settings }: FramePlan): Triple {
  const [{ mark, toView }] = marks;
  const inView = vec3d.transformMat4(boxCentre(mark.points.box), toView);
  return toTriple(vec3d.transformMat4(inView, settings.viewpoint.world));
}
