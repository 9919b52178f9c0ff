// Each check prints one line, and run.mjs counts those lines, its child processes' too.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';

export const totals = { passed: 0, failed: 0 };

/** Resolves to whether the check passed. */
export async function check(name, run) {
  try {
    await run();
    console.log(`ok - ${name}`);
    totals.passed++;
    return true;
  } catch (error) {
    console.log(`not ok - ${name}\n${String(error.stack ?? error).replace(/^/gm, '    ')}`);
    totals.failed++;
    return false;
  }
}

// What `npm run` tells its script about this package would mislead an npm in another folder.
const ownEnvironment = /^npm_(package|lifecycle|config_local_prefix)/;
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !ownEnvironment.test(key)),
);

export async function attempt(cwd, [command, ...args], env = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...environment, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [status, stdout, stderr] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { status, stdout, output: stdout + stderr };
}

/** Resolves to what the command prints, and rejects if it fails. */
export async function run(cwd, command, env) {
  const { status, stdout, output } = await attempt(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status}:\n${output}`);
  return stdout;
}

/** BROWSER_PREFIX goes before each command that starts a browser: `flock <file>`, say, on a shared machine. */
export function withBrowser(...command) {
  return [...(process.env.BROWSER_PREFIX?.split(' ') ?? []), ...command];
}

/** Runs a script of checks that needs a browser, and adds its lines to the totals. */
export async function runBrowserChecks(script, ...args) {
  const { status, output } = await attempt('.', withBrowser(process.execPath, script, ...args));
  process.stdout.write(output);
  totals.passed += output.match(/^ok - /gm)?.length ?? 0;
  totals.failed += output.match(/^not ok - /gm)?.length ?? 0;
  if (status !== 0) throw new Error(`${script} ended with ${status}.`);
}
