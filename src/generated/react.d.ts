// Written by `npm run generate`. Do not edit.

import './elements.js';
import type { Tags } from './props.js';
import type { ClassAttributes, HTMLAttributes } from 'react';

type PointerEvents = Pick<
  HTMLElementEventMap,
  Extract<
    keyof HTMLElementEventMap,
    `${string}click` | `pointer${string}` | `mouse${string}` | 'contextmenu' | 'wheel'
  >
>;

type ReactAttributes<Element> = HTMLAttributes<Element> & ClassAttributes<Element>;

type Own<Tag extends keyof Tags> = Tags[Tag]['props'] & {
  [Name in keyof (Tags[Tag]['events'] & PointerEvents) as `on${Name & string}`]?: Handler<
    Tag,
    (Tags[Tag]['events'] & PointerEvents)[Name]
  >;
};

type Props<Tag extends keyof Tags> = Omit<
  ReactAttributes<Tags[Tag]['element']>,
  keyof Own<Tag> | `on${Capitalize<keyof Tags[Tag]['events'] & string>}`
> &
  Own<Tag>;

type Handler<Tag extends keyof Tags, Fired> =
  ((event: Fired & { currentTarget: Tags[Tag]['element'] }) => unknown) | undefined;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      /** Draws the scene that the tags inside it declare. */
      'scene-view': Props<'scene-view'>;
      /** A box, centred on its position. */
      'box-3d': Props<'box-3d'>;
      /** An upright cylinder with round ends, centred on its position. */
      'capsule-3d': Props<'capsule-3d'>;
      /** A cone that points up. Its position is halfway between its base and its tip. */
      'cone-3d': Props<'cone-3d'>;
      /** An upright cylinder with closed ends, centred on its position. */
      'cylinder-3d': Props<'cylinder-3d'>;
      /** Parallel light from far away, like the sun's. */
      'directional-light': Props<'directional-light'>;
      /** A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`. */
      'ground-shadow': Props<'ground-shadow'>;
      /** Moves, turns, scales or hides the tags inside it together. */
      'group-3d': Props<'group-3d'>;
      /** Repeats the shapes and models inside it, once for each of its `positions`. A hit carries `instance`. */
      'instances-3d': Props<'instances-3d'>;
      /** Triangles, lines or points from lists of numbers, or from a `Mesh`. */
      'mesh-3d': Props<'mesh-3d'>;
      /** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'orthographic-camera': Props<'orthographic-camera'>;
      /** A camera in which far things look smaller. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'perspective-camera': Props<'perspective-camera'>;
      /** A rectangle that lies flat, facing up. Given `height` in place of `depth` it stands, facing +Z. */
      'plane-3d': Props<'plane-3d'>;
      /** Light from one point in all directions, like a bulb's. */
      'point-light': Props<'point-light'>;
      /** A sphere. An equirectangular picture wraps it, with its middle facing +Z. */
      'sphere-3d': Props<'sphere-3d'>;
      /** A cone of light from one point. */
      'spot-light': Props<'spot-light'>;
      /** A ring that lies flat, around the Y axis. */
      'torus-3d': Props<'torus-3d'>;
    }
  }
}
