import type { Scene, Ticker } from '../scene/scene.js';
import { clipTime, type Clip, type Loop, type Property } from './clip.js';
import { BoundClip, Slot } from './pose.js';

/** Clips that were started together. */
interface Layer<Owner> {
  readonly clips: readonly BoundClip<Owner>[];
  /** Of the longest. */
  readonly duration: number;
  /** Not wrapped, since each clip loops at its own length. */
  elapsed: number;
  loop: Loop;
  speed: number;
  /** How far it has faded in over the layers before it, from 0 to 1. */
  fraction: number;
  readonly fadeSeconds: number;
}

export interface Playback {
  speed: number;
  loop: Loop;
}

/** Plays clips on one owner, by a scene's clock. It asks for frames only while something moves. */
export class ClipPlayer<Owner> implements Ticker {
  readonly #owner: Owner;
  readonly #onFinish: () => void;
  readonly #slots = new Map<string, Slot | undefined>();
  /** The last is current, and those before it are fading out. */
  readonly #layers: Layer<Owner>[] = [newLayer([], { speed: 1, loop: 'repeat' }, 0)];
  /** Those that the layers write. */
  #active: Slot[] = [];
  #held: ReadonlySet<string> = new Set();
  #scene: Scene | null = null;
  /** The current layer has neither advanced nor been given a time. */
  #fresh = true;
  /** It was given a time, and has not advanced since. */
  #sought = false;
  #finished = false;

  constructor(owner: Owner, onFinish: () => void) {
    this.#owner = owner;
    this.#onFinish = onFinish;
  }

