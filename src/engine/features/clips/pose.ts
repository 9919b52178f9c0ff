import { getOrAdd } from '../../common/get-or-add.js';
import type { Entity } from '../../scene/entity.js';
import { markMoved } from '../../scene/world-matrix.js';
import type { Binding, Clip, Keyframes, Property } from './clip.js';
import { Cursor, sample, slerp } from './keyframes.js';

/** One property of one owner, as clips write it. */
export class BoundProperty {
  readonly key: string;
  readonly data: Float64Array;
  readonly at: number;
  readonly width: number;
  readonly isRotation: boolean;
  /** Something else has set it, so clips leave it alone. */
  held = false;

  readonly #entity: Entity | null;
  readonly #commit: Binding['commit'];
  readonly #rest: readonly number[];
  #saved?: Float64Array;

  constructor({ key, rest, kind }: Omit<Property<never>, 'bind'>, { data, at, entity, commit }: Binding) {
    this.key = key;
    this.data = data;
    this.at = at;
    this.width = rest.length;
    this.isRotation = kind === 'rotation';
    this.#entity = entity;
    this.#commit = commit;
    this.#rest = rest;
  }

  reset(): void {
    if (!this.held) this.data.set(this.#rest, this.at);
  }

  /** Keeps the value for `blend` or `restore`. */
  save(): void {
    const saved = (this.#saved ??= new Float64Array(this.width));
    for (let i = 0; i < saved.length; i++) saved[i] = this.data[this.at + i];
  }

  restore(): void {
    this.data.set(this.#saved!, this.at);
  }

  /** Goes only a fraction of the way from the saved value to the present one. */
  blend(fade: { fraction: number }): void {
    const { data, at } = this;
    const saved = this.#saved!;
    if (this.held) return;
    if (this.isRotation) return slerp(data, at, saved, 0, data, at, fade);
    for (let i = 0; i < saved.length; i++) {
      const value = saved[i] * (1 - fade.fraction) + data[at + i] * fade.fraction;
      // An infinite value at rest, such as a light's range, gives no number at the ends.
      data[at + i] = Number.isNaN(value) ? (fade.fraction < 0.5 ? saved[i] : data[at + i]) : value;
    }
  }

  publish(): void {
    if (this.held) return;
    if (this.#entity) markMoved(this.#entity);
    else this.#commit!();
  }
}

/** A clip, tied to one owner. */
export class BoundClip<Owner> {
  readonly duration: number;
  readonly properties: BoundProperty[] = [];

  readonly #tracks: Keyframes[] = [];
  readonly #cursorOfTrack: Cursor[] = [];
  readonly #cursors: Cursor[];

  constructor(clip: Clip<Owner>, bind: (property: Property<Owner>) => BoundProperty | undefined) {
    this.duration = clip.duration;
    const cursors = new Map<Float32Array, Cursor>();
    for (const track of clip.tracks) {
      const bound = bind(track.property);
      if (!bound) continue;
      this.properties.push(bound);
      this.#tracks.push(track);
      this.#cursorOfTrack.push(getOrAdd(cursors, track.times, () => new Cursor(track.times)));
    }
    this.#cursors = [...cursors.values()];
  }

  write(time: number): void {
    const { properties } = this;
    for (let i = 0; i < this.#cursors.length; i++) this.#cursors[i].seek(time);
    for (let i = 0; i < properties.length; i++) {
      const bound = properties[i];
      if (!bound.held)
        sample(bound.data, bound.at, bound.width, bound.isRotation, this.#tracks[i], this.#cursorOfTrack[i]);
    }
  }
}
