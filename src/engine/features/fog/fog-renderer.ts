import { Bindings } from '../../gpu/bindings.js';
import { Defaults } from '../../gpu/defaults.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import { linearToSrgb } from '../../math/color.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { DrawCall, FramePlan } from '../../render/frame/frame-plan.js';
import { asColor, encodedBackground } from '../../render/frame/frame-settings.js';
import { FrameGroup, GROUP } from '../../render/shading/frame-group.js';
import { DISPLAY } from '../../render/shading/pass-type.js';
import { EffectRenderer } from '../post-processing/effect-renderer.js';
import { fullSize } from '../post-processing/effect-resources.js';
import { FogRangeFinder, fogRanges } from './fog-range.js';
import { FOG } from './fog.js';
import source from './fog.wgsl?raw';

const SKY_LABEL = 'sky behind fog';

const bindings = new Bindings('fog', GROUP.FEATURES, {
  fog: { binding: 11, buffer: {} },
  skyPicture: { binding: 12, texture: {} },
});
const SNIPPET = wgslSnippet({
  key: 'fog',
  source,
  switches: [
    'EXPONENTIAL',
    'INTO_BEHIND',
    'INTO_SKY',
    'FADES_OPAQUE',
    'BLEND',
    'LINEAR_OUTPUT',
    'READS_BACKDROP',
  ],
  bindings,
});

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new FogRenderer(host);
}

/** Fog is part of each surface's shader, so edges stay smooth and see-through things get their own share. */
class FogRenderer extends EffectRenderer {
  readonly #rangeFinder = new FogRangeFinder();

  override beginFrame(): void {
    super.beginFrame();
    if (this.#rangeFinder.isStale(this.host.draws.scene)) this.host.invalidate();
  }

  protected planEffect(plan: FramePlan): void {
    const settings = this.settingsOf(FOG);
    const { color, density } = settings;
    const { near, rate } = this.#rangeFinder.resolve(settings, plan);
    fogRanges.set(plan, { near, rate });
    const veil = color
      ? [...color.slice(0, 3).map((part) => Math.min(linearToSrgb(part), 1)), 1]
      : encodedBackground(plan.settings);
    const intoSky = !color && !asColor(plan.settings.background);
    plan.finishShader.add(SNIPPET, {
      EXPONENTIAL: density !== null,
      INTO_BEHIND: !color,
      INTO_SKY: intoSky,
      FADES_OPAQUE: veil[3] < 1 && !intoSky,
    });
    plan.bind(bindings, {
      fog: this.resources.uniforms('fog', [...veil, near, rate, color?.[3] ?? 1]),
      skyPicture: intoSky ? this.#planSky(plan) : plan.gpu.shared(Defaults).white,
    });
  }

  /** A picture of the sky alone, for surfaces to fade into. */
  #planSky(plan: FramePlan): GPUTextureView {
    const { gpu, settings, format } = plan;
    const view = this.resources.target(SKY_LABEL, fullSize(settings), format);
    const frameGroup = this.resources.keep(SKY_LABEL, () => new FrameGroup(gpu));
    const output = new Shader().add(DISPLAY, { [settings.toneMapping]: true });
    const type = { label: SKY_LABEL, formats: { colorFormats: [format] }, output };
    let items: DrawCall[] = [];
    plan.add('prepass', {
      prepare: () => (items = plan.items.sky.flatMap((item) => item.prepare(type) ?? [])),
      encode({ encoder, uniforms, resources, counts }) {
        const colorAttachments = [{ view, loadOp: 'clear', storeOp: 'store' } as const];
        const pass = encoder.beginRenderPass({ label: SKY_LABEL, colorAttachments });
        pass.setBindGroup(GROUP.FRAME, frameGroup.update(uniforms, resources));
        for (const draw of items) draw(pass, counts);
        pass.end();
      },
    });
    return view;
  }
}
