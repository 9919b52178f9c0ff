import { define } from '../core/define.js';
import { Animate3D } from './animate-3d.js';

export { Animate3D };

define({ 'animate-3d': Animate3D });
