import { POSITION, ROTATION, SCALE } from './entity-storage.js';
import type { Entity } from './entity.js';
import { toTriple, type Point, type PointLike } from './math.js';
import { markMoved, markShifted, setAim } from './world-matrix.js';

/** A live view of three of an entity's numbers: writing one schedules a frame. */
export class Vector3 {
  readonly #entity: Entity;
  readonly #data: Float64Array;
  readonly #at: number;
  readonly #isPosition: boolean;

  /** @internal */
  constructor(entity: Entity, field: number) {
    this.#entity = entity;
    this.#data = entity.data;
    this.#at = entity.offset + field;
    this.#isPosition = field === POSITION;
  }

  get x(): number {
    return this.read(0);
  }
  set x(value: number) {
    this.write(0, value);
  }

  get y(): number {
    return this.read(1);
  }
  set y(value: number) {
    this.write(1, value);
  }

  get z(): number {
    return this.read(2);
  }
  set z(value: number) {
    this.write(2, value);
  }

  set(x: number, y: number, z: number): this {
    this.write(0, x);
    this.write(1, y);
    this.write(2, z);
    return this;
  }

  toJSON(): Point {
    return { x: this.x, y: this.y, z: this.z };
  }

  protected read(index: number): number {
    return this.#data[this.#at + index];
  }

  protected write(index: number, value: number): void {
    if (this.#data[this.#at + index] === value) return;
    this.#data[this.#at + index] = value;
    if (this.#isPosition) markShifted(this.#entity);
    else markMoved(this.#entity);
  }
}

/** A live view of an entity's rotation. */
export class Quaternion extends Vector3 {
  readonly #entity: Entity;

  /** @internal */
  constructor(entity: Entity) {
    super(entity, ROTATION);
    this.#entity = entity;
  }

  get w(): number {
    return this.read(3);
  }
  set w(value: number) {
    this.write(3, value);
  }

  override set(x: number, y: number, z: number, w = this.w): this {
    this.write(3, w);
    return super.set(x, y, z);
  }

  override toJSON(): Point & { w: number } {
    return { ...super.toJSON(), w: this.w };
  }

  protected override write(index: number, value: number): void {
    if (this.#entity.aim?.yields) setAim(this.#entity, null);
    super.write(index, value);
  }
}

/** An entity's place relative to its parent. Assigning a part copies the numbers in. */
export class Transform {
  readonly #entity: Entity;
  #position?: Vector3;
  #rotation?: Quaternion;
  #scale?: Vector3;

  /** @internal */
  constructor(entity: Entity) {
    this.#entity = entity;
  }

  get position(): Vector3 {
    return (this.#position ??= new Vector3(this.#entity, POSITION));
  }
  set position(value: PointLike) {
    this.position.set(...toTriple(value));
  }

  get rotation(): Quaternion {
    return (this.#rotation ??= new Quaternion(this.#entity));
  }
  set rotation(value: Readonly<Point & { w: number }> | ArrayLike<number>) {
    this.rotation.set(...toTriple(value), 'w' in value ? value.w : value[3]);
  }

  get scale(): Vector3 {
    return (this.#scale ??= new Vector3(this.#entity, SCALE));
  }
  set scale(value: PointLike | number) {
    if (typeof value === 'number') this.scale.set(value, value, value);
    else this.scale.set(...toTriple(value));
  }
}
