import { Defaults } from '../../../gpu/defaults.js';
import { BUFFER } from '../../../gpu/gpu.js';
import type { FramePlan } from '../../../render/frame/frame-plan.js';
import { asColor } from '../../../render/frame/frame-settings.js';
import { PanoramaStore, type GpuPanorama } from '../../panoramas/gpu-panorama.js';
import { PanoramaFilter } from '../../panoramas/panorama-filter.js';
import { isPanorama } from '../../panoramas/panorama.js';
import type { EffectResources } from '../../post-processing/effect-resources.js';
import { chancesOf } from './environment-chances.js';
import { studioPicture } from './studio-picture.js';

/** What rays meet when they leave the scene. */
export interface Surroundings {
  readonly switches: {
    /** The environment is a panorama, and not the frame's cube. */
    ENVIRONMENT_PICTURE: boolean;
    /** It is worth sampling by its brightness. */
    UNEVEN_ENVIRONMENT: boolean;
    /** The background is no colour. */
    PICTURED_BACKGROUND: boolean;
    /** It is a panorama without blur, and not a cube. */
    SHARP_BACKGROUND: boolean;
    /** It is an ordinary picture, which is shown without tone mapping. */
    PLAIN_BACKGROUND: boolean;
  };
  readonly resources: {
    environmentSums: GPUBuffer;
    wrapping: GPUSampler;
    environmentPicture: GPUTextureView;
    backgroundPicture: GPUTextureView;
    backgroundCube: GPUTextureView;
  };
  /** Of its table of chances. */
  readonly environmentWidth: number;
  readonly backgroundLevels: number;
}

/** For a plan that has been drawn, so that its panoramas are on the GPU. */
export async function findSurroundings(
  plan: FramePlan,
  resources: EffectResources,
  signal: AbortSignal,
): Promise<Surroundings> {
  const { gpu, settings } = plan;
  const { environment, background, backgroundBlur, environmentIntensity } = settings;
  const picture = isPanorama(environment) ? environment.picture : environment === 'studio' && studioPicture();
  const chances = picture && environmentIntensity > 0 ? await chancesOf(picture, signal) : undefined;
  signal.throwIfAborted();

  const store = gpu.shared(PanoramaStore);
  const hold = (label: string, value: object | string): GpuPanorama | undefined =>
    isPanorama(value)
      ? resources.keep(label, () => ({ held: store.acquire(value), dispose: () => store.release(value) }))
          .held
      : undefined;
  const light = hold('traced environment', environment);
  const behind = hold('traced background', background === 'environment' ? environment : background);
  const sharp = backgroundBlur > 0 ? undefined : behind?.picture;
  const blurred = behind && !sharp ? behind.filtered([]) : plan.environment;
  const { white, whiteCube } = gpu.shared(Defaults);
  return {
    switches: {
      ENVIRONMENT_PICTURE: light !== undefined,
      // A black one has no chances at all.
      UNEVEN_ENVIRONMENT: chances?.sums[chances.width / 2] === 1,
      PICTURED_BACKGROUND: !asColor(background),
      SHARP_BACKGROUND: sharp !== undefined,
      PLAIN_BACKGROUND: behind?.source.highDynamicRange === false,
    },
    resources: {
      environmentSums: resources.buffer(
        'environment chances',
        chances?.sums ?? new Float32Array(1),
        BUFFER.STORAGE,
      ),
      wrapping: gpu.shared(PanoramaFilter).sampler,
      environmentPicture: light?.picture ?? white,
      backgroundPicture: sharp ?? white,
      backgroundCube: blurred?.specular ?? whiteCube,
    },
    environmentWidth: chances?.width ?? 0,
    backgroundLevels: blurred?.levels ?? 1,
  };
}
