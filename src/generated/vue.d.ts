// Written by `npm run generate`. Do not edit.

import './elements.js';
import type { Tags } from './props.js';
import type { HTMLAttributes, PublicProps } from 'vue';

type Handler<Tag extends keyof Tags, Fired> =
  ((event: Fired & { currentTarget: Tags[Tag]['element'] }) => unknown) | undefined;

type Own<Tag extends keyof Tags> = Tags[Tag]['props'] & {
  [Name in keyof Tags[Tag]['events'] as `on${Capitalize<Name & string>}`]?: Handler<
    Tag,
    Tags[Tag]['events'][Name]
  >;
};

type Props<Tag extends keyof Tags, Html> = Omit<Html, keyof Own<Tag>> & Own<Tag>;

type Component<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & {
  $props: Props<Tag, HTMLAttributes & PublicProps>;
};

declare module 'vue' {
  interface GlobalComponents {
    /** Draws the scene that the tags inside it declare. */
    'scene-view': Component<'scene-view'>;
    /** Animates an attribute of its parent, which may be a scene tag, a material tag, controls or the view. The last value holds until this tag is removed or the attribute is written. */
    'animate-3d': Component<'animate-3d'>;
    /** A sound at a place, heard from the active camera. */
    'audio-3d': Component<'audio-3d'>;
    /** Bright light glows, in its own colour. */
    'bloom-effect': Component<'bloom-effect'>;
    /** A box, centred on its position. */
    'box-3d': Component<'box-3d'>;
    /** An upright cylinder with round ends, centred on its position. */
    'capsule-3d': Component<'capsule-3d'>;
    /** A cone that points up. Its position is halfway between its base and its tip. */
    'cone-3d': Component<'cone-3d'>;
    /** An upright cylinder with closed ends, centred on its position. */
    'cylinder-3d': Component<'cylinder-3d'>;
    /** Parallel light from far away, like the sun's. */
    'directional-light': Component<'directional-light'>;
    /** Lets the user move the tag that it stands in, by pointer or with the arrow keys. */
    'drag-controls': Component<'drag-controls'>;
    /** Depth of field: blurs what is nearer or farther than its target. */
    'focus-effect': Component<'focus-effect'>;
    /** Fades things with their distance from the camera. */
    'fog-effect': Component<'fog-effect'>;
    /** A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`. */
    'ground-shadow': Component<'ground-shadow'>;
    /** Moves, turns, scales or hides the tags inside it together. */
    'group-3d': Component<'group-3d'>;
    /** Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable, clickable and styled by the page. */
    'html-3d': Component<'html-3d'>;
    /** A picture or a video that stands facing +Z, in its own proportions and colours. */
    'image-3d': Component<'image-3d'>;
    /** Repeats the shapes, models, text and pictures inside it, once for each of its `positions`. A hit carries `instance`. */
    'instances-3d': Component<'instances-3d'>;
    /** A line of any width through a list of points, with round joins and caps. */
    'line-3d': Component<'line-3d'>;
    /** Triangles, lines or points from lists of numbers, or from a `Mesh`. */
    'mesh-3d': Component<'mesh-3d'>;
    /** A model: glTF 2.0, STL, OBJ, PLY, 3MF or Gaussian splats. Its `name` defaults to the file's, without the ending. Surface attributes override only what is given, on this copy alone. */
    'model-3d': Component<'model-3d'>;
    /** Lays the attributes of `<pbr-material>`, as far as they are given, over one material of the `<model-3d>` around it, on this copy alone. */
    'model-material': Component<'model-material'>;
    /** One node of the `<model-3d>` around it. Modifiers that are given replace the node's own values, surface attributes cover it and all below it, and nested tags attach to it. */
    'model-part': Component<'model-part'>;
    /** Darkens the environment's light, and no other, in creases and where things touch. */
    'occlusion-effect': Component<'occlusion-effect'>;
    /** Lets the user turn, pan and zoom the view's active camera by mouse, touch, wheel and keyboard. */
    'orbit-controls': Component<'orbit-controls'>;
    /** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
    'orthographic-camera': Component<'orthographic-camera'>;
    /** Gives off particles, which stay behind when it moves. The same time on the clock gives the same picture. */
    'particles-3d': Component<'particles-3d'>;
    /** While the view is still, its picture refines to a path-traced one. */
    'path-tracing': Component<'path-tracing'>;
    /** A glTF material, with the factors and maps of its extensions, for any number of tags to share by name. */
    'pbr-material': Component<'pbr-material'>;
    /** A camera in which far things look smaller. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
    'perspective-camera': Component<'perspective-camera'>;
    /** Ties the body of the tag that it stands in to another tag, or to the world. It goes beside the `rigid-body`. */
    'physics-joint': Component<'physics-joint'>;
    /** Settings for all the bodies of a view. They need none. */
    'physics-world': Component<'physics-world'>;
    /** A rectangle that lies flat, facing up. Given `height` in place of `depth` it stands, facing +Z. */
    'plane-3d': Component<'plane-3d'>;
    /** Light from one point in all directions, like a bulb's. */
    'point-light': Component<'point-light'>;
    /** A round dot at each of its `positions`. A hit carries `instance`. */
    'points-3d': Component<'points-3d'>;
    /** Simulates the tag that it stands in, with all that is inside that. */
    'rigid-body': Component<'rigid-body'>;
    /** Your own WGSL function over the whole picture, with its colour and depth. It runs after all other effects. */
    'shader-effect': Component<'shader-effect'>;
    /** A material whose WGSL sets the surface and may move vertices. It is lit and shadowed like the rest. */
    'shader-material': Component<'shader-material'>;
    /** A sphere. An equirectangular picture wraps it, with its middle facing +Z. */
    'sphere-3d': Component<'sphere-3d'>;
    /** A cone of light from one point. */
    'spot-light': Component<'spot-light'>;
    /** Its text content, in the page's fonts. It stands facing +Z: flat and unlit, or as a solid with `depth`. */
    'text-3d': Component<'text-3d'>;
    /** A ring that lies flat, around the Y axis. */
    'torus-3d': Component<'torus-3d'>;
    /** Lets the user walk with the view's active camera: a drag looks around, and WASD, the arrows or a touch stick move. */
    'walk-controls': Component<'walk-controls'>;
    /** A button over the view that shows the scene in AR or VR. Its children are its label. It shows only where it can work. */
    'xr-button': Component<'xr-button'>;
  }
}
