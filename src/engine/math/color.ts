/** Linear-light red, green and blue in sRGB primaries, then straight alpha. */
export type Color = readonly [number, number, number, number];

/** CSS text, a number such as `0xff8800`, or three or four linear-light numbers. */
export type ColorInput = string | number | ArrayLike<number>;

export const WHITE: Color = [1, 1, 1, 1];

export function srgbToLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function linearToSrgb(value: number): number {
  return value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
}

export const LINEAR_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));

function fromHex(hex: number): Color {
  return [LINEAR_OF_BYTE[hex >> 16], LINEAR_OF_BYTE[(hex >> 8) & 255], LINEAR_OF_BYTE[hex & 255], 1];
}

/** By character code; -1 for what is not a digit. */
const HEX_DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
);

let context: OffscreenCanvasRenderingContext2D | null | undefined;
let notAColor: CanvasGradient;

/** The browser's own spelling of a colour, or undefined if it is not one. */
function normalise(text: string): string | undefined {
  context ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return undefined;
  context.fillStyle = notAColor ??= context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  const style: unknown = context.fillStyle;
  return typeof style === 'string' ? style : undefined;
}

function numbersIn(text = ''): number[] {
  return (text.match(/-?[\d.]+(e[-+]?\d+)?|none/g) ?? []).map((part) => Number(part) || 0);
}

/** Reads `#rrggbb` alone. By hand, since scripts write thousands of these in a frame. */
function parseHexColor(text: string): Color | undefined {
  if (text.length !== 7 || text[0] !== '#') return undefined;
  let hex = 0;
  for (let i = 1; i < 7; i++) {
    const digit = HEX_DIGITS[text.charCodeAt(i)] ?? -1;
    if (digit < 0) return undefined;
    hex = hex * 16 + digit;
  }
  return fromHex(hex);
}

function fromCss(text: string): Color | undefined {
  const spelt = normalise(text.trim());
  if (!spelt) return undefined;
  if (spelt[0] === '#') return parseHexColor(spelt);
  if (spelt.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = numbersIn(spelt);
    return [srgbToLinear(red / 255), srgbToLinear(green / 255), srgbToLinear(blue / 255), alpha];
  }
  // Mixing a colour with itself makes the browser convert it from any colour space.
  const linear = numbersIn(normalise(`color-mix(in srgb-linear, ${spelt}, ${spelt})`));
  return fromNumbers(linear.map((value) => Math.max(value, 0)));
}

function fromNumbers(values: ArrayLike<number>): Color | undefined {
  if (values.length !== 3 && values.length !== 4) return undefined;
  const color: Color = [values[0], values[1], values[2], values[3] ?? 1];
  return color.every((value) => Number.isFinite(value) && value >= 0) ? color : undefined;
}

/** Undefined if the input is not a colour. */
export function parseColor(input: unknown): Color | undefined {
  if (typeof input === 'string') return parseHexColor(input) ?? fromCss(input);
  if (typeof input === 'number') return (input & 0xffffff) === input ? fromHex(input) : undefined;
  return input && typeof input === 'object' ? fromNumbers(input as ArrayLike<number>) : undefined;
}
