/** The four bytes of a colour. */
export function rgbe(color) {
  const largest = Math.max(...color);
  if (largest < 1e-32) return [0, 0, 0, 0];
  const exponent = Math.floor(Math.log2(largest)) + 1;
  return [...color.map((value) => Math.min(Math.round(value * 2 ** (8 - exponent)), 255)), exponent + 128];
}

const ENCODINGS = {
  flat: (pixels) => pixels.flat(),

  /** Repeats of a pixel are counted by pixels of 1, 1, 1, with the lowest byte of the count first. */
  old(pixels) {
    const bytes = [];
    for (let x = 0; x < pixels.length;) {
      const pixel = pixels[x++];
      let repeats = 0;
      for (; pixels[x]?.every((byte, i) => byte === pixel[i]); x++) repeats++;
      bytes.push(...pixel);
      for (; repeats > 0; repeats >>= 8) bytes.push(1, 1, 1, repeats & 255);
    }
    return bytes;
  },

  new(pixels) {
    const { length } = pixels;
    if (length < 8 || length > 0x7fff) return pixels.flat();
    const bytes = [2, 2, length >> 8, length & 255];
    for (let channel = 0; channel < 4; channel++) {
      const values = pixels.map((pixel) => pixel[channel]);
      for (let x = 0, count; x < length; x += count) {
        const isRun = values[x + 1] === values[x];
        count = 1;
        if (isRun) while (count < 127 && values[x + count] === values[x]) count++;
        else while (count < 128 && values[x + count] !== values[x + count + 1]) count++;
        bytes.push(...(isRun ? [128 + count, values[x]] : [count, ...values.slice(x, x + count)]));
      }
    }
    return bytes;
  },
};

/**
 * A Radiance .hdr file of `colorAt(x, y)`, with y counted from the top. Values come back up to 0.4%
 * of the largest channel off. `axes` is the order of the pixels in the file, and `header` its lines.
 */
export function encodeHdr(width, height, colorAt, options = {}) {
  const { encoding = 'new', axes = '-Y +X', newline = '\n' } = options;
  const { header = ['#?RADIANCE', 'FORMAT=32-bit_rle_rgbe'] } = options;
  const [outer, inner] = axes.split(' ').map((name) => {
    const places = Array.from({ length: name[1] === 'X' ? width : height }, (_, i) => i);
    return { name, places: name === '-X' || name === '+Y' ? places.reverse() : places };
  });
  const size = [outer, inner].map(({ name, places }) => `${name} ${places.length}`).join(' ');
  const parts = [new TextEncoder().encode([...header, '', size, ''].join(newline))];
  for (const a of outer.places) {
    const pixels = inner.places.map((b) => rgbe(outer.name[1] === 'Y' ? colorAt(b, a) : colorAt(a, b)));
    parts.push(Uint8Array.from(ENCODINGS[encoding](pixels)));
  }
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}
