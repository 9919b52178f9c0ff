import parseExr from 'parse-exr';
import { serve } from './serve.js';

const FLOAT = 1015;

/** From a whole .exr file to RGBA or grey floats, bottom row first. */
export const decoder = serve(
  import.meta.url,
  async (file: Uint8Array<ArrayBuffer>) => parseExr(file.buffer, FLOAT).data as Float32Array,
);
