import { join } from 'node:path';
import { createServer } from 'vite';
import { assertDraws, DEMO } from './support.mjs';

export const devServerChecks = {
  async 'serves the gallery, its sandbox and a page'(visit) {
    // The build has left this at production.
    process.env.NODE_ENV = 'development';
    const server = await createServer({
      configFile: join(DEMO, 'vite.config.ts'),
      logLevel: 'warn',
      server: { host: '127.0.0.1', port: 0 },
    });
    try {
      [visit.site] = (await server.listen()).resolvedUrls.local;
      await visit.open('');
      await assertDraws(await visit.frame());
      await visit.open('pages/first-scene.html');
      await assertDraws(visit.page);
      await visit.page.close();
    } finally {
      await server.close();
    }
  },
};
