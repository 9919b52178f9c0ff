import { webgpuArgs } from 'scene-elements/testing/browser-args';

export default {
  testMatch: '*.spec.js',
  // Without CHROME_PATH, run `npx playwright install chromium` first.
  use: { channel: 'chromium', launchOptions: { args: webgpuArgs, executablePath: process.env.CHROME_PATH } },
  webServer: { command: 'vite --port 5199 --strictPort', port: 5199 },
};
