import { LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { SceneError } from '../../engine/common/scene-error.js';
import { insideZone, outsideZones } from '../../engine/common/zones.js';
import { toPoint, toTriple, type Point, type PointLike } from '../../engine/math/math.js';
import type { Hit } from '../../engine/scene/hit.js';
import type { Scene } from '../../engine/scene/scene.js';
import {
  AttributeValues,
  defineAttributes,
  writeAttribute,
  type AttributeHost,
} from '../attributes/attribute-values.js';
import type { Attribute, AttributeTable } from '../attributes/attribute.js';
import type { SceneErrorEvent, SceneUpdateEvent } from './events.js';
import { pickAt } from './pick.js';
import { picturePoint } from './picture-point.js';
import type { ViewStatus } from './readiness.js';
import { restoreStyles, toggleStyles } from './shadow-styles.js';
import {
  forEachTagBelow,
  queuePlacement,
  queueUpdate,
  watchSlotsAround,
  type TagParent,
} from './tag-tree.js';
import { viewAttributes } from './view-attributes.js';
import { ViewContext } from './view-context.js';
import type { ViewStats } from './view-gpu.js';
import { viewStyles } from './view-styles.js';
import { viewTemplate } from './view-template.js';

export interface SceneViewEventMap extends Omit<HTMLElementEventMap, 'error'> {
  update: SceneUpdateEvent;
  error: SceneErrorEvent;
}

/**
 * Draws the scene that the tags inside it declare.
 *
 * @tag scene-view
 * @fires update - Before each frame, with `event.scene`. While it has a listener, and the view is visible and not paused, frames keep coming.
 * @fires progress - A `ProgressEvent` over all pending downloads.
 * @fires load - An environment or background image has loaded.
 * @fires error - An environment or background image has failed, or the GPU has.
 * @slot poster - Shown until the scene has first loaded, and where it cannot be drawn unless there is a `fallback`.
 * @slot fallback - Shown where the scene cannot be drawn. Default: the poster, or else a short text that names the cause.
 * @csspart canvas - The picture.
 * @csspart progress - The progress bar, which shows on slow loads.
 */
export class SceneView extends LitElement implements AttributeHost, TagParent {
  static override styles = viewStyles;
  static override properties: PropertyDeclarations = {
    loadStatus: { state: true },
    loadDeferred: { state: true },
    loadProgress: { state: true },
    hasBeenReady: { state: true },
    unsupportedBecause: { state: true },
  };
  /** @internal */
  static attributeTable: AttributeTable = viewAttributes;

  static override get observedAttributes(): string[] {
    return [...(super.observedAttributes ?? []), ...defineAttributes(this)];
  }

  /** @internal */
  readonly attributeValues: AttributeValues = new AttributeValues(this);
  /** @internal */
  readonly internals: ElementInternals = this.attachInternals();
  /** @internal */
  canvas: HTMLCanvasElement = document.createElement('canvas');
  /** @internal */
  readonly viewContext: ViewContext = new ViewContext(this);

  /** @internal */
  declare loadStatus: ViewStatus;
  /** @internal The view is lazy, and has not yet come near the viewport. */
  declare loadDeferred: boolean;
  /** @internal From 0 to 1, if it is known. */
  declare loadProgress: number | null;
  /** @internal */
  declare hasBeenReady: boolean;
  /** @internal Why there is no picture, if there cannot be one. */
  declare unsupportedBecause: string | null;

  constructor() {
    super();
    this.loadStatus = 'loading';
    this.loadDeferred = this.hasBeenReady = false;
    this.loadProgress = this.unsupportedBecause = null;
    this.canvas.part.add('canvas');
    this.internals.states.add('loading');
  }

  /** The entity graph. It is there from construction, with or without a GPU. */
  get scene(): Scene {
    return this.viewContext.scene;
  }

  /** Also a custom state, such as `:state(ready)`. */
  get status(): ViewStatus {
    return this.loadStatus;
  }

  /** Fresh on each read: all that is declared now has loaded or failed, and has been drawn. Never rejects. */
  get ready(): Promise<void> {
    return outsideZones(() => this.viewContext.readiness.ready().catch(reportError));
  }

  /** Counts of work and memory. */
  get stats(): ViewStats {
    return this.viewContext.gpu.stats;
  }

  /** Advances the clock by exactly `seconds`, by default 1/60, fires `update`, and draws. */
  async step(seconds = 1 / 60): Promise<void> {
    if (insideZone()) return outsideZones(() => this.step(seconds));
    if (!Number.isFinite(seconds)) throw new TypeError(`step() takes a number of seconds, not ${seconds}.`);
    const context = this.viewContext;
    const awaited = (): Promise<unknown> | undefined =>
      context.gpu.request ?? context.codeArrival() ?? context.prefetching;
    for (let wait = awaited(); wait; wait = awaited()) await wait;
    context.frames.measure();
    context.frames.run(seconds);
    await context.frames.finish();
  }

  /** The current picture, in sRGB with straight alpha. */
  async snapshot(): Promise<ImageData> {
    if (insideZone()) return outsideZones(() => this.snapshot());
    const { readiness, gpu, presence, frames } = this.viewContext;
    for (;;) {
      await readiness.pictureCaughtUp();
      if (!gpu.renderer || !presence.hasSize) {
        const reason = 'The view has no picture: it has no size, or is not on the page.';
        throw new SceneError('unsupported', this.unsupportedBecause ?? reason);
      }
      const picture = await gpu.renderer.capture(() => frames.settings());
      // There is none if the device was lost meanwhile, and then the next one draws it.
      if (picture) return picture;
    }
  }

  /** The current picture as a file, by default a PNG; or the scene, as `model/gltf-binary` or `model/vnd.usdz+zip`. */
  async toBlob(type = 'image/png', quality?: number): Promise<Blob> {
    for (const controller of this.viewContext.controllers) {
      const file = controller.toBlob?.(type);
      if (file) return file;
    }
    const picture = await this.snapshot();
    const canvas = new OffscreenCanvas(picture.width, picture.height);
    canvas.getContext('2d')!.putImageData(picture, 0, 0);
    return canvas.convertToBlob({ type, quality });
  }

  /** The nearest surface under a point of the viewport, or null. */
  pick(clientX: number, clientY: number): Hit | null {
    this.#syncNow();
    return pickAt(this.viewContext, clientX, clientY);
  }

  /** The ray through a point of the viewport, in world space. The point may lie outside the view. */
  ray(clientX: number, clientY: number): { origin: Point; direction: Point } {
    this.#syncNow();
    const [across, down] = picturePoint(this, clientX, clientY);
    const { origin, direction } = this.viewContext.viewpoint().ray(across * 2 - 1, 1 - down * 2);
    return { origin: toPoint(origin), direction: toPoint(direction) };
  }

  /** A world point in CSS pixels from the view's corner. `depth` is metres in front of the camera. */
  project(point: PointLike): { x: number; y: number; depth: number } {
    this.#syncNow();
    const { x, y, depth } = this.viewContext.viewpoint().project(toTriple(point));
    return {
      x: ((1 + x) / 2) * this.viewContext.size.width,
      y: ((1 - y) / 2) * this.viewContext.size.height,
      depth,
    };
  }

  override addEventListener<K extends keyof SceneViewEventMap>(
    type: K,
    listener: (this: SceneView, event: SceneViewEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  override addEventListener(...[type, listener, options]: Parameters<HTMLElement['addEventListener']>): void {
    super.addEventListener(type, listener, options);
    if (type === 'update' && listener) this.viewContext.updateEvents.add(listener, options);
  }

  override removeEventListener<K extends keyof SceneViewEventMap>(
    type: K,
    listener: (this: SceneView, event: SceneViewEventMap[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  override removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
  override removeEventListener(
    ...[type, listener, options]: Parameters<HTMLElement['removeEventListener']>
  ): void {
    super.removeEventListener(type, listener, options);
    if (type === 'update') this.viewContext.updateEvents.remove(listener, options);
  }

  /** Also resets a value that was set as a property, which is how Vue clears a prop. */
  override removeAttribute(name: string): void {
    if (this.hasAttribute(name)) super.removeAttribute(name);
    else writeAttribute(this, name, null);
  }

  override connectedCallback(): void {
    outsideZones(() => {
      super.connectedCallback();
      this.attributeValues.connect();
      watchSlotsAround(this);
      forEachTagBelow(this, queuePlacement);
      // The canvas must be in place before anything asks for its size.
      this.performUpdate();
      this.viewContext.start();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueUpdate(() => this.isConnected || this.viewContext.stop());
  }

  /** @internal All that watches the view belongs to the window that it has left. */
  adoptedCallback(previous: Document): void {
    if (this.shadowRoot) restoreStyles(this.shadowRoot);
    if (this.viewContext.started) this.viewContext.stop();
    if (!previous.defaultView) this.#renewCanvas();
  }

  override attributeChangedCallback(name: string, previous: string | null, text: string | null): void {
    super.attributeChangedCallback(name, previous, text);
    writeAttribute(this, name, text);
  }

  /** @internal */
  get tagRole(): 'view' {
    return 'view';
  }

  /** @internal */
  get childHolder(): Scene {
    return this.scene;
  }

  /** @internal */
  attributeWritten(attribute: Attribute, from: unknown): void {
    const delayed = this.viewContext.controllers.some((controller) =>
      controller.delaysWrite?.(attribute, from),
    );
    if (!delayed) this.applyAttributeValue(attribute);
  }

  /** @internal */
  applyAttributeValue(attribute: Attribute): void {
    if (attribute === viewAttributes.alt)
      this.internals.ariaLabel = this.attributeValues.get(viewAttributes.alt) || null;
    for (const controller of this.viewContext.controllers) controller.attributeChanged?.(attribute);
  }

  /** @internal */
  cssChanged(): void {
    this.viewContext.cssChanged(this);
  }

  /** @internal Lit's own sheets would serve only the document that this code runs in. */
  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof SceneView;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    for (const styles of elementStyles) toggleStyles(root, styles, true);
    return root;
  }

  protected override render(): TemplateResult {
    return viewTemplate(this);
  }

  /** A canvas dies with the window that it stands in. */
  #renewCanvas(): void {
    this.canvas = this.canvas.cloneNode() as HTMLCanvasElement;
    this.requestUpdate();
  }

  /** For questions that must be answered at once, about the DOM and the layout as they are now. */
  #syncNow(): void {
    this.viewContext.sync();
    this.viewContext.frames.measure();
  }
}
