import type { Panorama } from '../../scene/panorama.js';
import { fileError } from '../download.js';
import type { LoadOptions } from '../load-options.js';

export const loadEnvironment: (url: string, options: LoadOptions) => Promise<Panorama> = (url) =>
  Promise.reject(fileError('unsupported', url, 'environments are not built yet.'));
