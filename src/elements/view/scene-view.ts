import { LitElement, type TemplateResult } from 'lit';
import { requestGpu, watchGpu } from '../../engine/render/device.js';
import { ViewRenderer } from '../../engine/render/view-renderer.js';
import { toTriple, type PointLike } from '../../engine/scene/math.js';
import type { Hit } from '../../engine/scene/raycast/raycast.js';
import { SceneError } from '../../engine/scene/scene-error.js';
import type { Scene } from '../../engine/scene/scene.js';
import {
  AttributeValues,
  defineAttributes,
  writeAttribute,
  type AttributeHost,
} from '../attributes/attribute-values.js';
import type { Attribute, AttributeTable } from '../attributes/attribute.js';
import { emitError, type SceneErrorEvent, type SceneUpdateEvent } from '../core/events.js';
import { checkMarkup } from '../core/markup-check.js';
import {
  forEachTagBelow,
  queuePlacement,
  queueUpdate,
  watchSlotsAround,
  type TagParent,
} from '../core/tag-tree.js';
import { connectInteraction, pickAt } from '../interaction/view-interaction.js';
import { Presence } from './presence.js';
import { Stage } from './stage.js';
import { Surroundings } from './surroundings.js';
import { viewAttributes } from './view-attributes.js';
import { ViewFrames } from './view-frames.js';
import { viewStyles } from './view-styles.js';
import { viewTemplate } from './view-template.js';

export type ViewStatus = 'loading' | 'ready' | 'unsupported';

export interface ViewStats {
  /** Frames drawn so far. */
  frames: number;
  /** In the last frame, as are `triangles` and `culled`. */
  drawCalls: number;
  triangles: number;
  /** Primitives left out because they were outside the camera's view. */
  culled: number;
  entities: number;
  /** The page's buffers and textures, which views share. */
  gpuBytes: number;
}

export interface SceneViewEventMap extends Omit<HTMLElementEventMap, 'error'> {
  update: SceneUpdateEvent;
  error: SceneErrorEvent;
}

/**
 * Draws the scene that the tags inside it declare.
 *
 * @fires update - Before each frame, with `event.scene`. While it has a listener, and the view is visible and not paused, frames keep coming.
 * @fires progress - A `ProgressEvent` over all pending downloads.
 * @fires load - An environment or background image has loaded.
 * @fires error - An environment or background image has failed, or the GPU has.
 * @slot poster - Shown until the scene has first loaded.
 * @slot fallback - Shown without WebGPU. Default: a short text that names the cause.
 * @csspart canvas - The picture.
 * @csspart progress - The progress bar, which shows on slow loads.
 */
export class SceneView extends LitElement implements AttributeHost, TagParent {
  static override styles = viewStyles;
  /** @internal */
  static attributeTable: AttributeTable = viewAttributes;

  static override get observedAttributes(): string[] {
    return [...(super.observedAttributes ?? []), ...defineAttributes(this)];
  }

