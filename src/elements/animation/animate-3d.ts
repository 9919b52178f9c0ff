import { lazyController } from '../core/lazy-code.js';
import { SceneTag } from '../core/scene-tag.js';
import { animateAttributes as own } from './animate-attributes.js';
import type { Playback } from './playback.js';
import { animationModule } from './transition-modifier.js';

/**
 * Animates an attribute of its parent, which may be a scene tag, a material tag, controls or the view.
 * The last value holds until this tag is removed or the attribute is written.
 *
 * @tag animate-3d
 * @fires finish - The last iteration has ended.
 */
export class Animate3D extends SceneTag {
  /** @internal */
  static override attributeTable = own;
  /** @internal */
  static override tagControllers = [
    lazyController(animationModule, (code, tag: Animate3D) => (tag.#playback = new code.Playback(tag))),
  ];
  /** @internal */
  static override childless = true;
  /** @internal */
  static override actsOnParent = true;

  #playback?: Playback;
  /** Where the playback will begin, while its code is on its way. */
  #startTime = 0;

  /** Seconds since it began, with the delay. Set it to seek. */
  get currentTime(): number {
    return this.#playback?.seconds ?? this.#startTime;
  }
  set currentTime(seconds: number) {
    if (!Number.isFinite(seconds))
      throw new TypeError(`currentTime takes a number of seconds, not ${seconds}.`);
    this.#startTime = seconds;
    this.#playback?.seek(seconds);
  }

  /** @internal */
  get endTime(): number {
    const attrs = this.attributeValues;
    return Math.max(attrs.get(own.delay) + (attrs.get(own.duration) * attrs.get(own.iterations) || 0), 0);
  }

  /** Goes on, or starts again if it has finished. */
  play(): void {
    if (this.currentTime >= this.endTime) this.currentTime = 0;
    this.attributeValues.write(own.paused, false);
  }

  /** Holds it where it is. */
  pause(): void {
    this.attributeValues.write(own.paused, true);
  }
}
