import { lazyCode } from './lazy-code.js';

export const withAnimation = lazyCode(() => import('./runtime.js'));