  get #current(): Layer<Owner> {
    return this.#layers[this.#layers.length - 1];
  }

  /** Seconds into the current clip, or into the longest if there are several. */
  get currentTime(): number {
    return this.#timeIn(this.#current, this.#current.duration);
  }
  set currentTime(seconds: number) {
    const layer = this.#current;
    layer.elapsed = layer.loop === 'once' ? clipTime(seconds, layer.duration, 'once') : seconds;
    this.#fresh = this.#finished = false;
    this.#sought = true;
    this.#refresh();
  }

  /** Null stops the clock for this player. */
  follow(scene: Scene | null): void {
    this.#scene?.removeTicker(this);
    this.#scene = scene;
    this.#schedule();
  }

  /** Starts these clips in place of the current ones. None goes back to the pose at rest. */
  play(clips: readonly Clip<Owner>[], playback: Playback, fadeSeconds: number): void {
    // A layer that has not begun to show need not fade out.
    if (this.#current.fraction === 0) this.#layers.pop();
    const bound = clips.map((clip) => new BoundClip(clip, (property) => this.#slotFor(property)));
    this.#layers.push(newLayer(bound, playback, fadeSeconds));
    this.#fresh = true;
    this.#sought = this.#finished = false;
    this.#dropCoveredLayers();
    this.#rewindIfFresh();
    this.#refresh();
  }

  /** Goes on from the present time. */
  adjust({ speed, loop }: Playback): void {
    const layer = this.#current;
    if (speed === layer.speed && loop === layer.loop) return;
    if (loop !== layer.loop) layer.elapsed = this.currentTime;
    Object.assign(layer, { speed, loop });
    if (speed !== 0 && !isAtEnd(layer)) this.#finished = false;
    this.#rewindIfFresh();
    this.#refresh();
  }

  /** Leaves the properties with these keys alone, and writes the others again. */
  hold(keys: ReadonlySet<string>): void {
    this.#held = keys;
    for (const slot of this.#slots.values()) if (slot) slot.held = keys.has(slot.key);
    this.#pose();
  }

  advance(seconds: number): void {
    if (seconds === 0) return;
    const layers = this.#layers;
    const current = this.#current;
    for (let i = 0; i < layers.length; i++) {
      const layer = layers[i];
      layer.elapsed += seconds * layer.speed;
      if (layer.loop === 'once') layer.elapsed = clipTime(layer.elapsed, layer.duration, 'once');
      if (layer.fraction < 1) layer.fraction = Math.min(layer.fraction + seconds / layer.fadeSeconds, 1);
    }
    if (current.speed !== 0) this.#fresh = this.#sought = false;
    const fading = layers.length > 1;
    if (fading && layers.findLastIndex(isFadedIn) > 0) this.#dropCoveredLayers();
    this.#pose();
    const finishes = !this.#finished && isAtEnd(current);
    this.#finished ||= finishes;
    if (fading || finishes) this.#schedule();
    if (finishes) this.#onFinish();
  }

  /** A clip that plays once, backwards, starts from its end. */
  #rewindIfFresh(): void {
    const layer = this.#current;
    if (this.#fresh) layer.elapsed = layer.loop === 'once' && layer.speed < 0 ? layer.duration : 0;
  }

  #timeIn(layer: Layer<Owner>, duration: number): number {
    // Asking for the very end shows the end, though playing through it wraps to the start.
    const atEnd =
      this.#sought && layer === this.#current && layer.elapsed > 0 && Math.fround(layer.elapsed) === duration;
    return atEnd ? duration : clipTime(layer.elapsed, duration, layer.loop);
  }

  #slotFor(property: Property<Owner>): Slot | undefined {
    if (!this.#slots.has(property.key)) {
      const binding = property.bind(this.#owner);
      const slot = binding && new Slot(property, binding);
      if (slot) slot.held = this.#held.has(slot.key);
      this.#slots.set(property.key, slot);
    }
    return this.#slots.get(property.key);
  }

  /** Also puts what only those layers wrote back at rest. */
  #dropCoveredLayers(): void {
    this.#layers.splice(0, this.#layers.findLastIndex(isFadedIn));
    const active = new Set(this.#layers.flatMap((layer) => layer.clips.flatMap((clip) => clip.slots)));
    for (const slot of this.#active) {
      if (active.has(slot)) continue;
      slot.reset();
      slot.publish();
    }
    this.#active = [...active];
  }

  #refresh(): void {
    this.#pose();
    this.#schedule();
  }

  #pose(): void {
    const layers = this.#layers;
    const slots = this.#active;
    for (let i = 0; i < layers.length; i++) {
      const layer = layers[i];
      for (let s = 0; layers.length > 1 && s < slots.length; s++) {
        slots[s].save();
        slots[s].reset();
      }
      for (let c = 0; c < layer.clips.length; c++)
        layer.clips[c].write(this.#timeIn(layer, layer.clips[c].duration));
      for (let s = 0; i > 0 && s < slots.length; s++) slots[s].blend(layer);
    }
    for (let s = 0; s < slots.length; s++) slots[s].publish();
  }

  #schedule(): void {
    const { clips, speed, duration, loop } = this.#current;
    const runs = clips.length > 0 && speed !== 0 && !this.#finished && (duration > 0 || loop === 'once');
    if (runs || this.#layers.length > 1) this.#scene?.addTicker(this);
    else this.#scene?.removeTicker(this);
  }
}

function newLayer<Owner>(
  clips: BoundClip<Owner>[],
  { speed, loop }: Playback,
  fadeSeconds: number,
): Layer<Owner> {
  const duration = clips.reduce((longest, clip) => Math.max(longest, clip.duration), 0);
  return { clips, duration, elapsed: 0, loop, speed, fraction: fadeSeconds > 0 ? 0 : 1, fadeSeconds };
}

function isFadedIn(layer: { fraction: number }): boolean {
  return layer.fraction >= 1;
}

/** Key times have 32 bits, and steps add up with rounding, so the end is met within a microsecond. */
const END_TOLERANCE = 1e-6;

function isAtEnd<Owner>({ clips, loop, speed, elapsed, duration }: Layer<Owner>): boolean {
  if (loop !== 'once' || clips.length === 0 || speed === 0) return false;
  return (speed > 0 ? duration - elapsed : elapsed) <= END_TOLERANCE * Math.max(duration, 1);
}
