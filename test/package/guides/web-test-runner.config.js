import { chromeLauncher } from '@web/test-runner-chrome';
import { webgpuArgs } from 'scene-elements/testing/browser-args';
import { savePictures } from './save-pictures.js';

export default {
  files: '*.test.js',
  // Lit's development build logs a warning.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // A page in the background gets no animation frames.
  concurrency: 1,
  // Chromium needs --no-sandbox to run as root, as in most containers.
  browsers: [chromeLauncher({ launchOptions: { args: [...webgpuArgs, '--no-sandbox'] } })],
  testFramework: { config: { timeout: 30_000 } },
  plugins: [
    {
      name: 'save-pictures',
      executeCommand({ command, payload }) {
        if (command !== 'save-pictures') return undefined;
        savePictures(payload.name, payload.comparison);
        return true;
      },
    },
  ],
};
