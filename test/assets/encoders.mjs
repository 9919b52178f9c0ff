// Test data from the formats' own encoders. Works in Node and in the browser.
import { encodeToKTX2 } from 'ktx2-encoder';

/** A Basis Universal texture with mipmaps, from `(x, y) => [r, g, b, a]` bytes. */
export async function encodeKtx2(width, height, colorAt, options = {}) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  // The encoder reports each step to whatever `console.log` is when it first starts.
  const { log } = console;
  console.log = () => {};
  try {
    return await encodeToKTX2(new Uint8Array(1), {
      imageDecoder: async () => ({ width, height, data }),
      ...options,
    });
  } finally {
    console.log = log;
  }
}

/** `draco` is the encoder module. `attributes` maps a name to `[values, width]`, with POSITION first. */
export function encodeDraco(draco, indices, attributes) {
  const [mesh, builder, encoder] = [new draco.Mesh(), new draco.MeshBuilder(), new draco.Encoder()];
  builder.AddFacesToMesh(mesh, indices.length / 3, Uint32Array.from(indices));
  const ids = {};
  for (const [name, [values, width]] of Object.entries(attributes)) {
    const add = `Add${values.constructor.name.replace(/(32(?<=Float32))?Array/, '').replace('Uint', 'UInt')}Attribute`;
    ids[name] = builder[add](mesh, draco[name] ?? draco.GENERIC, values.length / width, width, values);
  }
  const output = new draco.DracoInt8Array();
  const length = encoder.EncodeMeshToDracoBuffer(mesh, output);
  return { bytes: Uint8Array.from({ length }, (_, i) => output.GetValue(i)), ids };
}
