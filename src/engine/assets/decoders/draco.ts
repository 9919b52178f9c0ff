import { DecoderPool, ownBuffer } from './decoder-pool.js';
import wasm from './vendor/draco-1.wasm.gz?url&inline';
import type { DracoMesh } from './workers/draco-worker.js';

const pool = new DecoderPool('the Draco mesh', async () => ({
  decoder: (await import('./workers/draco-worker.js')).decoder,
  wasm: [wasm],
}));

/** KHR_draco_mesh_compression. Values keep the type that they were stored in. */
export function decodeDraco(
  bytes: Uint8Array,
  attributeIds: Record<string, number>,
  signal: AbortSignal,
): Promise<DracoMesh> {
  return pool.run({ bytes: ownBuffer(bytes), attributeIds }, signal);
}
