import { srgbToLinear, WHITE, type Color } from '../../math/color.js';
import { clamp } from '../../math/math.js';
import type { MaterialValues } from '../../scene/material-values.js';
import { SMOOTH_REPEAT, type Texture } from '../../scene/texture.js';
import { linesOf, numberOf } from '../mesh-files/reading.js';

/** A material's statements: what follows each keyword, in lower case. */
export type Statements = Map<string, string>;

/** An option of a map, with its arguments, at the start of what is left of the line. */
const OPTION = /^-(\w+)((?:\s+(?:on|off|[rgbmlz]|[-+]?[\d.,]+(?:e[-+]?\d+)?)(?=\s))*)\s+/i;

export function parseMtl(text: string): Map<string, Statements> {
  const materials = new Map<string, Statements>();
  let current: Statements | undefined;
  for (const [line] of linesOf(text)) {
    const [keyword] = line.split(/\s/, 1);
    const rest = line.slice(keyword.length).trim();
    if (keyword.toLowerCase() === 'newmtl') materials.set(rest, (current = new Map()));
    else current?.set(keyword.toLowerCase(), rest);
  }
  return materials;
}

const numbersIn = (text = ''): number[] =>
  text.split(/\s+/).filter(Boolean).map(numberOf).filter(Number.isFinite);

/** The nearest that physically based values come. `declare` gives the texture of an image file. */
export function materialValues(
  statements: Statements,
  declare: (file: string, more: Partial<Texture>) => Texture,
): Partial<MaterialValues> {
  const number = (keyword: string): number | undefined => numbersIn(statements.get(keyword)).at(0);
  const color = (keyword: string): Color | undefined => {
    const [red, green = red, blue = red] = numbersIn(statements.get(keyword)).map((part) =>
      srgbToLinear(Math.max(part, 0)),
    );
    return red === undefined ? undefined : [red, green, blue, 1];
  };
  const map = (keyword: string): Texture | undefined => {
    const written = statements.get(keyword);
    return written ? readMap(written, declare) : undefined;
  };
  // A map is often written beside a black factor, which it is meant to replace.
  const factor = (given: Color | undefined, texture?: Texture): Color | undefined =>
    texture && !given?.slice(0, 3).some(Boolean) ? WHITE : given;

  const [colorMap, emissiveMap] = [map('map_kd'), map('map_ke')];
  // A bump map holds heights, unless its name says otherwise: Blender writes its normal maps so.
  const bump = ['map_bump', 'bump'].find((keyword) =>
    /nor?m|nrm|[_ -]n\.\w+$/i.test(statements.get(keyword) ?? ''),
  );
  const shininess = number('ns');
  // 3ds Max once wrote "Tr 1" for opaque, and nothing that shows is wholly clear.
  const opacity = number('d') ?? (1 - (number('tr') ?? 0) || 1);
  const values: Partial<MaterialValues> = {
    color: factor(color('kd'), colorMap),
    colorMap,
    emissive: factor(color('ke'), emissiveMap),
    emissiveMap,
    normalMap: map(statements.has('norm') ? 'norm' : (bump ?? '')),
    opacity: clamp(opacity, 0, 1),
    metallic: clamp(number('pm') ?? 0, 0, 1),
    // Blinn-Phong's exponent n is like a GGX alpha of √(2 / (n + 2)).
    roughness: clamp(
      number('pr') ?? (shininess === undefined ? 0.5 : (2 / (Math.max(shininess, 0) + 2)) ** 0.25),
      0,
      1,
    ),
    alphaMode: colorMap && map('map_d')?.image === colorMap.image ? 'blend' : 'auto',
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

function readMap(written: string, declare: (file: string, more: Partial<Texture>) => Texture): Texture {
  const options = new Map<string, string>();
  let file = written;
  for (let option; (option = OPTION.exec(file)); file = file.slice(option[0].length))
    options.set(option[1].toLowerCase(), option[2].trim());
  const [scaleU = 1, scaleV = 1] = numbersIn(options.get('s'));
  const [offsetU = 0, offsetV = 0] = numbersIn(options.get('o'));
  const wrap = options.get('clamp')?.toLowerCase() === 'on' ? 'clamp-to-edge' : 'repeat';
  // The file's v runs up the image, and ours down.
  const transform = {
    scale: [scaleU, scaleV],
    offset: [offsetU, 1 - scaleV - offsetV],
    rotation: 0,
  } as const;
  return declare(file.replace(/^"(.*)"$/, '$1'), {
    sampling: { ...SMOOTH_REPEAT, wrapU: wrap, wrapV: wrap },
    transform: options.has('s') || options.has('o') ? transform : undefined,
  });
}
