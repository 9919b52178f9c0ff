import { DecoderPool } from '../../assets/decoders/decoder-pool.js';
import type { Download } from '../../assets/download.js';
import { latin1 } from '../../assets/signatures.js';
import { readUri } from '../../assets/uris.js';
import { LazyModule } from '../../common/lazy-module.js';
import type { ReadOptions } from '../models/model-format.js';
import type { Model } from '../models/model.js';
import { splatModel } from './splat-model.js';
import type { SplatData } from './workers/splat-writer.js';

const pool = new DecoderPool('the splat file', new LazyModule(() => import('./workers/packed-worker.js')));

/** Reads SPZ, or SOG: zipped, or as a meta.json with its images beside it. */
export async function read(
  url: string,
  { bytes, url: base }: Download,
  options: ReadOptions,
): Promise<Model> {
  const start = latin1(bytes, 0, 2);
  // Plain, or gzipped.
  const isSpz = start === 'NG' || start === '\x1f\x8b';
  const isMeta = !isSpz && start !== 'PK';
  let files: Map<string, Uint8Array> | undefined;
  if (isMeta) {
    const names = (await pool.run({ bytes }, options.signal, true)) as string[];
    files = new Map(
      await Promise.all(names.map(async (name) => [name, await readUri(name, base, options)] as const)),
    );
  }
  const splats = (await pool.run({ bytes, files }, options.signal)) as SplatData;
  return splatModel(url, splats, isSpz ? 'y' : '-y');
}
