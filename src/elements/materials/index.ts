import { define } from '../core/define.js';
import { PbrMaterial } from './pbr-material.js';

export { PbrMaterial };

define({ 'pbr-material': PbrMaterial });
