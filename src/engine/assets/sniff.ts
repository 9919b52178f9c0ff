/** Tried in order on the start of a file, read as Latin-1. */
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer (run "git lfs pull" to get the file itself)'],
  [/^glTF/, 'a binary glTF model'],
  [/^.PNG\r/s, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^RIFF....WEBP/s, 'a WebP image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^....ftypavi[fs]/s, 'an AVIF image'],
  [/^....ftyp(hei|hev|m[is]f1)/s, 'a HEIF image'],
  [/^(....ftyp|.E\xdf\xa3)/s, 'a video'],
  [/^\xabKTX 20/, 'a KTX2 texture'],
  [/^\xabKTX 11/, 'a KTX 1 texture'],
  [/^DDS \|/, 'a DDS texture'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^8BPS/, 'a Photoshop document'],
  [/^#\?(RADIANCE|RGBE)/, 'a Radiance .hdr image'],
  [/^v\/1[^ -~]/, 'an OpenEXR image'],
  [/^(Kaydara FBX|; FBX)/, 'an FBX model'],
  [/^BLENDER/, 'a Blender file'],
  [/^(PXR-USDC|#usda)/, 'a USD scene'],
  [/^PK[^ -~]{2}.{26}[ -~]*\.usd/s, 'a USDZ archive'],
  [/^PK[^ -~]{2}/, 'a zip archive'],
  [/^[^ -~]\x8b/, 'a gzip archive (is the Content-Encoding header missing?)'],
  [/^%PDF/, 'a PDF document'],
  [/^DRACO/, 'a bare Draco mesh'],
  [/^ply\s/, 'a PLY model'],
  [/^solid\b.*\bfacet\b/s, 'an STL model'],
  [/^\s*<(!doctype html|(.*<)?(html|head|body)[\s>])/is, 'an HTML page'],
  [/^\s*<(.*<)?svg[\s>]/s, 'an SVG image'],
  [/^\s*<(.*<)?COLLADA/s, 'a COLLADA model'],
  [/^\s*<[?!a-z]/i, 'an XML or HTML document'],
  [/^\s*(\{\s*["}]|\[\s*[[\]{"\d])/, 'JSON'],
  [/^(mtllib \S|v +-?[\d.]+\S* +-?[\d.])/m, 'an OBJ model'],
];

/** Bytes as characters, for comparing signatures. */
export function latin1(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** What a file seems to be, to follow "the file is", such as "an HTML page". */
export function describeBytes(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes, 0, 2048).replace(/^\xef\xbb\xbf/, '');
  return KINDS.find(([pattern]) => pattern.test(start))?.[1];
}
