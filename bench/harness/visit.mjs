import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';

const PROBE = fileURLToPath(new URL('../pages/probe.js', import.meta.url));
const CLOSING_SECONDS = 3;
/** Chromium draws parts of its own window as web pages, which cost a fresh browser seconds of processor time. */
const NO_WEB_UI = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton';

async function withinSeconds(seconds, work) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`not done after ${seconds} s`)), seconds * 1000);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

const processesOf = async (session) => (await session.send('SystemInfo.getProcessInfo')).processInfo;

/** Waits up to two seconds for a fresh browser to finish starting, so that this is not timed with the page. */
async function settle(session) {
  let before = 0;
  for (let tries = 0; tries < 20; tries++) {
    const used = (await processesOf(session)).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    if (used - before < 0.025) return;
    before = used;
    await sleep(100);
  }
}

/** A GPU process that is stuck in a shader would outlive its browser, and slow all that follows. */
async function closeForGood(browser) {
  const processes = await processesOf(await browser.newBrowserCDPSession());
  await withinSeconds(CLOSING_SECONDS, browser.close()).catch(() => {
    for (const { id } of processes) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
  });
}

/** Runs `work` on a blank page in a fresh browser. Rejects on a page's error, or when the time is up. */
export async function visit({ blankUrl, size, seconds }, work) {
  const browser = await launchBrowser([NO_WEB_UI]);
  try {
    const page = await browser.newPage({ viewport: { width: size, height: size }, deviceScaleFactor: 1 });
    page.setDefaultTimeout(0);
    await page.addInitScript({ path: PROBE });
    await page.goto(blankUrl);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await settle(await browser.newBrowserCDPSession());

    const broken = new Promise((_, reject) => {
      page.on('pageerror', reject);
      page.on('crash', () => reject(new Error('the page crashed')));
      page.on('console', (message) => message.type() === 'error' && reject(new Error(message.text())));
    });
    const tab = {
      browser,
      page,
      session,
      // Playwright's own `evaluate` runs more script in the page, which would be measured.
      async evaluate(expression) {
        const options = { expression, awaitPromise: true, returnByValue: true };
        const { result, exceptionDetails } = await session.send('Runtime.evaluate', options);
        if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? result.value);
        return result.value;
      },
      /** Milliseconds for which the page's main thread has had a processor. */
      async threadTime() {
        const { metrics } = await session.send('Performance.getMetrics');
        return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
      },
    };
    return await withinSeconds(seconds, Promise.race([work(tab), broken]));
  } finally {
    await closeForGood(browser).catch(() => browser.close());
  }
}
