import { getOrAdd } from '../../common/get-or-add.js';
import { SceneError } from '../../common/scene-error.js';
import { timeSlicer } from '../../common/time-slice.js';
import type { Geometry } from '../../geometry/geometry.js';
import { Mesh } from '../../geometry/mesh.js';
import { WHITE } from '../../math/color.js';
import type { Triple } from '../../math/math.js';
import { TEXTURE_SLOTS, type MaterialValues } from '../../scene/material-values.js';
import { Material } from '../../scene/material.js';
import { warningsAbout } from '../models/file-warnings.js';
import type { ReadOptions } from '../models/model-format.js';
import { loadMissingImages } from '../models/model-images.js';
import {
  NO_VARIANT,
  type Model,
  type ModelMaterial,
  type ModelMesh,
  type ModelNode,
} from '../models/model.js';
import type { UpAxis } from '../models/up-axis.js';
import { FileImages } from './file-images.js';
import { invalid, type Pause } from './reading.js';

const MAX_NODES = 1_000_000;
/** A light, slightly warm grey, on which shapes read well against both a white and a dark page. */
const PLAIN_COLOR = [0.62, 0.6, 0.57, 1] as const;

export interface Part {
  readonly geometry: Geometry;
  /** Without one, it gets a plain one, which is white under colours of its own. */
  readonly material?: ModelMaterial;
}

/** Puts a model together, for the formats that hold only meshes and their materials. */
export class ModelBuilder {
  readonly images: FileImages;
  readonly pause: Pause;
  readonly warn: (message: string) => void;

  readonly #url: string;
  readonly #options: ReadOptions;
  readonly #nodes: (ModelNode & { children: number[] })[] = [];
  readonly #materialNames: string[] = [];
  readonly #plainMaterials = new Map<string, ModelMaterial>();

  constructor(url: string, options: ReadOptions) {
    this.#url = url;
    this.#options = options;
    this.pause = timeSlicer(options.signal);
    this.warn = warningsAbout(url);
    this.images = new FileImages(options.compressionFamilies, this.warn);
  }

  /** Both sides show, since these files seldom keep to one winding. */
  addMaterial(name: string, values: Partial<MaterialValues>): ModelMaterial {
    const material = new Material({ name });
    Object.assign(material.own, { doubleSided: true }, values);
    const index = this.#materialNames.push(name || String(this.#materialNames.length)) - 1;
    return {
      material,
      index,
      uvSets: [0, 1],
      images: TEXTURE_SLOTS.flatMap((slot) => values[slot]?.image ?? []),
    };
  }

  /** Undefined if the parts have nothing to draw. */
  meshOf(parts: readonly Part[]): ModelMesh | undefined {
    const drawn = parts.filter(({ geometry }) => geometry.drawCount > 0);
    if (drawn.length === 0) return undefined;
    return {
      primitives: drawn.map(({ geometry, material }) => ({
        material: material ?? this.#plainMaterial(geometry),
        variants: new Map(),
      })),
      shapes: new Map([[NO_VARIANT, Mesh.of(drawn.map(({ geometry }) => geometry))]]),
      weights: [],
      jointCount: 0,
    };
  }

  /** Returns its index. */
  addNode(node: Partial<Omit<ModelNode, 'children'>>): number {
    if (this.#nodes.length >= MAX_NODES)
      throw new SceneError('limit', `it has more than the limit of ${MAX_NODES.toLocaleString('en')} nodes.`);
    this.#nodes[node.parent ?? -1]?.children.push(this.#nodes.length);
    const atRest = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] } as const;
    return this.#nodes.push({ name: '', parent: -1, visible: true, ...atRest, ...node, children: [] }) - 1;
  }

  /** `translation` moves all of it. */
  async finish(upAxis: UpAxis, translation?: Triple): Promise<Model> {
    const nodes = this.#nodes;
    if (!nodes.some(({ mesh }) => mesh)) throw invalid('it has nothing to draw.');
    let roots = [...nodes.keys()].filter((index) => nodes[index].parent < 0);
    if (translation) {
      const parent = this.addNode({ translation });
      for (const index of roots) nodes[index] = { ...nodes[index], parent };
      nodes[parent].children = roots;
      roots = [parent];
    }
    const model: Model = {
      url: this.#url,
      nodes,
      scenes: [{ name: '', roots }],
      defaultScene: 0,
      upAxis,
      variants: [],
      materialNames: this.#materialNames,
      clips: [],
      images: this.images,
    };
    await loadMissingImages(model, this.#options.choice, this.#options);
    return model;
  }

  #plainMaterial({ data: { colors } }: Geometry): ModelMaterial {
    const seeThrough = colors?.some((part, i) => i % 4 === 3 && part < 1) ?? false;
    const name = !colors ? 'default' : seeThrough ? 'see-through colors' : 'colors';
    const values = {
      color: colors ? WHITE : PLAIN_COLOR,
      alphaMode: seeThrough ? 'blend' : 'auto',
    } as const;
    return getOrAdd(this.#plainMaterials, name, () => this.addMaterial(name, values));
  }
}
