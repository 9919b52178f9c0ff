import { toSceneError } from '../../engine/common/scene-error.js';
import { WHITE } from '../../engine/math/color.js';
import type { MaterialValues } from '../../engine/scene/material-values.js';
import { SMOOTH_REPEAT, type Sampling, type Texture } from '../../engine/scene/texture.js';
import { tableOf } from '../attributes/attribute-values.js';
import type { Attribute } from '../attributes/attribute.js';
import type { SceneTag } from '../core/scene-tag.js';
import type { TagController } from '../core/tag-controller.js';
import { emit, emitError } from '../view/events.js';
import { picture as pictureKind } from './picture-kind.js';
import type { Picture, Watch } from './picture.js';
import { watchPicture } from './watch-picture.js';

/** A map multiplies its factors, so one that is given alone must not meet their defaults. */
const IMPLIED: Record<string, Partial<MaterialValues> | undefined> = {
  emissiveMap: { emissive: WHITE },
  metallicRoughnessMap: { metallic: 1, roughness: 1 },
  clearcoatMap: { clearcoat: 1 },
  clearcoatRoughnessMap: { clearcoatRoughness: 1 },
  sheenColorMap: { sheen: WHITE },
  sheenRoughnessMap: { sheenRoughness: 1 },
  transmissionMap: { transmission: 1 },
  thicknessMap: { thickness: 1 },
  diffuseTransmissionMap: { diffuseTransmission: 1 },
  iridescenceMap: { iridescence: 1 },
  anisotropyMap: { anisotropy: 1 },
};

const ROUND: Sampling = { ...SMOOTH_REPEAT, wrapV: 'clamp-to-edge' };
const FLAT: Sampling = { ...ROUND, wrapU: 'clamp-to-edge' };

/** Where a picture is shown once and its edges do not meet, one edge must not bleed into the other. */
const SHOWN_ONCE: Record<string, Sampling | undefined> = {
  'box-3d': FLAT,
  'plane-3d': FLAT,
  'sphere-3d': ROUND,
  'cylinder-3d': ROUND,
  'cone-3d': ROUND,
  'capsule-3d': ROUND,
};

interface Slot {
  /** What is loading or showing. Undefined once that has failed or been stopped. */
  source?: string | Element;
  controller?: AbortController;
  watch?: Watch;
  picture?: Picture;
  texture?: Texture;
}

/** A controller that uses the textures of its tag. */
export interface TextureUser extends TagController {
  /** What `textures` gives for the attribute has changed: its texture, or the factor that a map implies. */
  texturesChanged?(attribute: Attribute, textures: TagTextures): void;
}

/** Loads and keeps the textures that one tag's attributes name. */
export class TagTextures implements TagController {
  readonly #tag: SceneTag;
  readonly #slots = new Map<Attribute, Slot>();

  constructor(tag: SceneTag) {
    this.#tag = tag;
  }

  /** Whether the colour texture has pixels that can be seen through. */
  get transparent(): boolean {
    return this.#slots.get(tableOf(this.#tag).texture)?.picture?.transparent ?? false;
  }

  pictureOf(attribute: Attribute): Picture | undefined {
    return this.#slots.get(attribute)?.picture;
  }

  /** Null if the attribute says `none`, which hides the texture of a material beneath. */
  textureOf(attribute: Attribute): Texture | null | undefined {
    if (this.#sourceOf(attribute) === null) return null;
    const slot = this.#slots.get(attribute);
    if (!slot?.picture) return undefined;
    const attrs = this.#tag.attributeValues;
    const { localName } = this.#tag;
    const { textureRepeat, material } = tableOf(this.#tag);
    const mayRepeat = [textureRepeat, material].some((each) => each && attrs.given(each));
    const sampling = (!mayRepeat && SHOWN_ONCE[localName]) || SMOOTH_REPEAT;
    const { image } = slot.picture;
    if (slot.texture?.image !== image || slot.texture.sampling !== sampling)
      slot.texture = { image, sampling, uvSet: 0 };
    return slot.texture;
  }

  /** The value that a factor has if no attribute gives it one. */
  implied(factor: keyof MaterialValues): unknown {
    for (const [{ property }, { picture }] of this.#slots) {
      const value = picture && IMPLIED[property]?.[factor];
      if (value) return value;
    }
    return undefined;
  }

  enteredView(): void {
    const tag = this.#tag;
    for (const attribute of Object.values(tableOf(tag)))
      if (tag.attributeValues.given(attribute)) this.attributeChanged(attribute);
  }

  /** Ends downloads, listeners and the videos that were made for the tag. */
  leftView(): void {
    for (const slot of this.#slots.values()) {
      slot.controller?.abort();
      slot.source = undefined;
    }
  }

  attributeChanged(attribute: Attribute): void {
    if (attribute.kind !== pictureKind) return;
    const context = this.#tag.viewContext;
    if (context) context.whenNear(() => this.#update(attribute));
    else this.#update(attribute);
  }

  #sourceOf(attribute: Attribute): string | Element | null | undefined {
    return (this.#tag.attributeValues.get(attribute) as { source: string | Element | null } | null)?.source;
  }

  /** Follows the attribute. The old picture stays until the new one is there. */
  #update(attribute: Attribute): void {
    const tag = this.#tag;
    const source = this.#sourceOf(attribute);
    const slot = this.#slots.get(attribute) ?? {};
    this.#slots.set(attribute, slot);
    if (source && source === slot.source && slot.watch?.refresh()) return;
    slot.controller?.abort();
    slot.source = undefined;
    if (!source) return this.#show(attribute, slot, undefined);
    if (!tag.viewContext) return;
    const { signal } = (slot.controller = new AbortController());
    slot.source = source;
    slot.watch = watchPicture(source, {
      tag,
      context: tag.viewContext,
      signal,
      current: slot.picture,
      show: (picture) => {
        if (signal.aborted) return;
        const isNew = picture.image !== slot.picture?.image;
        this.#show(attribute, slot, picture);
        if (isNew) emit(tag, 'load');
      },
      fail: (cause) => {
        if (signal.aborted) return;
        slot.source = undefined;
        this.#show(attribute, slot, undefined);
        emitError(tag, toSceneError(cause, 'format', `Cannot use the ${attribute.name}`));
      },
    });
  }

  #show(attribute: Attribute, slot: Slot, picture: Picture | undefined): void {
    slot.picture = picture;
    if (!picture) slot.texture = undefined;
    this.#changed(attribute);
    for (const factor in IMPLIED[attribute.property]) this.#changed(tableOf(this.#tag)[factor]);
  }

  #changed(attribute: Attribute): void {
    const users: readonly TextureUser[] = this.#tag.tagControllers;
    for (const user of users) user.texturesChanged?.(attribute, this);
  }
}
