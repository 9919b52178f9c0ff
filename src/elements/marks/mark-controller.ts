import type { Mark, Paint } from '../../engine/features/marks/mark.js';
import { readPointColors, type PointColors } from '../../engine/features/marks/point-colors.js';
import { readPoints, type PointList } from '../../engine/features/marks/point-list.js';
import type { NumberList } from '../../engine/geometry/number-lists.js';
import { WHITE } from '../../engine/math/color.js';
import type { Attribute } from '../attributes/attribute.js';
import { ComponentController } from './component-controller.js';
import { markAttributes } from './mark-attributes.js';

interface ReadList {
  value: unknown;
  /** How many points it was checked against. NaN once its attribute has changed. */
  count: number;
}

/** For a tag with a list of points and lists that go with it. Each is read again only when it has changed. */
export abstract class MarkController<Value extends Mark> extends ComponentController<Value> {
  readonly #lists = new Map<Attribute, ReadList>();

  override attributeChanged(attribute: Attribute): void {
    const list = this.#lists.get(attribute);
    if (list) list.count = NaN;
    super.attributeChanged(attribute);
  }

  /** Undefined if there are none. */
  protected points(attribute: Attribute<NumberList | null>): PointList | undefined {
    const list = this.tag.attributeValues.get(attribute);
    return this.read(attribute, list, 0, (given, _count, previous?: PointList) =>
      readPoints(attribute.name, given, previous),
    );
  }

  protected colors({ count }: PointList): PointColors | undefined {
    const { colors } = markAttributes;
    return this.read(colors, this.tag.attributeValues.get(colors), count, readPointColors);
  }

  protected markPaint(colors: PointColors | undefined): Paint {
    const attrs = this.tag.attributeValues;
    const { color } = markAttributes;
    return this.paint(colors ? (attrs.given(color) ?? WHITE) : attrs.get(color));
  }

  protected read<List>(
    attribute: Attribute,
    given: NumberList | null | undefined,
    count: number,
    reader: (given: NumberList, count: number, previous?: List) => List,
  ): List | undefined {
    const known = this.#lists.get(attribute);
    if (known?.count === count) return known.value as List;
    this.#lists.delete(attribute);
    if (!given || given.length === 0) return undefined;
    const value = reader(given, count, known?.value as List | undefined);
    this.#lists.set(attribute, { value, count });
    return value;
  }
}
