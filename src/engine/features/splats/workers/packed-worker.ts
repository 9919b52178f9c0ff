import { serve } from '../../../assets/decoders/workers/serve.js';
import { decodeSog, decodeZippedSog, imagesOf, readMeta } from './sog.js';
import type { SplatData } from './splat-writer.js';
import { decodeSpz } from './spz.js';

export interface PackedJob {
  bytes: Uint8Array<ArrayBuffer>;
  /** For a meta.json: the files that it names. Without them, the answer is their names. */
  files?: Map<string, Uint8Array>;
}

/** The formats that need a decompressor: SPZ and SOG. */
export const decoder = serve(
  import.meta.url,
  async ({ bytes, files }: PackedJob): Promise<SplatData | string[]> => {
    const start = String.fromCharCode(bytes[0], bytes[1]);
    if (start === 'NG' || start === '\x1f\x8b') return decodeSpz(bytes);
    if (start === 'PK') return decodeZippedSog(bytes);
    return files ? decodeSog(readMeta(bytes), files) : imagesOf(readMeta(bytes));
  },
);
