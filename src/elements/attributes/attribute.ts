import type { ReactiveController } from 'lit';
import type { Kind } from './kind.js';

export interface AttributeOptions {
  /** Where HTML does not spell it as the property, with hyphens. */
  name?: string;
  /** HTML already has the property, and it reflects to the attribute. */
  native?: boolean;
  /** There is no attribute of this name. */
  propertyOnly?: boolean;
  /** Writing the same value again counts: script can change what it sets, or its file may have failed. */
  scriptable?: boolean;
  /** Shared controllers that a tag gets when the attribute is first given, as anything but false or 0. */
  controllers?: readonly ReactiveController[];
}

/** One attribute with its property. `Value` includes null if it has no default. */
export interface Attribute<Value = unknown, Input = unknown, Output = unknown> extends AttributeOptions {
  readonly kind: Kind<NonNullable<Value>, Input, Output>;
  /** The default, as attribute text. */
  readonly initial: string | null;
  /** The next three are filled in by `declareAttributes`. */
  property: string;
  name: string;
  table: AttributeTable;
  parsedInitial?: Value;
}

export type AttributeTable = Readonly<Record<string, Attribute>>;

export function attribute<V, I, O>(
  kind: Kind<V, I, O>,
  initial: string,
  options?: AttributeOptions,
): Attribute<V, I, O>;
export function attribute<V, I, O>(
  kind: Kind<V, I, O>,
  initial?: null,
  options?: AttributeOptions,
): Attribute<V | null, I, O | null>;
export function attribute(
  kind: Attribute['kind'],
  initial: string | null = null,
  options?: AttributeOptions,
): Attribute {
  // Every field is there from the start: with one shape for all, the browser reads them faster in each write.
  return {
    kind,
    initial,
    property: '',
    name: '',
    table: {},
    parsedInitial: undefined,
    native: false,
    propertyOnly: false,
    scriptable: false,
    controllers: undefined,
    ...options,
  };
}

/**
 * The one place where attributes are declared: the key is the property's name, and its doc comment
 * goes into the typings, the manifest and the reference.
 */
export function declareAttributes<Table extends AttributeTable>(table: Table): Table {
  for (const [property, declared] of Object.entries(table)) {
    declared.property = property;
    declared.name ||= property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    declared.table = table;
  }
  return table;
}
