import type { Panorama } from '../../scene/panorama.js';
import { loadFile } from '../download.js';
import type { LoadOptions } from '../load-options.js';
import { SharedLoads } from '../shared-loads.js';
import { buildPanorama } from './build-panorama.js';
import { decodeHdr } from './radiance-hdr.js';

const loads = new SharedLoads<Panorama>();

/** An equirectangular image in any supported format, told by its bytes. Shared by URL. */
export function loadEnvironment(url: string, options: LoadOptions): Promise<Panorama> {
  return loads.load(url, options, (shared) =>
    loadFile(url, shared, ({ bytes }) => decodeEnvironment(bytes, shared.signal)),
  );
}

export async function decodeEnvironment(bytes: Uint8Array, signal: AbortSignal): Promise<Panorama> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const decode = start.startsWith('#?')
    ? decodeHdr
    : start === 'v/1\x01'
      ? (await import('./exr.js')).decodeExr
      : (await import('./picture.js')).decodePicture;
  return buildPanorama(await decode(bytes, signal), signal);
}
