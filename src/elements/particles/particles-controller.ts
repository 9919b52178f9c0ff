import { getOrAdd } from '../../engine/common/get-or-add.js';
import { SceneError, warn } from '../../engine/common/scene-error.js';
import { Emitter, MAX_PARTICLES, type Emission } from '../../engine/features/particles/emitter.js';
import { PARTICLES, type Particles } from '../../engine/features/particles/particles.js';
import { WHITE } from '../../engine/math/color.js';
import { RADIANS_PER_DEGREE } from '../../engine/math/math.js';
import type { Scene, Ticker } from '../../engine/scene/scene.js';
import type { TextureImage } from '../../engine/scene/texture.js';
import type { Attribute } from '../attributes/attribute.js';
import { modifiers } from '../core/modifiers.js';
import type { SceneElement } from '../core/scene-element.js';
import { ComponentController } from '../marks/component-controller.js';
import type { TagTextures, TextureUser } from '../textures/tag-textures.js';
import { queueUpdate } from '../view/tag-tree.js';
import { viewAttributes } from '../view/view-attributes.js';
import { perView, type ViewContext } from '../view/view-context.js';
import { particlesAttributes as own } from './particles-3d.js';
import { readColorStops, readSizeStops } from './stops.js';

const FADING_AMBER = [
  [1, 0.55, 0.1, 1],
  [1, 0.35, 0.03, 1],
  [1, 0.15, 0.01, 0],
];
/** Without `sizes`, so many particles in a row are as long as the way that one goes. */
const SIZES_TO_REACH = 30;
const EMISSION: readonly Attribute[] = [
  own.rate,
  own.lifetime,
  own.velocity,
  own.spread,
  own.gravity,
  own.radius,
];

const controllers = new WeakMap<SceneElement, ParticlesController>();
/** An emitter's place here is its seed, so that two alike in one view do not look alike. */
const seedsOf = perView((): (ParticlesController | undefined)[] => []);

export function controllerOf(tag: SceneElement): ParticlesController {
  return getOrAdd(controllers, tag, () => new ParticlesController(tag));
}

class ParticlesController extends ComponentController<Particles> implements TextureUser {
  /** Only in a view, since it counts by that view's clock. */
  #emitter?: Emitter;
  #emission?: Emission;
  /** The clock's time when the emission was last changed. */
  #changedAt = 0;
  #advancedTo = 0;
  #image?: TextureImage;
  /** Those that wait for the edits of this task, or for a view. */
  #bursts: number[] = [];
  /** It only keeps frames coming. Births are recorded later in the frame, when the tag has its place. */
  readonly #ticker: Ticker = { advance() {} };
  #ticks = false;

  constructor(tag: SceneElement) {
    super(tag, PARTICLES);
  }

