import { openGltf } from './gltf-container.js';

/** Gives a URL for a path that a file names. */
export type Relink = (path: string) => Promise<string>;

/** As opposed to a URL that works from anywhere. */
const isPath = (uri: unknown): uri is string => typeof uri === 'string' && !/^(data|https?):/i.test(uri);

/** In each of these lines, what follows the match is the name of a file. */
const OBJ_LINK = /^([ \t]*mtllib[ \t]+)(.*\S)/gim;
const MTL_LINK =
  /^([ \t]*(?:map_\w+|bump|norm)[ \t]+(?:-\w+(?:[ \t]+(?:on|off|[rgbmlz]|[-+.\d]+))+[ \t]+)*)(.*\S)/gim;
const PLY_LINK = /^(comment[ \t]+TextureFile[ \t]+)(.*\S)/gim;

async function relinkLines(text: string, pattern: RegExp, relink: Relink): Promise<string> {
  const urls = await Promise.all(
    [...text.matchAll(pattern)].map(([, , path]) => relink(path.replace(/^"(.*)"$/, '$1'))),
  );
  return text.replace(pattern, (_line, start: string) => start + urls.shift());
}

async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(
    bytes,
  );
}

/** One line may name several libraries. They are told apart by their endings, which a URL lacks. */
function withOneLibraryPerLine(obj: string): string {
  return obj.replace(OBJ_LINK, (line) => line.replace(/(?<=\.mtl"?)[ \t]+/gi, '\nmtllib '));
}

async function relinkPly(file: Blob, relink: Relink): Promise<Blob> {
  const start = new TextDecoder('latin1').decode(await file.slice(0, 4096).arrayBuffer());
  const header = start.slice(0, Math.max(start.indexOf('end_header'), 0));
  return new Blob([await relinkLines(header, PLY_LINK, relink), file.slice(header.length)]);
}

async function relinkSog(file: Blob, relink: Relink): Promise<Blob> {
  const meta = JSON.parse(await textOf(file)) as Record<string, { files?: string[] } | null>;
  for (const property of Object.values(meta))
    if (property?.files) property.files = await Promise.all(property.files.map(relink));
  return new Blob([JSON.stringify(meta)]);
}

async function relinkGltf(file: File, relink: Relink): Promise<Blob> {
  const gltf = await openGltf(file);
  const links = [gltf.json.buffers, gltf.json.images].flat().filter((link) => isPath(link?.uri));
  for (const link of links) link!.uri = await relink(link!.uri as string);
  return links.length > 0 ? gltf.repack() : file;
}

/** The file, with URLs in place of the paths by which it names others. */
export async function withLinks(file: File, relink: Relink): Promise<Blob> {
  const ending = file.name.replace(/.*\./, '').toLowerCase();
  try {
    if (ending === 'obj')
      return new Blob([await relinkLines(withOneLibraryPerLine(await textOf(file)), OBJ_LINK, relink)]);
    if (ending === 'mtl') return new Blob([await relinkLines(await textOf(file), MTL_LINK, relink)]);
    if (ending === 'ply') return await relinkPly(file, relink);
    if (ending === 'json') return await relinkSog(file, relink);
    return ending === 'gltf' || ending === 'glb' ? await relinkGltf(file, relink) : file;
  } catch {
    // It goes to the library as it is, which says what is wrong with it.
    return file;
  }
}
