import { shaderEffectsFeature } from '../../engine/features/shader-effects/feature.js';
import { SHADER_EFFECT } from '../../engine/features/shader-effects/shader-effect.js';
import { preloads } from '../core/lazy-code.js';
import { SceneElement } from '../core/scene-element.js';
import { liveUniforms, readsShader, shaderAttributes } from '../custom-shaders/shader-attributes.js';
import type { Uniforms } from '../custom-shaders/uniforms.js';

/**
 * Your own WGSL function over the whole picture, with its colour and depth. It runs after all other effects.
 *
 * @tag shader-effect
 * @unexported
 * @fires load - The file in `src` has loaded.
 * @fires error - The file has failed, or the WGSL has a mistake.
 */
export class ShaderEffect extends SceneElement {
  /** @internal */
  static override attributeTable = { ...shaderAttributes };
  /** @internal */
  static override tagControllers = [
    readsShader((tag: ShaderEffect, shader) => tag.entity.setComponent(SHADER_EFFECT, shader)),
    preloads(shaderEffectsFeature),
  ];
  /** @internal */
  static override childless = true;

  /** Writing a member, as in `uniforms.speed = 2`, takes effect too. */
  get uniforms(): Uniforms {
    return liveUniforms(this.attributeValues);
  }
  set uniforms(value: Uniforms | string | null | undefined) {
    this.attributeValues.write(shaderAttributes.uniforms, value);
  }
}
