import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';

/** Commands by which tests send the browser real input. */
export const inputPlugins = [sendKeysPlugin(), sendMousePlugin(), emulateMediaPlugin(), setViewportPlugin()];
