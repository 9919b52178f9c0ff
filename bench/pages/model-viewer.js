// model-viewer's own minified bundle. It shows one file, and has no lights but an environment.
import { ModelViewerElement } from '@google/model-viewer';
import { FOV, SPIN } from './layout.js';

async function show({ size, eye, src }, attributes, turns) {
  // By default it lowers its resolution when frames are slow.
  ModelViewerElement.minimumRenderScale = 1;
  const [x, y, z] = eye;
  const distance = Math.hypot(x, y, z);
  document.body.innerHTML = `<model-viewer src="${src}" loading="eager" ${attributes}
    camera-target="0m 0m 0m" camera-orbit="${Math.atan2(x, z)}rad ${Math.acos(y / distance)}rad ${distance}m"
    min-camera-orbit="auto auto 0m" max-camera-orbit="auto auto ${2 * distance}m"
    field-of-view="${FOV}deg" min-field-of-view="${FOV}deg" max-field-of-view="${FOV}deg"
    tone-mapping="neutral" interaction-prompt="none" auto-rotate-delay="0" rotation-per-second="${SPIN}rad"
    style="width: ${size}px; height: ${size}px"><div slot="progress-bar"></div></model-viewer>`;
  const viewer = document.querySelector('model-viewer');
  await new Promise((resolve, reject) => {
    viewer.addEventListener('load', resolve);
    viewer.addEventListener('error', (event) => reject(event.detail.sourceError));
  });
  return () => (viewer.autoRotate = turns);
}

export const studio = (scene) => show(scene, '', Boolean(scene.spinning));
export const model = (scene) => show(scene, '', true);
export const modelUnderSky = (scene) => show(scene, `skybox-image="${scene.sky}"`, true);
