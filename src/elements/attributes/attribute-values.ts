import { warn } from '../../engine/common/scene-error.js';
import { insideZone, outsideZones } from '../../engine/common/zones.js';
import type { Attribute, AttributeTable } from './attribute.js';
import { holdsCss } from './css.js';

export interface AttributeHost extends HTMLElement {
  readonly attributeValues: AttributeValues;
  /** Null outside a view. */
  readonly viewContext: object | null;
  /** The value has been written; `from` is the one that showed until now. */
  attributeWritten(attribute: Attribute, from: unknown): void;
  /** `attributeValues.get(attribute)` has a new answer. */
  applyAttributeValue(attribute: Attribute): void;
  /** `attributeValues.css` or `cssDefaults` has changed. */
  cssChanged(): void;
}

export interface AttributeHostClass {
  /** What it adds to the attributes of its base class. */
  readonly attributeTable: AttributeTable;
  readonly prototype: AttributeHost;
}

/** One write of a value that holds CSS. */
export interface CssWrite {
  readonly input: unknown;
  /** It changed something in a view, and did not come with the tag. */
  readonly inView: boolean;
}

/** A value that is laid over the written one. Its owner may change it, and must then see that it shows. */
export interface Animated {
  readonly value: unknown;
}

/** What an element holds for one attribute. */
interface Entry {
  readonly property: string;
  written: unknown;
  /** What was written, before it was parsed. Kept only for kinds that `echo`. */
  input: unknown;
  animated: Animated | undefined;
  /** The last input, as a warning shows it, if it could not be read. */
  unreadable: string | undefined;
  readonly next: Entry | undefined;
}

/** The parsed values of one element. Nothing is written back to the DOM. */
export class AttributeValues {
  /** Hears of each write, and says whether that ends what is laid over the attribute. */
  declare release?: (attribute: Attribute) => boolean;
  /** What has been written that holds CSS. The view resolves it, and calls `writeResolved`. */
  declare css?: Map<Attribute, CssWrite>;
  /** Defaults that hold CSS, each with what the view has resolved it to. */
  declare cssDefaults?: Map<Attribute, unknown>;
  readonly #host: AttributeHost;
  /** A linked list, since a tag has few. */
  #entries?: Entry;

  constructor(host: AttributeHost) {
    this.#host = host;
  }

  /** The value that shows now: animated, written or the default. */
  get<Value>(attribute: Attribute<Value>): Value {
    return this.given(attribute) ?? this.initial(attribute);
  }

  /** As `get`, but undefined in place of the default. */
  given<Value>(attribute: Attribute<Value>): Value | undefined {
    const entry = this.#find(attribute);
    return (entry?.animated?.value ?? entry?.written) as Value | undefined;
  }

