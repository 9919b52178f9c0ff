import { Defaults } from '../../gpu/defaults.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import { BLOOM } from '../bloom/bloom.js';
import { focusedLenses } from '../focus/focused-lens.js';
import { EffectRenderer } from '../post-processing/effect-renderer.js';
import { addFilter } from '../post-processing/post-chain.js';
import { ScreenPass } from '../post-processing/screen-pass.js';
import { ChangeWatcher } from './change-watcher.js';
import type { Subject } from './film/shot.js';
import mixWgsl from './mix-pictures.wgsl?raw';
import { hasUntraced, prepareOverlay } from './overlay.js';
import { PATH_TRACING, type PathTracing } from './path-tracing.js';
import { Refinement } from './refinement.js';
import { TracedScene } from './scene/traced-scene.js';

const MIX = new ScreenPass('traced mix', mixWgsl, {
  mixing: { binding: 0, buffer: {} },
  picture: { binding: 1, texture: {} },
  traced: { binding: 2, texture: {} },
  overlay: { binding: 3, texture: {} },
  bilinear: { binding: 4, sampler: {} },
});

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new PathTracingRenderer(host);
}

/** Starts a `Refinement` after each frame that shows a change, and mixes what that has so far into the frames that do not. */
class PathTracingRenderer extends EffectRenderer {
  readonly #scene: TracedScene;
  readonly #changes: ChangeWatcher;
  #tracing?: PathTracing;
  #refinement?: Refinement;

  constructor(host: FeatureHost) {
    super(host);
    this.#scene = new TracedScene(host.draws);
    this.#changes = new ChangeWatcher(host.draws, () => this.#restart());
  }

  override beginFrame(): void {
    super.beginFrame();
    this.#changes.beginFrame();
  }

  override dispose(): void {
    super.dispose();
    for (const part of [this.#changes, this.#refinement, this.#scene]) part?.dispose();
    this.#tracing?.client.stopped();
  }

  protected planEffect(plan: FramePlan): void {
    if (plan.gpu.lacksCoreFor('<path-tracing>')) return;
    const tracing = this.settingsOf(PATH_TRACING);
    if (tracing.client !== this.#tracing?.client) this.#tracing?.client.stopped();
    this.#tracing = tracing;
    // What the other features add decides where the traced picture comes in.
    plan.add('compute', { prepare: () => this.#addFilter(plan, tracing), encode() {} });
  }

  #restart(): void {
    this.#refinement?.dispose();
    this.#refinement = undefined;
    this.#tracing?.client.restarted();
  }

  #addFilter(plan: FramePlan, tracing: PathTracing): void {
    const { samples, bounces, client } = tracing;
    const { resources } = this;
    const drawOverlay = hasUntraced(plan) ? prepareOverlay(plan, resources) : undefined;
    // A traced lens cannot blur what the rasteriser adds afterwards. With any of that, the focus effect blurs it all.
    const glows = plan.draws.components.usersOf(BLOOM).entities.size > 0;
    const lens = drawOverlay || glows ? undefined : focusedLenses.get(plan);
    this.#changes.checkPlan(plan, tracing, lens !== undefined);
    const mix = MIX.prepare(plan, [plan.format]);
    const mixing = resources.uniforms('traced mix', [0, 0]);
    const bilinear = plan.gpu.shared(Defaults).bilinearSampler;

    addFilter(plan, resources, lens ? 'after lens' : 'scene', (frame, picture, target) => {
      this.#changes.checkLens(lens);
      if (!this.#refinement) {
        const shown = { uniforms: frame.uniforms.slice(), resources: frame.resources };
        const subject: Subject = { plan, frame: shown, bounces, lens };
        this.#refinement = new Refinement(subject, this.#scene, samples, client);
      }
      const { picture: traced, fade } = this.#refinement;
      const overlay = traced && drawOverlay?.(frame);
      plan.gpu.writeBuffer(mixing, Float32Array.of(traced ? fade.share : 0, overlay ? 1 : 0));
      mix(
        frame,
        { mixing, picture, traced: traced ?? picture, overlay: overlay ?? picture, bilinear },
        target,
      );
      // After this frame, which would else count as the answer.
      if (traced && fade.millisecondsLeft > 0) queueMicrotask(() => client.redraw());
    });
  }
}
