import { LazyModule } from '../../engine/common/lazy-module.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { nonNegative, positive } from '../attributes/numbers.js';
import { flag, url } from '../attributes/words.js';
import { lazyController } from '../core/lazy-code.js';
import { SceneElement } from '../core/scene-element.js';
import type { SoundPlayer } from './sound-player.js';

export const audioAttributes = declareAttributes({
  /** A sound, in any format that the browser can decode. */
  src: attribute(url, null, { scriptable: true }),
  /** Plays once it has loaded, and the browser lets it. */
  autoplay: attribute(flag, 'false'),
  /** Starts again at its end, without a gap. */
  loop: attribute(flag, 'false'),
  /** A factor on the file's own level. */
  volume: attribute(nonNegative, '1'),
  /** Metres within which it has its full `volume`. At twice that, it has half. */
  distance: attribute(positive, '1'),
});

const playerModule = new LazyModule(() => import('./sound-player.js'));

/**
 * A sound at a place, heard from the active camera.
 *
 * @tag audio-3d
 * @unexported
 * @fires load - The file of `src` has loaded.
 * @fires error - It could not be loaded; `event.error` is a `SceneError`.
 * @fires ended - It has played to its end, and does not loop.
 */
export class Audio3D extends SceneElement {
  /** @internal */
  static override attributeTable = audioAttributes;
  /** @internal */
  static override tagControllers = [
    lazyController(playerModule, (code, tag: Audio3D) => (tag.#player = new code.SoundPlayer(tag))),
  ];

  /** @internal Whether script wants it to play. Undefined leaves that to `autoplay`. */
  playing?: boolean;
  /** @internal Where it stands while it does not sound. */
  seconds = 0;
  #player?: SoundPlayer;

  /** Seconds into the sound. Set it to seek. */
  get currentTime(): number {
    return this.#player?.time ?? this.seconds;
  }
  set currentTime(seconds: number) {
    const time = Math.max(+seconds || 0, 0);
    if (this.#player) this.#player.seek(time);
    else this.seconds = time;
  }

  /** Goes on, or starts again if it has ended. Before the user's first gesture, it waits for that. */
  play(): void {
    this.playing = true;
    this.#player?.update();
  }

  /** Holds it where it is. */
  pause(): void {
    this.playing = false;
    this.#player?.update();
  }
}
