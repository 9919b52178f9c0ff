import type { Color } from '../../math/color.js';
import type { Length } from '../../math/length.js';
import type { ComponentKind } from '../../scene/component.js';
import { outlineFeature } from './feature.js';

export interface Outline {
  width: Length;
  color: Color;
}

export const OUTLINE: ComponentKind<Outline> = { feature: outlineFeature, unexported: 'outlines' };