  /** As `get`, but as if nothing were animated. */
  resting<Value>(attribute: Attribute<Value>): Value {
    return (this.#find(attribute)?.written as Value | undefined) ?? this.initial(attribute);
  }

  initial<Value>(attribute: Attribute<Value>): Value {
    if (attribute.initial === null) return null as Value;
    // Black stands in until the tag's style is known.
    attribute.parsedInitial ??= attribute.kind.parse(
      attribute.initial.replace('currentcolor', 'black'),
      this.#host,
    );
    return (this.cssDefaults?.get(attribute) ?? attribute.parsedInitial) as Value;
  }

  /** What the property gives. */
  expose(attribute: Attribute): unknown {
    const { kind } = attribute;
    if (kind.echo) return this.#find(attribute)?.input ?? attribute.initial;
    const value = this.resting(attribute);
    return value !== null && kind.expose ? kind.expose(value!) : value;
  }

  write(attribute: Attribute, input: unknown): void {
    if (insideZone()) return outsideZones(() => this.write(attribute, input));
    const { kind } = attribute;
    const blank = input === null || input === undefined || (input === '' && !kind.takesEmptyText);
    const value = blank ? undefined : kind.parse(input, this.#host);
    const refused = !blank && value === undefined;
    const isCss = refused && holdsCss(input);
    this.#noteUnreadable(attribute, refused && !isCss ? input : undefined);
    if (isCss) {
      // The value before it stays until it has been resolved.
      (this.css ??= new Map()).set(attribute, { input, inView: this.#host.viewContext !== null });
      this.#entry(attribute).input = input;
      return this.#host.cssChanged();
    }
    if (this.css?.delete(attribute)) this.#host.cssChanged();
    this.writeResolved(attribute, input, value);
  }

  /** The end of a write: `value` is what `input` reads as. With `atOnce` it shows as an animated one does. */
  writeResolved(attribute: Attribute, input: unknown, value: unknown, atOnce = false): void {
    const entry = this.#entry(attribute);
    if (attribute.kind.echo) entry.input = value === undefined ? undefined : input;
    const released = this.release?.(attribute);
    // An object may have been edited in place, so writing it again counts.
    const same = value === entry.written && typeof value !== 'object';
    if (same && !released && !attribute.scriptable) return;
    const from = this.get(attribute);
    if (released) entry.animated = undefined;
    entry.written = value;
    if (atOnce) this.#host.applyAttributeValue(attribute);
    else this.#host.attributeWritten(attribute, from);
  }

  /** Starts or stops the view resolving the attribute's default. */
  followDefault(attribute: Attribute, on: boolean): void {
    if (on) (this.cssDefaults ??= new Map()).set(attribute, this.initial(attribute));
    else this.cssDefaults?.delete(attribute);
    this.#host.cssChanged();
  }

  /** Lays a value over the written one; undefined takes it away. */
  animate(attribute: Attribute, animated: Animated | undefined): void {
    this.#entry(attribute).animated = animated;
    this.#host.applyAttributeValue(attribute);
  }

  /** Takes up what could not be known before the element was defined. */
  connect(): void {
    const host = this.#host as unknown as Record<string, unknown>;
    for (const key of Object.keys(host)) {
      if (!(key in Object.getPrototypeOf(host))) continue;
      // Set before the upgrade, it hides the accessor.
      const value = host[key];
      delete host[key];
      Reflect.set(host, key, value);
    }
  }

  #find({ property }: Attribute): Entry | undefined {
    let entry = this.#entries;
    while (entry && entry.property !== property) entry = entry.next;
    return entry;
  }

  #entry(attribute: Attribute): Entry {
    return (
      this.#find(attribute) ??
      (this.#entries = {
        property: attribute.property,
        written: undefined,
        input: undefined,
        animated: undefined,
        unreadable: undefined,
        next: this.#entries,
      })
    );
  }

  #noteUnreadable(attribute: Attribute, input: unknown): void {
    const entry = this.#entry(attribute);
    const shown = input === undefined ? undefined : describe(input);
    if (entry.unreadable === shown) return;
    entry.unreadable = shown;
    // Later, because frameworks pass through placeholder values on the way to removing a prop.
    queueMicrotask(() => {
      if (shown !== undefined && entry.unreadable === shown) warnUnreadable(this.#host, attribute, input);
    });
  }
}

export function warnUnreadable(
  host: Element,
  { name, kind }: Attribute,
  input: unknown,
  expected = kind.expected,
): void {
  warn(
    `<${host.localName}> cannot read ${name}="${describe(input)}": expected ${expected}. The default is used.`,
  );
}

function describe(input: unknown): string {
  let text: string;
  try {
    text = typeof input === 'object' && !('length' in input!) ? JSON.stringify(input) : String(input);
  } catch {
    text = typeof input;
  }
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

interface Declarations {
  byProperty: AttributeTable;
  byName: Map<string, Attribute>;
}

const declarations = new WeakMap<object, Declarations>();

function inheritedTable(hostClass: Partial<AttributeHostClass>): AttributeTable {
  const own = hostClass.attributeTable;
  return own ? { ...inheritedTable(Object.getPrototypeOf(hostClass)), ...own } : {};
}

function declarationsOf(hostClass: object): Declarations {
  const known = declarations.get(hostClass);
  if (known) return known;
  const byProperty = inheritedTable(hostClass);
  const byName = new Map<string, Attribute>();
  for (const attribute of Object.values(byProperty))
    if (!attribute.propertyOnly) byName.set(attribute.name, attribute);
  const made = { byProperty, byName };
  declarations.set(hostClass, made);
  return made;
}

/** All the attributes of an element, inherited ones too. */
export function tableOf(host: AttributeHost): AttributeTable {
  return declarationsOf(host.constructor).byProperty;
}

/** Defines a class's properties, and returns the names of its attributes. */
export function defineAttributes(hostClass: AttributeHostClass): string[] {
  const { byProperty, byName } = declarationsOf(hostClass);
  for (const attribute of Object.values(byProperty)) {
    if (attribute.native || attribute.property in hostClass.prototype) continue;
    Object.defineProperty(hostClass.prototype, attribute.property, {
      configurable: true,
      get(this: AttributeHost) {
        return this.attributeValues.expose(attribute);
      },
      set(this: AttributeHost, input: unknown) {
        this.attributeValues.write(attribute, input);
      },
    });
  }
  return [...byName.keys()];
}

/** Finds a declaration by the attribute's name or the property's. */
export function attributeNamed(host: AttributeHost, name: string): Attribute | undefined {
  const { byProperty, byName } = declarationsOf(host.constructor);
  return byName.get(name) ?? (Object.hasOwn(byProperty, name) ? byProperty[name] : undefined);
}

/** Passes an attribute's text, or its removal, on to the element's values. */
export function writeAttribute(host: AttributeHost, name: string, text: string | null): void {
  const attribute = attributeNamed(host, name);
  if (attribute) host.attributeValues.write(attribute, text);
}