  /** @internal */
  readonly attrs: AttributeValues = new AttributeValues(this);
  /** @internal */
  readonly internals: ElementInternals = this.attachInternals();
  /** @internal */
  readonly canvas: HTMLCanvasElement = document.createElement('canvas');
  /** @internal */
  readonly stage: Stage = new Stage(this, {
    needsFrame: () => this.#frames.invalidate(),
    loadingChanged: () => queueUpdate(this.#updateStatus),
    progressed: (event) => this.#showProgress(event),
    measure: () => this.#presence.size(),
  });

  readonly #surroundings = new Surroundings(this.stage);
  readonly #presence = new Presence(this.canvas, {
    resized: () => this.#frames.fitToSize(),
    visibilityChanged: () => {
      this.#frames.restartClock();
      this.#frames.schedule();
      this.#updateStatus();
    },
    cameNear: () => this.stage.stopDeferring(),
  });
  readonly #frames: ViewFrames = new ViewFrames({
    stage: this.stage,
    presence: this.#presence,
    surroundings: this.#surroundings,
    drawn: () => this.#updateStatus(),
  });
  #status: ViewStatus = 'loading';
  #hasBeenReady = false;
  #unsupportedBecause: string | null = null;
  #gettingGpu?: Promise<void>;
  #framesOfPastRenderers = 0;
  /** Aborts when the view has left the page for longer than a move takes. */
  #connection?: AbortController;

  constructor() {
    super();
    this.canvas.part.add('canvas');
    this.internals.states.add('loading');
  }

  /** The entity graph. It is there from construction, with or without a GPU. */
  get scene(): Scene {
    return this.stage.scene;
  }

  /** Also a custom state, such as `:state(ready)`. */
  get status(): ViewStatus {
    return this.#status;
  }

  /** Fresh on each read: all that is declared now has loaded or failed, and has been drawn. Never rejects. */
  get ready(): Promise<void> {
    return this.#becomeReady().catch(reportError);
  }

  /** Counts of work and memory. */
  get stats(): ViewStats {
    const {
      frames = 0,
      drawCalls = 0,
      triangles = 0,
      culled = 0,
      gpuBytes = 0,
    } = this.#frames.renderer?.stats ?? {};
    const entities = this.scene.entityCount;
    return { frames: frames + this.#framesOfPastRenderers, drawCalls, triangles, entities, culled, gpuBytes };
  }

  /** Advances the clock by exactly `seconds`, fires `update`, and draws. */
  async step(seconds = 1 / 60): Promise<void> {
    if (!Number.isFinite(seconds)) throw new TypeError(`step() takes a number of seconds, not ${seconds}.`);
    for (let wait; (wait = this.#gettingGpu ?? this.stage.codeArrival());) await wait;
    this.#presence.measure();
    this.#frames.run(seconds);
    await this.#frames.finish();
  }

  /** The current picture, in sRGB with straight alpha. */
  async snapshot(): Promise<ImageData> {
    for (;;) {
      await this.#catchUp();
      const { renderer } = this.#frames;
      if (this.#unsupportedBecause) throw new SceneError('unsupported', this.#unsupportedBecause);
      if (!renderer || !this.#presence.hasSize) {
        throw new SceneError(
          'unsupported',
          'The view has no picture: it has no size, or is not on the page.',
        );
      }
      const picture = await renderer.capture(() => this.#frames.settings());
      // There is none if the device was lost meanwhile, and then the next one draws it.
      if (picture) return picture;
    }
  }

  /** The current picture as a file; by default a PNG. */
  async toBlob(type = 'image/png', quality?: number): Promise<Blob> {
    const picture = await this.snapshot();
    const canvas = new OffscreenCanvas(picture.width, picture.height);
    canvas.getContext('2d')!.putImageData(picture, 0, 0);
    return canvas.convertToBlob({ type, quality });
  }

  /** The nearest surface under a point of the viewport, or null. */
  pick(clientX: number, clientY: number): Hit | null {
    this.#syncNow();
    return pickAt(this.stage, clientX, clientY);
  }

  /** A world point in CSS pixels from the view's corner. `depth` is metres in front of the camera. */
  project(point: PointLike): { x: number; y: number; depth: number } {
    this.#syncNow();
    const { x, y, depth } = this.stage.viewpoint().project(toTriple(point));
    return { x: ((1 + x) / 2) * this.#presence.width, y: ((1 - y) / 2) * this.#presence.height, depth };
  }

  override addEventListener<K extends keyof SceneViewEventMap>(
    type: K,
    listener: (this: SceneView, event: SceneViewEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  override addEventListener(...[type, listener, options]: Parameters<HTMLElement['addEventListener']>): void {
    super.addEventListener(type, listener, options);
    if (type !== 'update' || !listener) return;
    this.#frames.updateListeners.add(listener, options);
    this.#frames.schedule();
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
    if (type === 'update') this.#frames.updateListeners.remove(listener, options);
  }

  /** Also resets a value that was set as a property, which is how Vue clears a prop. */
  override removeAttribute(name: string): void {
    if (this.hasAttribute(name)) super.removeAttribute(name);
    else writeAttribute(this, name, null);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.attrs.connect();
    watchSlotsAround(this);
    forEachTagBelow(this, queuePlacement);
    if (this.#connection) return;
    const { signal } = (this.#connection = new AbortController());
    // The canvas must be in place before anything asks for its size.
    this.performUpdate();
    this.stage.deferred = this.attrs.get(viewAttributes.loading) === 'lazy' && !this.#hasBeenReady;
    this.#presence.start(this.stage.deferred);
    this.stage.whenNear(() => queueUpdate(this.#surroundings.update));
    this.#attachGpu(signal);
    watchGpu(signal, {
      lost: () => this.#attachGpu(signal),
      failed: (error) => this.dispatchEvent(new ErrorEvent('error', { error, message: error.message })),
    });
    document.addEventListener('DOMContentLoaded', this.#updateStatus, { signal });
    connectInteraction(this.stage, signal);
    checkMarkup(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueUpdate(() => this.isConnected || this.#leave());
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
  attributeWritten(attribute: Attribute): void {
    this.attributeChanged(attribute);
  }

  /** @internal */
  attributeChanged(attribute: Attribute): void {
    const { attrs, stage } = this;
    switch (attribute) {
      case viewAttributes.environmentLight:
      case viewAttributes.background:
        queueUpdate(this.#surroundings.update);
        break;
      case viewAttributes.pointOfView:
        stage.cameras.choose(attrs.get(viewAttributes.pointOfView));
        break;
      case viewAttributes.paused:
        this.#frames.restartClock();
        return this.#frames.schedule();
      case viewAttributes.loading:
        if (attrs.get(viewAttributes.loading) === 'eager') stage.stopDeferring();
        return;
      case viewAttributes.alt:
        this.internals.ariaLabel = attrs.get(viewAttributes.alt) || null;
        return;
    }
    stage.requestFrame();
  }

  protected override render(): TemplateResult {
    return viewTemplate({
      canvas: this.canvas,
      loading: this.#status === 'loading' && !this.stage.deferred,
      showsPoster: this.#status === 'loading' && !this.#hasBeenReady,
      unsupportedBecause: this.#unsupportedBecause,
    });
  }

  #syncNow(): void {
    this.stage.sync();
    if (this.#presence.measure()) this.#frames.invalidate();
  }

  async #catchUp(): Promise<void> {
    for (let renderer; renderer !== this.#frames.renderer;) {
      while (this.#gettingGpu) await this.#gettingGpu;
      renderer = this.#frames.renderer;
      this.stage.sync();
      await this.#frames.catchUp();
    }
  }

  async #becomeReady(): Promise<void> {
    // What the caller does in the rest of this task still counts as "now".
    await undefined;
    do {
      await this.stage.settled();
      await this.#catchUp();
    } while (this.stage.loading);
    this.#updateStatus(true);
    if (this.hasUpdated) await this.updateComplete;
  }

  #attachGpu(signal: AbortSignal): void {
    this.#dropRenderer();
    const getting = (this.#gettingGpu = requestGpu().then((gpu) => {
      if (this.#gettingGpu === getting) this.#gettingGpu = undefined;
      if (signal.aborted || this.#gettingGpu) return;
      if (gpu instanceof SceneError) {
        this.#unsupportedBecause = gpu.message;
        if (gpu.code === 'gpu') emitError(this, gpu);
      } else {
        this.#unsupportedBecause = null;
        this.#frames.renderer = new ViewRenderer(gpu, this.scene, this.canvas, () =>
          this.stage.requestFrame(),
        );
      }
      this.#frames.dirty = true;
      this.#frames.schedule();
      this.#updateStatus();
    }));
  }

  #dropRenderer(): void {
    this.#framesOfPastRenderers = this.stats.frames;
    this.#frames.renderer?.dispose();
    this.#frames.renderer = null;
  }

  #leave(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#presence.stop();
    this.#dropRenderer();
    this.#surroundings.update();
    this.#frames.schedule();
    this.stage.stopDeferring();
  }

  readonly #updateStatus = (caughtUp?: unknown): void => {
    const loaded = !this.stage.loading && !this.#gettingGpu && this.#connection !== undefined;
    if (loaded && document.readyState !== 'loading') this.stage.references.warnOfDangling();
    const unseen = this.#presence.onScreen !== undefined && !this.#presence.visible;
    const shown = this.#status === 'ready' || caughtUp === true || unseen || this.#frames.upToDate;
    const status = this.#unsupportedBecause ? 'unsupported' : loaded && shown ? 'ready' : 'loading';
    if (status === 'loading') this.requestUpdate();
    if (status === this.#status) return;
    this.internals.states.delete(this.#status);
    this.internals.states.add((this.#status = status));
    this.#hasBeenReady ||= status === 'ready';
    if (status === 'ready') this.#progressBar()?.style.removeProperty('--progress');
    this.requestUpdate();
  };

  #progressBar(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=progress]');
  }

  #showProgress(event: ProgressEvent): void {
    if (event.lengthComputable)
      this.#progressBar()?.style.setProperty('--progress', String(event.loaded / event.total));
    this.dispatchEvent(event);
  }
}
