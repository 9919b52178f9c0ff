import type { Hit } from '../../engine/scene/raycast/raycast.js';
import { SceneError } from '../../engine/scene/scene-error.js';
import type { Stage } from '../view/stage.js';

export function connectInteraction(_stage: Stage, _signal: AbortSignal): void {}

export function pickAt(_stage: Stage, _clientX: number, _clientY: number): Hit | null {
  throw new SceneError('unsupported', 'Picking is not built yet.');
}
