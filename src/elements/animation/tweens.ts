import type { Easing } from '../../engine/animation/easing.js';
import { doubled } from '../../engine/common/doubled.js';
import { getOrAdd } from '../../engine/common/get-or-add.js';
import { clamp, type Triple } from '../../engine/math/math.js';
import type { Entity } from '../../engine/scene/entity.js';
import type { Scene, Ticker } from '../../engine/scene/scene.js';
import { mixNumbers } from '../attributes/numbers.js';
import { SceneTag } from '../core/scene-tag.js';
import { markWritten } from '../core/write-transform.js';
import { rounded } from './timing.js';

/** The part of an animation that lies ahead of it, up to the next thing that it must see to. */
export interface Stretch {
  readonly from: unknown;
  readonly to: unknown;
  readonly easing: Easing;
  /** Where it is now, from 0 at `from` to 1 at `to`, before the easing. */
  readonly progress: number;
  /** What a second adds to that. */
  readonly rate: number;
  readonly seconds: number;
}

/** A stretch of an entity's position or scale that the scene's `Tweens` are playing. */
export interface Tween {
  readonly entity: Entity;
  /** `POSITION` or `SCALE`. */
  readonly field: number;
  readonly stretch: Stretch;
  /** Asked when `SceneTag.controllersAdded` has risen. */
  mayGoOn(): boolean;
  /** Called when the stretch is over, or may not go on. It must `remove` the tween. */
  expire(): void;
  row: number;
}

// The numbers of a row. The times are the scene's.
const BEGAN = 0;
const ENDS = 1;
const PROGRESS = 2;
const RATE = 3;
/** The eased progress that the entity was last given. */
const SHOWN = 4;
const FIELD = 5;
const FROM = 6;
const TO = 9;
const ROW_SIZE = 12;

/** Seconds. A tween ends this early, so that its animation alone decides on which side of the end a time lies. */
const MARGIN = 1e-6;

const byScene = new WeakMap<Scene, Tweens>();

/**
 * Plays stretches for animations, from one array. Thousands of animations that each tick by themselves
 * spend most of the frame waiting for memory.
 */
export class Tweens implements Ticker {
  readonly #scene: Scene;
  // By row. A row that is left stays empty for a while, for its animation to take up again at the next
  // keyframe. That keeps the entities in the order of their memory, in which they are read fastest.
  readonly #tweens: (Tween | null)[] = [];
  readonly #entities: (Entity | null)[] = [];
  readonly #easings: Easing[] = [];
  #numbers = new Float64Array(ROW_SIZE * 16);
  #count = 0;
  #controllersAdded = SceneTag.controllersAdded;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  static of(scene: Scene): Tweens {
    return getOrAdd(byScene, scene, () => new Tweens(scene));
  }

  /** Its `row` is the one that it would like, and is changed if that is taken. */
  add(tween: Tween): void {
    const { from, to, easing, progress, rate, seconds } = tween.stretch;
    const now = this.#scene.elapsedTime;
    const isGap = this.#tweens[tween.row] === null;
    if (!isGap) tween.row = this.#tweens.length;
    const { row } = tween;
    this.#tweens[row] = tween;
    this.#entities[row] = tween.entity;
    this.#easings[row] = easing;
    if (row * ROW_SIZE === this.#numbers.length) this.#numbers = doubled(this.#numbers);
    const numbers = [now, now + seconds - MARGIN, progress, rate, NaN, tween.field];
    this.#numbers.set(numbers.concat(from as Triple, to as Triple), row * ROW_SIZE);
    if (this.#count++ === 0) this.#scene.addTicker(this);
  }

  /** Returns the seconds for which it has played. */
  remove(tween: Tween): number {
    const seconds = this.secondsOf(tween);
    this.#tweens[tween.row] = this.#entities[tween.row] = null;
    if (--this.#count === 0) this.#scene.removeTicker(this);
    if (this.#count * 4 < this.#tweens.length) this.#closeGaps();
    return seconds;
  }

  secondsOf({ row }: Tween): number {
    return this.#scene.elapsedTime - this.#numbers[row * ROW_SIZE + BEGAN];
  }

  /** How far it is from `from` to `to`, after the easing. */
  shareOf({ row }: Tween): number {
    return this.#share(row, this.#scene.elapsedTime);
  }

  advance(seconds: number): void {
    if (seconds === 0) return;
    const numbers = this.#numbers;
    const now = this.#scene.elapsedTime;
    const checks = this.#controllersAdded !== SceneTag.controllersAdded;
    this.#controllersAdded = SceneTag.controllersAdded;
    const expired: Tween[] = [];
    for (let row = 0; row < this.#tweens.length; row++) {
      const tween = this.#tweens[row];
      if (tween === null) continue;
      const over = now >= numbers[row * ROW_SIZE + ENDS] || (checks && !tween.mayGoOn());
      if (over) expired.push(tween);
      else this.#show(row, now);
    }
    // A `finish` listener of one may have stopped another.
    for (const tween of expired) if (this.#tweens[tween.row] === tween) tween.expire();
  }

  #closeGaps(): void {
    const tweens = this.#tweens.filter((tween) => tween !== null);
    tweens.forEach((tween, row) => {
      this.#numbers.copyWithin(row * ROW_SIZE, tween.row * ROW_SIZE, (tween.row + 1) * ROW_SIZE);
      tween.row = row;
      this.#tweens[row] = tween;
      this.#entities[row] = tween.entity;
      this.#easings[row] = tween.stretch.easing;
    });
    for (const list of [this.#tweens, this.#entities, this.#easings]) list.length = tweens.length;
  }

  #share(row: number, now: number): number {
    const numbers = this.#numbers;
    const at = row * ROW_SIZE;
    const progress = numbers[at + PROGRESS] + (now - numbers[at + BEGAN]) * numbers[at + RATE];
    return this.#easings[row](clamp(rounded(progress), 0, 1));
  }

  #show(row: number, now: number): void {
    const numbers = this.#numbers;
    const at = row * ROW_SIZE;
    const share = this.#share(row, now);
    if (share === numbers[at + SHOWN]) return;
    numbers[at + SHOWN] = share;
    const entity = this.#entities[row]!;
    const field = numbers[at + FIELD] | 0;
    const { data, offset } = entity;
    for (let i = 0; i < 3; i++)
      data[offset + field + i] = mixNumbers(numbers[at + FROM + i], numbers[at + TO + i], share);
    markWritten(entity, field);
  }
}
