import { getOrAdd } from '../../../common/get-or-add.js';
import { WHITE, type Color } from '../../../math/color.js';
import { toTriple } from '../../../math/math.js';
import { identityMatrix } from '../../../math/matrix.js';
import type { Camera } from '../../../scene/camera.js';
import type { Entity } from '../../../scene/entity.js';
import { decompose } from '../../../math/decompose.js';
import type { NodeTransform } from '../../gltf/reader/node-transform.js';
import { INSTANCES, type Instances } from '../../instances/instances.js';
import { LIGHT, type Light } from '../../lights/light.js';
import { hasAlpha, multiplyColors } from '../appearance.js';
import type { ExportJob } from '../export-job.js';
import { scaledMatrix } from '../matrices.js';
import { shapeOf, type Shape } from '../stand-ins.js';
import type { Animated } from './clip-targets.js';
import type { GltfDocument } from './document.js';
import { anyCopySheared, forEachCopy, instancingJson } from './instancing.js';
import { cameraJson, lightJson } from './lights-and-cameras.js';
import type { MeshWriter, WrittenMesh } from './meshes.js';
import { NodeList, type GltfNode, type Scope } from './node-list.js';
import { Selection } from './selection.js';
import { IDENTITY, isIdentity, localTransform, matrixWithin, transformJson } from './transforms.js';

/** Where an entity is written, and what of it. */
interface Place {
  readonly parent?: GltfNode;
  readonly scope: Scope;
  /** The colour of the copy that it is in. */
  readonly tint: Color;
  /** Instances repeat meshes, and leave lights, cameras and lines where they are. So below them, these two are written apart. */
  readonly meshes: boolean;
  readonly attachments: boolean;
}

/** Writes the scene graph as nodes, with all that they show. */
export class NodeWriter {
  readonly list: NodeList;
  /** The JSON pointer to each light and camera that has been written. */
  readonly pointers = new Map<Light | Camera, string>();

  readonly #document: GltfDocument;
  readonly #job: ExportJob;
  readonly #meshes: MeshWriter;
  readonly #animated: Animated;
  readonly #selection: Selection;
  readonly #indices = new Map<Light | Camera, number>();
  readonly #transforms = new Map<Entity, NodeTransform>();
  /** In place of recursion, since a model may nest thousands of nodes. */
  readonly #queue: [Entity, Place][] = [];

  constructor(document: GltfDocument, job: ExportJob, meshes: MeshWriter, animated: Animated) {
    this.list = new NodeList(document);
    this.#document = document;
    this.#job = job;
    this.#meshes = meshes;
    this.#animated = animated;
    this.#selection = new Selection(job.scene, animated);
  }

  write(): void {
    const place = { scope: { nodes: new Map() }, tint: WHITE, meshes: true, attachments: true };
    this.#enqueue(this.#job.scene.roots, place);
    for (const [entity, at] of this.#queue) this.#visit(entity, at);
    this.list.writeSkins();
  }

  #enqueue(entities: readonly Entity[], place: Place): void {
    for (const entity of entities) if (this.#selection.has(entity)) this.#queue.push([entity, place]);
  }

  #visit(entity: Entity, place: Place): void {
    const below = { ...place, parent: this.#addNode(entity, place) ?? place.parent };
    const instances = place.meshes && entity.getComponent(INSTANCES);
    if (instances) this.#repeat(entity, instances, below);
    else this.#enqueue(entity.children, below);
  }

  /** Undefined for an entity that only holds others, as the engine makes for its own ends. */
  #addNode(entity: Entity, place: Place): GltfNode | undefined {
    const { shown, skeleton } = this.#selection;
    const transform = getOrAdd(this.#transforms, entity, () => localTransform(entity));
    const isReferred = skeleton.has(entity) || this.#animated.entities.has(entity);
    const isNamed = (entity.name || entity.element) && !isCameraAlias(entity);
    const isEmpty = !this.#shapeOf(entity) && !hasAttachments(entity);
    if (!isReferred && !isNamed && isEmpty && isIdentity(transform)) return undefined;

    const node = this.list.add(place.parent, { name: entity.name || undefined, ...transformJson(transform) });
    this.list.assign(node, entity, place.scope);
    if (!shown.has(entity)) return node;
    if (this.#animated.blinking.has(entity))
      this.#document.extend(node.json, 'KHR_node_visibility', { visible: entity.visible });
    if (entity.mesh ? place.meshes : place.attachments)
      for (const mesh of this.#meshesOf(entity, place))
        this.#show(this.#holder(node, mesh), mesh, entity, place);
    if (place.attachments) this.#addAttachments(node, entity);
    return node;
  }

  #meshesOf(entity: Entity, { tint }: Place, instances?: Instances): WrittenMesh[] {
    const shape = this.#shapeOf(entity);
    return shape ? this.#meshes.write(shape, { color: tint, hasAlpha: hasAlpha(instances?.colors) }) : [];
  }

  #shapeOf(entity: Entity): Shape | null {
    const shape = this.#selection.shown.has(entity) ? shapeOf(entity, this.#job.standIns) : null;
    if (!shape?.deformation?.skin?.joints.some(({ scene }) => scene !== entity.scene)) return shape;
    this.#job.omissions.add('skins with joints that are not in the scene');
    return { ...shape, deformation: { morphWeights: shape.deformation.morphWeights } };
  }

  /** The node itself, or a child of it if it has a mesh already or must not be scaled as this one is. */
  #holder(node: GltfNode, { scale }: WrittenMesh): GltfNode {
    const transform = { ...IDENTITY, scale };
    return 'mesh' in node.json || !isIdentity(transform)
      ? this.list.add(node, transformJson(transform))
      : node;
  }

