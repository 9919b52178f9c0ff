import type { Entity } from '../../../scene/entity.js';
import type { Scene } from '../../../scene/scene.js';
import { DEFORMATION } from '../../deformation/deformation.js';
import type { Animated } from './clip-targets.js';

/** Which entities go into the file. Hidden ones are left out, since most readers would show them. */
export class Selection {
  /** Those that show now, or that a clip may reveal. */
  readonly shown = new Set<Entity>();
  /** The joints of their skins, and all above those. They are needed as nodes even if they are hidden. */
  readonly skeleton = new Set<Entity>();

  constructor(scene: Scene, animated: Animated) {
    scene.forEachDescendant((entity) => {
      const { parent, visible } = entity;
      if ((parent && !this.shown.has(parent)) || !(visible || animated.blinking.has(entity))) return;
      this.shown.add(entity);
      for (const joint of entity.getComponent(DEFORMATION)?.skin?.joints ?? [])
        for (let next: Entity | null = joint; next && !this.skeleton.has(next); next = next.parent)
          this.skeleton.add(next);
    });
  }

  has(entity: Entity): boolean {
    return this.shown.has(entity) || this.skeleton.has(entity);
  }

  /** All that goes into the file from below the entity, parents first. */
  below(entity: Entity): Entity[] {
    const found: Entity[] = [];
    entity.forEachDescendant((each) => this.has(each) && found.push(each));
    return found;
  }
}
