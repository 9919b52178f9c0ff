export interface JpegSegment {
  marker: number;
  /** The range of the payload, which follows two bytes of marker and two of length. */
  start: number;
  end: number;
}

const START_OF_SCAN = 0xda;

/** The segments that come before a JPEG's pixels (ITU-T T.81, B.1.1). */
export function* jpegSegments(bytes: Uint8Array): Generator<JpegSegment> {
  // Decoders skip stray bytes between segments, so this must too.
  for (let at = 2; (at = bytes.indexOf(0xff, at)) >= 0 && at + 4 <= bytes.length;) {
    const marker = bytes[at + 1];
    if (marker === START_OF_SCAN) return;
    if (marker === 0xff || marker < 2 || (marker >= 0xd0 && marker <= 0xd9)) {
      at++;
      continue;
    }
    const end = at + 2 + Math.max((bytes[at + 2] << 8) | bytes[at + 3], 2);
    if (end > bytes.length) return;
    yield { marker, start: at + 4, end };
    at = end;
  }
}
