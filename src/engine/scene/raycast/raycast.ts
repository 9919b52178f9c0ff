import type { Entity } from '../entity.js';
import type { Point, PointLike } from '../math.js';
import { SceneError } from '../scene-error.js';
import type { Scene } from '../scene.js';

export interface Hit {
  entity: Entity;
  element: Element | null;
  point: Point;
  normal: Point;
  uv: { x: number; y: number } | null;
  distance: number;
  instance?: number;
}

export const raycast: (scene: Scene, origin: PointLike, direction: PointLike) => Hit | null = () => {
  throw new SceneError('unsupported', 'Ray casts are not built yet.');
};