  burst(count: number): void {
    if (!(count >= 0 && count <= MAX_PARTICLES))
      return warn(`<${this.tag.localName}> burst() takes a count from 0 to ${MAX_PARTICLES}, not ${count}.`);
    this.#bursts.push(Math.round(count));
    // In a view, it is born where the tag is at the call, which may move on to burst elsewhere.
    if (this.#emitter) this.#releaseBursts();
  }

  override enteredView(context: ViewContext): void {
    context.phases.update.add(this.#advance);
    super.enteredView(context);
  }

  leftView(context: ViewContext): void {
    const seeds = seedsOf(context);
    if (this.#emitter) seeds[seeds.indexOf(this)] = undefined;
    context.phases.update.delete(this.#advance);
    this.#wantFrames(context.scene, false);
    this.#emitter = undefined;
    this.tag.entity.setComponent(PARTICLES, null);
  }

  override attributeChanged(attribute: Attribute): void {
    if (EMISSION.includes(attribute)) {
      this.#emission = undefined;
      this.#changedAt = this.tag.viewContext?.scene.elapsedTime ?? 0;
    }
    super.attributeChanged(attribute);
  }

  override attributeWritten(attribute: Attribute): void {
    super.attributeWritten(attribute);
    // No time passes between a write to a paused view and its next step, whether or not a frame comes between.
    const isPaused = this.tag.viewContext!.view.attributeValues.get(viewAttributes.paused);
    if (isPaused && attribute.table === modifiers) this.#emitter?.jump();
  }

  texturesChanged(_attribute: Attribute, textures: TagTextures): void {
    this.#image = textures.textureOf(own.texture)?.image;
    queueUpdate(this.update);
  }

  protected build(): Particles {
    const attrs = this.tag.attributeValues;
    const context = this.tag.viewContext!;
    const emission = this.#currentEmission();
    const { rate, lifetime, velocity, gravity, radius } = emission;
    if (rate * lifetime > MAX_PARTICLES) {
      const problem = `"rate" and "lifetime" make ${Math.round(rate * lifetime)} particles`;
      throw new SceneError('limit', `${problem}, and one tag holds ${MAX_PARTICLES}.`);
    }
    const tint = attrs.get(own.color);
    const { color, lit } = this.paint(tint ?? WHITE);
    const isPlain = !tint && !attrs.get(own.texture);
    const colors = readColorStops(attrs.get(own.colors), isPlain ? FADING_AMBER : WHITE, color);
    const reach = (Math.hypot(...velocity) + (Math.hypot(...gravity) * lifetime) / 2) * lifetime + 2 * radius;
    const lengths = attrs.get(own.sizes);
    const sizes = readSizeStops(lengths?.numbers, (reach || 1) / SIZES_TO_REACH);

    const emitter = (this.#emitter ??= this.#start(context, emission));
    this.#releaseBursts();
    const additive = attrs.get(own.additive);
    return {
      emitter,
      emission,
      sizes,
      sizesInPixels: lengths?.inPixels ?? false,
      colors,
      image: this.#image,
      additive,
      lit,
    };
  }

  #start(context: ViewContext, emission: Emission): Emitter {
    const seeds = seedsOf(context);
    const seed = seeds.includes(undefined) ? seeds.indexOf(undefined) : seeds.length;
    seeds[seed] = this;
    this.#advancedTo = context.scene.elapsedTime;
    return new Emitter(this.tag.entity, emission, this.#advancedTo, seed);
  }

  #currentEmission(): Emission {
    const attrs = this.tag.attributeValues;
    return (this.#emission ??= {
      rate: attrs.get(own.rate),
      lifetime: attrs.get(own.lifetime),
      velocity: attrs.get(own.velocity),
      spread: Math.min(Math.abs(attrs.get(own.spread)), 180) * RADIANS_PER_DEGREE,
      gravity: attrs.get(own.gravity),
      radius: attrs.get(own.radius),
    });
  }

  #releaseBursts(): void {
    const context = this.tag.viewContext!;
    for (const count of this.#bursts.splice(0))
      this.#emitter!.burst(count, this.#currentEmission(), context.scene.elapsedTime);
    context.requestFrame();
  }

  readonly #advance = (): void => {
    const emitter = this.#emitter;
    if (!emitter) return;
    const { scene } = this.tag.viewContext!;
    const emission = this.#currentEmission();
    // What was written before this frame holds for all of its time, and what was animated in it changes across that.
    if (this.#changedAt <= this.#advancedTo) emitter.change(emission);
    emitter.advance((this.#advancedTo = scene.elapsedTime), emission);
    const { entity } = this.tag;
    this.#wantFrames(scene, !emitter.isIdle && entity.shown && entity.getComponent(PARTICLES) !== null);
  };

  #wantFrames(scene: Scene, wanted: boolean): void {
    if (wanted === this.#ticks) return;
    this.#ticks = wanted;
    if (wanted) scene.addTicker(this.#ticker);
    else scene.removeTicker(this.#ticker);
  }
}
