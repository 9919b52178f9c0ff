import type { SceneView } from 'scene-elements';
import { create } from '../dom.js';

const REFRESH_MS = 500;

/** Shows the view's stats. It polls, since an `update` listener would keep a still scene drawing. */
export function showStats(view: SceneView, list: HTMLElement): void {
  let last = { frames: 0, time: performance.now() };

  const read = (): Record<string, string> => {
    const { frames, drawCalls, triangles, entities, culled, gpuBytes } = view.stats;
    const time = performance.now();
    const rate = ((frames - last.frames) * 1000) / (time - last.time);
    last = { frames, time };
    return {
      Triangles: triangles.toLocaleString('en'),
      'Draw calls': drawCalls.toLocaleString('en'),
      Entities: entities.toLocaleString('en'),
      Culled: culled.toLocaleString('en'),
      'GPU memory': `${(gpuBytes / 1e6).toFixed(1)} MB`,
      'Frames/s': rate > 0 ? rate.toFixed(0) : 'idle',
    };
  };

  const cells = Object.entries(read()).map(([label, value]) => {
    const cell = create('dd', {}, value);
    list.append(create('div', {}, create('dt', {}, label), cell));
    return cell;
  });
  setInterval(() => {
    Object.values(read()).forEach((value, index) => {
      if (cells[index].textContent !== value) cells[index].textContent = value;
    });
  }, REFRESH_MS);
}
