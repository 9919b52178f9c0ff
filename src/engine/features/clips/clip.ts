import { clamp } from '../../math/math.js';
import type { Entity } from '../../scene/entity.js';

/** Where a property's numbers go, in one copy of a model. */
export interface Binding {
  readonly data: Float64Array;
  readonly at: number;
  /** The entity whose transform `data` holds. */
  readonly entity: Entity | null;
  /** For all else: passes the numbers on, after they have been written. */
  readonly commit: (() => void) | null;
}

/** Something that clips can animate in each `Owner`. */
export interface Property<Owner> {
  /** The same for the same thing, whichever clip animates it. */
  readonly key: string;
  /** The model's material, light or camera that it belongs to. */
  readonly subject?: object;
  /** Its value when no clip does. */
  readonly rest: readonly number[];
  readonly kind: 'numbers' | 'rotation';
  /** Undefined if this owner lacks it. */
  bind(owner: Owner): Binding | undefined;
}

export interface Keyframes {
  /** Seconds, rising. At least one. */
  readonly times: Float32Array;
  /** For each time a value or, if cubic, the tangent in, the value and the tangent out. */
  readonly values: Float32Array;
  readonly interpolation: 'step' | 'linear' | 'cubic';
}

export interface Track<Owner> extends Keyframes {
  readonly property: Property<Owner>;
}

export interface Clip<Owner> {
  readonly name: string;
  readonly duration: number;
  readonly tracks: readonly Track<Owner>[];
}

export type Loop = 'repeat' | 'once' | 'ping-pong';

/** The time within a clip after it has run for `elapsed` seconds, which may be negative. */
export function clipTime(elapsed: number, duration: number, loop: Loop): number {
  if (loop === 'once' || duration === 0) return clamp(elapsed, 0, duration);
  const period = loop === 'repeat' ? duration : 2 * duration;
  const phase = elapsed - Math.floor(elapsed / period) * period;
  return phase > duration ? period - phase : phase;
}
