import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { serve } from './serve.js';
import { wasmBlocked } from './wasm.js';

export interface MeshoptJob {
  bytes: Uint8Array;
  count: number;
  stride: number;
  mode: string;
  filter: string;
}

// The library compiles itself on import. With no WebAssembly at all it has no `ready`.
const usable = MeshoptDecoder.ready?.then(
  () => true,
  () => false,
);

export const decoder = serve(import.meta.url, async ({ bytes, count, stride, mode, filter }: MeshoptJob) => {
  if (!(await usable)) throw wasmBlocked();
  const decoded = new Uint8Array(count * stride);
  MeshoptDecoder.decodeGltfBuffer(decoded, count, stride, bytes, mode, filter);
  return decoded;
});
