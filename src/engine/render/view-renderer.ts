import type { Scene } from '../scene/scene.js';
import type { FrameSettings } from './frame-settings.js';
import type { Gpu } from './gpu.js';

export class ViewRenderer {
  readonly stats = { frames: 0, drawCalls: 0, triangles: 0, culled: 0, gpuBytes: 0 };
  followsClock = false;
  constructor(_gpu: Gpu, _scene: Scene, _canvas: HTMLCanvasElement, _wake: () => void) {}
  draw(_settings: FrameSettings): Promise<void> | undefined {
    return undefined;
  }
  async finished(): Promise<void> {}
  async capture(_settings: () => FrameSettings): Promise<ImageData | null> {
    throw new Error('The renderer is not built yet.');
  }
  dispose(): void {}
}