  #show(node: GltfNode, { index, weights, skin }: WrittenMesh, entity: Entity, { scope }: Place): void {
    Object.assign(node.json, { mesh: index, weights });
    if (weights) getOrAdd(this.list.morphed, entity, () => []).push(node.index);
    if (skin) this.list.bind(node, skin, scope);
  }

  #addAttachments(node: GltfNode, entity: Entity): void {
    const { omissions, aspect } = this.#job;
    const light = entity.getComponent(LIGHT);
    const { camera } = entity;
    if (light) {
      const index = this.#addOnce('extensions/KHR_lights_punctual/lights', light, lightJson(light));
      this.#document.extend(node.json, 'KHR_lights_punctual', { light: index });
      if (light.shadow) omissions.add('the shadows of lights');
    }
    if (camera) {
      const name = (entity.children.find(isCameraAlias) ?? entity).name || undefined;
      node.json.camera = this.#addOnce('cameras', camera, { name, ...cameraJson(camera, aspect) });
    }
  }

  #addOnce(list: string, attachment: Light | Camera, json: object): number {
    const index = getOrAdd(this.#indices, attachment, () => this.#document.add(list, json));
    this.pointers.set(attachment, `/${list}/${index}`);
    return index;
  }

  /** Writes what is below an entity that has instances. */
  #repeat(repeater: Entity, instances: Instances, place: Place): void {
    const content = this.#selection.below(repeater);
    const staysSingle = (entity: Entity): boolean =>
      hasAttachments(entity) || (!entity.mesh && this.#job.standIns.has(entity));
    if (place.attachments && content.some(staysSingle))
      this.#enqueue(repeater.children, { ...place, meshes: false });
    const drawn = content.filter((entity) => entity.mesh);
    if (drawn.length === 0 || instances.matrices.length === 0) return;

    const anchor = { ...IDENTITY, translation: toTriple(instances.anchor ?? IDENTITY.translation) };
    const parent = isIdentity(anchor) ? place.parent : this.list.add(place.parent, transformJson(anchor));
    const copies = { ...place, parent, attachments: false };
    // The extension repeats one mesh at a time, so it cannot hold parts that move within each copy.
    const isRigid = (entity: Entity): boolean =>
      !this.#selection.skeleton.has(entity) && !this.#animated.entities.has(entity);
    const fits = (entity: Entity): boolean => !anyCopySheared(instances, matrixWithin(repeater, entity));
    if (content.every((entity) => isRigid(entity) && !entity.getComponent(INSTANCES)) && drawn.every(fits))
      for (const entity of drawn) this.#addInstanced(entity, repeater, instances, copies);
    else this.#addEachCopy(repeater, instances, copies);
  }

  #addInstanced(entity: Entity, repeater: Entity, instances: Instances, place: Place): void {
    const inner = matrixWithin(repeater, entity);
    if (!inner.every(Number.isFinite)) return;
    for (const mesh of this.#meshesOf(entity, place, instances)) {
      const node = this.list.add(place.parent, { name: entity.name || undefined });
      const data = instancingJson(this.#document, instances, scaledMatrix(inner, mesh.scale));
      this.#document.extend(node.json, 'EXT_mesh_gpu_instancing', data, true);
      this.#show(node, mesh, entity, place);
    }
  }

  #addEachCopy(repeater: Entity, instances: Instances, place: Place): void {
    forEachCopy(instances, identityMatrix(), (matrix, copy) => {
      const color = instances.colors?.subarray(copy * 4, copy * 4 + 4) ?? WHITE;
      this.#enqueue(repeater.children, {
        ...place,
        parent: this.list.add(place.parent, transformJson(decompose(matrix))),
        scope: { nodes: new Map(), outer: place.scope },
        tint: multiplyColors(place.tint, color),
      });
    });
  }
}

function hasAttachments(entity: Entity): boolean {
  return (entity.camera !== null && !isCameraAlias(entity)) || entity.getComponent(LIGHT) !== null;
}

/** A model's camera has a second entity, by which a view finds it under the camera's own name. */
function isCameraAlias({ camera, parent }: Entity): boolean {
  return camera !== null && camera === parent?.camera;
}
