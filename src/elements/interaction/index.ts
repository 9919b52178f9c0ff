import { define } from '../core/define.js';
import { Html3D } from './html-3d.js';
import { OrbitControls } from './orbit-controls.js';

export type { SceneMouseEvent } from './hover.js';
export { Html3D, OrbitControls };

define({ 'html-3d': Html3D, 'orbit-controls': OrbitControls });
