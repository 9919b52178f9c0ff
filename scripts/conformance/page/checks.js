import { score } from './score.js';

const THUMBNAIL = 144;
/** Seconds at which animated files are pictured, after the one at zero. */
const STEPS = [0.4, 0.5, 0.6];

const urlOf = (path) => `/samples/${path.split('/').map(encodeURIComponent).join('/')}`;

function element(name, properties, ...children) {
  const created = Object.assign(document.createElement(name), properties);
  created.append(...children);
  return created;
}

/** Shows a model in a fresh view. The last view goes only afterwards, so that they share the environment. */
async function show(path, [width, height], settings, camera) {
  const previous = document.querySelector('scene-view');
  const model = element('model-3d', { src: urlOf(path) });
  const view = element('scene-view', { paused: true, pixelRatio: 1, ...settings }, model);
  if (camera) view.append(element('perspective-camera', camera));
  // Off screen, a view draws only when it is asked for a picture.
  Object.assign(view.style, { width: `${width}px`, height: `${height}px`, marginTop: '200vh' });
  const outcome = new Promise((resolve) => {
    model.addEventListener('load', () => resolve(null));
    model.addEventListener('error', (event) => {
      event.preventDefault();
      resolve(`${event.error.code}: ${event.error.message}`);
    });
  });
  document.body.append(view);
  await view.ready;
  previous?.remove();
  return { view, model, refusal: await outcome };
}

function dataUrlOf(picture) {
  const canvas = element('canvas', { width: picture.width, height: picture.height });
  canvas.getContext('2d', { willReadFrequently: true }).putImageData(picture, 0, 0);
  return canvas.toDataURL();
}

window.checkScenario = async (scenario) => {
  const { model, size, position, target, fov, near } = scenario;
  const environmentLight = urlOf(scenario.environment);
  const settings = {
    environmentLight,
    background: scenario.background ? environmentLight : null,
    toneMapping: 'aces',
  };
  const { view, refusal } = await show(model, size, settings, { position, target, fov, near });
  const picture = await view.snapshot();
  return { refusal, pictures: [dataUrlOf(picture)], ...(await score(picture, scenario, urlOf)) };
};

window.checkModel = async ({ path, camera }) => {
  const { view, model, refusal } = await show(
    path,
    [THUMBNAIL, THUMBNAIL],
    {},
    camera && { position: camera, fov: 46 },
  );
  if (refusal) return { refusal, pictures: [] };
  const animated = model.animations.length > 0;
  if (animated) model.animation = '0';
  await view.ready;
  const pictures = [dataUrlOf(await view.snapshot())];
  for (const seconds of animated ? STEPS : []) {
    await view.step(seconds);
    pictures.push(dataUrlOf(await view.snapshot()));
  }
  return { refusal, pictures };
};
