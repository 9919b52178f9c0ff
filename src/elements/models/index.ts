import { define } from '../core/define.js';
import { Model3D } from './model-3d.js';
import { ModelPart } from './model-part.js';

export { Model3D, ModelPart };

define({ 'model-3d': Model3D, 'model-part': ModelPart });
