import { FileUrls } from './file-urls.js';
import { sortFiles, type LocalFile } from './local-files.js';

const modelUrls = new FileUrls();
const environmentUrls = new FileUrls();

/** The message, with the paths of swapped-in files in place of their URLs. */
export function withPaths(message: string): string {
  return modelUrls.withPaths(environmentUrls.withPaths(message));
}

/** Shows local files in place of the page's first model and its environment. */
export async function swapIn(files: LocalFile[]): Promise<void> {
  const { models, environment } = sortFiles(files);
  const view = document.querySelector('scene-view');
  if (!view) throw new Error('There is no <scene-view> to show the file in.');
  if (environment) {
    environmentUrls.release();
    view.setAttribute('environment-light', environmentUrls.of(environment));
    view.setAttribute('background', 'environment');
  }
  if (models.length === 0) return;
  const model = view.querySelector('model-3d');
  if (!model) throw new Error(`There is no <model-3d> to show ${models[0].path} in.`);
  modelUrls.release();
  model.setAttribute('src', await modelUrls.ofModel(models[0], files));
}
