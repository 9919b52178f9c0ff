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

type Handler<Tag extends keyof Tags, Fired> =
  ((event: Fired & { currentTarget: Tags[Tag]['element'] }) => unknown) | undefined;

type Own<Tag extends keyof Tags> = Tags[Tag]['props'] & {
  [Name in keyof (Tags[Tag]['events'] & PointerEvents) as `on${Name & string}`]?: Handler<
    Tag,
    (Tags[Tag]['events'] & PointerEvents)[Name]
  >;
};

type Props<Tag extends keyof Tags, Html> = Omit<Html, keyof Own<Tag>> & Own<Tag>;

/** React's own `onLoad` and its like never run for a custom element. */
type Html<Tag extends keyof Tags> = ClassAttributes<Tags[Tag]['element']> &
  Omit<HTMLAttributes<Tags[Tag]['element']>, `on${Capitalize<keyof Tags[Tag]['events'] & string>}`>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      /** Draws the scene that the tags inside it declare. */
      'scene-view': Props<'scene-view', Html<'scene-view'>>;
      /** Animates an attribute of its parent, which may be a scene tag, a material tag, controls or the view. The last value holds until this tag is removed or the attribute is written. */
      'animate-3d': Props<'animate-3d', Html<'animate-3d'>>;
      /** A sound at a place, heard from the active camera. */
      'audio-3d': Props<'audio-3d', Html<'audio-3d'>>;
      /** Bright light glows, in its own colour. */
      'bloom-effect': Props<'bloom-effect', Html<'bloom-effect'>>;
      /** A box, centred on its position. */
      'box-3d': Props<'box-3d', Html<'box-3d'>>;
      /** An upright cylinder with round ends, centred on its position. */
      'capsule-3d': Props<'capsule-3d', Html<'capsule-3d'>>;
      /** A cone that points up. Its position is halfway between its base and its tip. */
      'cone-3d': Props<'cone-3d', Html<'cone-3d'>>;
      /** An upright cylinder with closed ends, centred on its position. */
      'cylinder-3d': Props<'cylinder-3d', Html<'cylinder-3d'>>;
      /** Parallel light from far away, like the sun's. */
      'directional-light': Props<'directional-light', Html<'directional-light'>>;
      /** Lets the user move the tag that it stands in, by pointer or with the arrow keys. */
      'drag-controls': Props<'drag-controls', Html<'drag-controls'>>;
      /** Depth of field: blurs what is nearer or farther than its target. */
      'focus-effect': Props<'focus-effect', Html<'focus-effect'>>;
      /** Fades things with their distance from the camera. */
      'fog-effect': Props<'fog-effect', Html<'fog-effect'>>;
      /** A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`. */
      'ground-shadow': Props<'ground-shadow', Html<'ground-shadow'>>;
      /** Moves, turns, scales or hides the tags inside it together. */
      'group-3d': Props<'group-3d', Html<'group-3d'>>;
      /** Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable, clickable and styled by the page. */
      'html-3d': Props<'html-3d', Html<'html-3d'>>;
      /** A picture or a video that stands facing +Z, in its own proportions and colours. */
      'image-3d': Props<'image-3d', Html<'image-3d'>>;
      /** Repeats the shapes, models, text and pictures inside it, once for each of its `positions`. A hit carries `instance`. */
      'instances-3d': Props<'instances-3d', Html<'instances-3d'>>;
      /** A line of any width through a list of points, with round joins and caps. */
      'line-3d': Props<'line-3d', Html<'line-3d'>>;
      /** Triangles, lines or points from lists of numbers, or from a `Mesh`. */
      'mesh-3d': Props<'mesh-3d', Html<'mesh-3d'>>;
      /** A model: glTF 2.0, STL, OBJ, PLY, 3MF or Gaussian splats. Its `name` defaults to the file's, without the ending. Surface attributes override only what is given, on this copy alone. */
      'model-3d': Props<'model-3d', Html<'model-3d'>>;
      /** Lays the attributes of `<pbr-material>`, as far as they are given, over one material of the `<model-3d>` around it, on this copy alone. */
      'model-material': Props<'model-material', Html<'model-material'>>;
      /** One node of the `<model-3d>` around it. Modifiers that are given replace the node's own values, surface attributes cover it and all below it, and nested tags attach to it. */
      'model-part': Props<'model-part', Html<'model-part'>>;
      /** Darkens the environment's light, and no other, in creases and where things touch. */
      'occlusion-effect': Props<'occlusion-effect', Html<'occlusion-effect'>>;
      /** Lets the user turn, pan and zoom the view's active camera by mouse, touch, wheel and keyboard. */
      'orbit-controls': Props<'orbit-controls', Html<'orbit-controls'>>;
      /** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'orthographic-camera': Props<'orthographic-camera', Html<'orthographic-camera'>>;
      /** Gives off particles, which stay behind when it moves. The same time on the clock gives the same picture. */
      'particles-3d': Props<'particles-3d', Html<'particles-3d'>>;
      /** While the view is still, its picture refines to a path-traced one. */
      'path-tracing': Props<'path-tracing', Html<'path-tracing'>>;
      /** A glTF material, with the factors and maps of its extensions, for any number of tags to share by name. */
      'pbr-material': Props<'pbr-material', Html<'pbr-material'>>;
      /** A camera in which far things look smaller. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'perspective-camera': Props<'perspective-camera', Html<'perspective-camera'>>;
      /** Ties the body of the tag that it stands in to another tag, or to the world. It goes beside the `rigid-body`. */
      'physics-joint': Props<'physics-joint', Html<'physics-joint'>>;
      /** Settings for all the bodies of a view. They need none. */
      'physics-world': Props<'physics-world', Html<'physics-world'>>;
      /** A rectangle that lies flat, facing up. Given `height` in place of `depth` it stands, facing +Z. */
      'plane-3d': Props<'plane-3d', Html<'plane-3d'>>;
      /** Light from one point in all directions, like a bulb's. */
      'point-light': Props<'point-light', Html<'point-light'>>;
      /** A round dot at each of its `positions`. A hit carries `instance`. */
      'points-3d': Props<'points-3d', Html<'points-3d'>>;
      /** Simulates the tag that it stands in, with all that is inside that. */
      'rigid-body': Props<'rigid-body', Html<'rigid-body'>>;
      /** Your own WGSL function over the whole picture, with its colour and depth. It runs after all other effects. */
      'shader-effect': Props<'shader-effect', Html<'shader-effect'>>;
      /** A material whose WGSL sets the surface and may move vertices. It is lit and shadowed like the rest. */
      'shader-material': Props<'shader-material', Html<'shader-material'>>;
      /** A sphere. An equirectangular picture wraps it, with its middle facing +Z. */
      'sphere-3d': Props<'sphere-3d', Html<'sphere-3d'>>;
      /** A cone of light from one point. */
      'spot-light': Props<'spot-light', Html<'spot-light'>>;
      /** Its text content, in the page's fonts. It stands facing +Z: flat and unlit, or as a solid with `depth`. */
      'text-3d': Props<'text-3d', Html<'text-3d'>>;
      /** A ring that lies flat, around the Y axis. */
      'torus-3d': Props<'torus-3d', Html<'torus-3d'>>;
      /** Lets the user walk with the view's active camera: a drag looks around, and WASD, the arrows or a touch stick move. */
      'walk-controls': Props<'walk-controls', Html<'walk-controls'>>;
      /** A button over the view that shows the scene in AR or VR. Its children are its label. It shows only where it can work. */
      'xr-button': Props<'xr-button', Html<'xr-button'>>;
    }
  }
}
