import { attribute, declareAttributes } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import { length } from '../attributes/length.js';
import { positive } from '../attributes/numbers.js';
import { flag, keyword, text, valueText } from '../attributes/words.js';

export const textAttributes = declareAttributes({
  /** The font size. */
  size: attribute(length, '0.2'),
  /** A CSS font without its size, such as `bold Inter`. Default: the one that the tag inherits. */
  font: attribute(valueText),
  /** How lines of different lengths line up. Default: on the side of the `anchor`. */
  align: attribute(keyword('left', 'center', 'right', 'start', 'end')),
  /** What is at the tag's position: `left`, `center` or `right`, and `top`, `middle`, `baseline` or `bottom`. */
  anchor: attribute(text, 'center'),
  /** Lines wrap at this width. Give it in the unit of `size`. */
  maxWidth: attribute(length),
  /** From one baseline to the next, as a multiple of `size`. Default: the font's own. */
  lineHeight: attribute(positive),
  /** The text's colour. Its alpha counts, too. */
  color: attribute(color, 'currentcolor'),
  /** Makes the text a solid, so thick. */
  depth: attribute(length, '0'),
  /** Lights flat text, and has it cast shadows. */
  lit: attribute(flag, 'false'),
});
