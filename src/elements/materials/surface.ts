import type { MaterialValues } from '../../engine/scene/material-values.js';
import { Material } from '../../engine/scene/material.js';
import type { Attribute } from '../attributes/attribute.js';
import type { SceneTag } from '../core/scene-tag.js';
import { picture } from '../textures/picture-kind.js';
import type { TagTextures, TextureUser } from '../textures/tag-textures.js';
import { missingName, type Reference } from '../view/references.js';
import type { ViewContext } from '../view/view-context.js';
import { namedMaterials } from './named-materials.js';
import { surfaceAttributes } from './surface-attributes.js';

const { color, texture, textureRepeat, noCastShadow, noReceiveShadow, material: chosen } = surfaceAttributes;
const SURFACE: readonly Attribute[] = Object.values(surfaceAttributes);
const NONE: never[] = [];

/** Lays a tag's surface attributes, as far as they are given, over materials. */
export class Surface<Tag extends SceneTag = SceneTag> implements TextureUser {
  readonly #tag: Tag;
  readonly #restyle: (tag: Tag) => void;
  readonly #attributes: readonly Attribute[];
  /** Most tags make one material, and are spared a list. */
  #first?: Material;
  #others?: Material[];
  /** What `material` refers to, for each primitive. */
  #named: readonly (Material | string)[] = NONE;
  #reference?: Reference;
  #textures?: TagTextures;

  /**
   * `restyle` is called when `over` must be asked again, because it would give other materials.
   * `attributes` may add to the surface attributes any that are named as in `MaterialValues`.
   */
  constructor(tag: Tag, restyle: (tag: Tag) => void, attributes = SURFACE) {
    this.#tag = tag;
    this.#restyle = restyle;
    this.#attributes = attributes;
  }

  get ignoresTransform(): boolean {
    return true;
  }

  /** A material that follows `base`, or the named material, and the attributes, live. */
  over(base: Material | null, primitive = 0): Material {
    const named = this.#named[primitive] ?? this.#named.at(-1);
    const material = (named instanceof Material ? named : base)?.derive() ?? new Material();
    for (const attribute of this.#attributes) {
      if (this.#tag.attributeValues.given(attribute) !== undefined) this.#apply(attribute, material);
    }
    if (this.#first) (this.#others ??= []).push(material);
    else this.#first = material;
    return material;
  }

  /** Stops updating the materials made so far. */
  forget(): void {
    this.#first = this.#others = undefined;
  }

  attributeChanged(attribute: Attribute): void {
    if (!this.#attributes.includes(attribute) || attribute.kind === picture) return;
    if (attribute === chosen) return this.#choose(this.#tag.viewContext);
    this.#refresh(attribute);
    if (attribute === textureRepeat) this.#refresh(texture);
  }

  texturesChanged(attribute: Attribute, textures: TagTextures): void {
    this.#textures = textures;
    this.#refresh(attribute);
  }

  enteredView(context: ViewContext): void {
    if (this.#tag.attributeValues.given(chosen)) this.#choose(context);
  }

  leftView(context: ViewContext): void {
    if (this.#reference) context.references.delete(this.#reference);
  }

  #refresh(attribute: Attribute): void {
    if (this.#first) this.#apply(attribute, this.#first);
    for (const material of this.#others ?? NONE) this.#apply(attribute, material);
  }

  #apply(attribute: Attribute, material: Material): void {
    const attrs = this.#tag.attributeValues;
    const textures = this.#textures;
    const given = attrs.given(attribute);
    const key = attribute.property as keyof MaterialValues;
    if (attribute.kind === picture) {
      material.write(attribute === texture ? 'colorMap' : key, textures?.textureOf(attribute));
    } else if (attribute === noCastShadow || attribute === noReceiveShadow) {
      material.write(
        attribute === noCastShadow ? 'castShadow' : 'receiveShadow',
        given === undefined ? given : !given,
      );
    } else if (attribute !== chosen) {
      material.write(key, (given ?? textures?.implied(key)) as never);
    }
    // Without a base, the mode `auto` already follows the colour's alpha.
    const mayChangeMode =
      attribute === color ? material.base : attribute === texture || key === 'alphaCutoff';
    if (!mayChangeMode) return;
    const cutsOut = material.own.alphaCutoff !== undefined;
    // A model's material may say that it is opaque, whatever its colour.
    const fades = material.base && attrs.get(color)[3] < 1;
    material.write('alphaMode', cutsOut ? 'mask' : fades || textures?.transparent ? 'blend' : undefined);
  }

  #choose(context: ViewContext | null): void {
    const tag = this.#tag;
    const choice = tag.attributeValues.get(chosen);
    if (this.#reference) context?.references.delete(this.#reference);
    if (!context || !choice) return this.#use(NONE);
    const materials = namedMaterials(context);
    let known: typeof materials.byName | undefined;
    let missing: Material | string | undefined;
    this.#reference = () => {
      if (known !== materials.byName) {
        known = materials.byName;
        const found = materials.find(choice);
        missing = found.find((each) => !(each instanceof Material));
        this.#use(found);
      }
      return missing
        ? () => missingName(tag, 'material', missing as string, [...materials.byName.keys()])
        : undefined;
    };
    context.references.add(this.#reference);
  }

  #use(named: readonly (Material | string)[]): void {
    const before = this.#named;
    this.#named = named;
    if (named.length !== before.length || named.some((each, i) => each !== before[i]))
      this.#restyle(this.#tag);
  }
}
