// Written by `npm run generate`. Do not edit.

import './elements.js';
import type { Tags } from './props.js';

/** Solid lower-cases a bare name, so a camelCase one works only after `prop:`. */
type Bindings<All> = {
  [Name in keyof All & string as Name extends Lowercase<Name> ? Name : never]?: All[Name];
} & {
  [Name in keyof All & string as Name extends `${string}-${string}` ? never : `prop:${Name}`]?: All[Name];
};

type Handler<Tag extends keyof Tags, Fired> =
  ((event: Fired & { currentTarget: Tags[Tag]['element'] }) => unknown) | undefined;

type Own<Tag extends keyof Tags> = Bindings<Tags[Tag]['props']> & {
  [Name in keyof Tags[Tag]['events'] as `on${Capitalize<Name & string>}`]?: Handler<
    Tag,
    Tags[Tag]['events'][Name]
  >;
};

type Props<Tag extends keyof Tags, Html> = Omit<Html, keyof Own<Tag>> & Own<Tag>;

// Solid 1

declare module 'solid-js/jsx-runtime' {
  namespace JSX {
    // eslint-disable-next-line -- Merges with Solid's own, and stands in where that version is not installed.
    interface HTMLAttributes<T> {}
    interface IntrinsicElements {
      /** Draws the scene that the tags inside it declare. */
      'scene-view': Props<'scene-view', HTMLAttributes<Tags['scene-view']['element']>>;
      /** Animates an attribute of its parent, which may be a scene tag, a material tag, controls or the view. The last value holds until this tag is removed or the attribute is written. */
      'animate-3d': Props<'animate-3d', HTMLAttributes<Tags['animate-3d']['element']>>;
      /** A sound at a place, heard from the active camera. */
      'audio-3d': Props<'audio-3d', HTMLAttributes<Tags['audio-3d']['element']>>;
      /** Bright light glows, in its own colour. */
      'bloom-effect': Props<'bloom-effect', HTMLAttributes<Tags['bloom-effect']['element']>>;
      /** A box, centred on its position. */
      'box-3d': Props<'box-3d', HTMLAttributes<Tags['box-3d']['element']>>;
      /** An upright cylinder with round ends, centred on its position. */
      'capsule-3d': Props<'capsule-3d', HTMLAttributes<Tags['capsule-3d']['element']>>;
      /** A cone that points up. Its position is halfway between its base and its tip. */
      'cone-3d': Props<'cone-3d', HTMLAttributes<Tags['cone-3d']['element']>>;
      /** An upright cylinder with closed ends, centred on its position. */
      'cylinder-3d': Props<'cylinder-3d', HTMLAttributes<Tags['cylinder-3d']['element']>>;
      /** Parallel light from far away, like the sun's. */
      'directional-light': Props<'directional-light', HTMLAttributes<Tags['directional-light']['element']>>;
      /** Lets the user move the tag that it stands in, by pointer or with the arrow keys. */
      'drag-controls': Props<'drag-controls', HTMLAttributes<Tags['drag-controls']['element']>>;
      /** Depth of field: blurs what is nearer or farther than its target. */
      'focus-effect': Props<'focus-effect', HTMLAttributes<Tags['focus-effect']['element']>>;
      /** Fades things with their distance from the camera. */
      'fog-effect': Props<'fog-effect', HTMLAttributes<Tags['fog-effect']['element']>>;
      /** A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`. */
      'ground-shadow': Props<'ground-shadow', HTMLAttributes<Tags['ground-shadow']['element']>>;
      /** Moves, turns, scales or hides the tags inside it together. */
      'group-3d': Props<'group-3d', HTMLAttributes<Tags['group-3d']['element']>>;
      /** Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable, clickable and styled by the page. */
      'html-3d': Props<'html-3d', HTMLAttributes<Tags['html-3d']['element']>>;
      /** A picture or a video that stands facing +Z, in its own proportions and colours. */
      'image-3d': Props<'image-3d', HTMLAttributes<Tags['image-3d']['element']>>;
      /** Repeats the shapes, models, text and pictures inside it, once for each of its `positions`. A hit carries `instance`. */
      'instances-3d': Props<'instances-3d', HTMLAttributes<Tags['instances-3d']['element']>>;
      /** A line of any width through a list of points, with round joins and caps. */
      'line-3d': Props<'line-3d', HTMLAttributes<Tags['line-3d']['element']>>;
      /** Triangles, lines or points from lists of numbers, or from a `Mesh`. */
      'mesh-3d': Props<'mesh-3d', HTMLAttributes<Tags['mesh-3d']['element']>>;
      /** A model: glTF 2.0, STL, OBJ, PLY, 3MF or Gaussian splats. Its `name` defaults to the file's, without the ending. Surface attributes override only what is given, on this copy alone. */
      'model-3d': Props<'model-3d', HTMLAttributes<Tags['model-3d']['element']>>;
      /** Lays the attributes of `<pbr-material>`, as far as they are given, over one material of the `<model-3d>` around it, on this copy alone. */
      'model-material': Props<'model-material', HTMLAttributes<Tags['model-material']['element']>>;
      /** One node of the `<model-3d>` around it. Modifiers that are given replace the node's own values, surface attributes cover it and all below it, and nested tags attach to it. */
      'model-part': Props<'model-part', HTMLAttributes<Tags['model-part']['element']>>;
      /** Darkens the environment's light, and no other, in creases and where things touch. */
      'occlusion-effect': Props<'occlusion-effect', HTMLAttributes<Tags['occlusion-effect']['element']>>;
      /** Lets the user turn, pan and zoom the view's active camera by mouse, touch, wheel and keyboard. */
      'orbit-controls': Props<'orbit-controls', HTMLAttributes<Tags['orbit-controls']['element']>>;
      /** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'orthographic-camera': Props<
        'orthographic-camera',
        HTMLAttributes<Tags['orthographic-camera']['element']>
      >;
      /** Gives off particles, which stay behind when it moves. The same time on the clock gives the same picture. */
      'particles-3d': Props<'particles-3d', HTMLAttributes<Tags['particles-3d']['element']>>;
      /** While the view is still, its picture refines to a path-traced one. */
      'path-tracing': Props<'path-tracing', HTMLAttributes<Tags['path-tracing']['element']>>;
      /** A glTF material, with the factors and maps of its extensions, for any number of tags to share by name. */
      'pbr-material': Props<'pbr-material', HTMLAttributes<Tags['pbr-material']['element']>>;
      /** A camera in which far things look smaller. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'perspective-camera': Props<
        'perspective-camera',
        HTMLAttributes<Tags['perspective-camera']['element']>
      >;
      /** Ties the body of the tag that it stands in to another tag, or to the world. It goes beside the `rigid-body`. */
      'physics-joint': Props<'physics-joint', HTMLAttributes<Tags['physics-joint']['element']>>;
      /** Settings for all the bodies of a view. They need none. */
      'physics-world': Props<'physics-world', HTMLAttributes<Tags['physics-world']['element']>>;
      /** A rectangle that lies flat, facing up. Given `height` in place of `depth` it stands, facing +Z. */
      'plane-3d': Props<'plane-3d', HTMLAttributes<Tags['plane-3d']['element']>>;
      /** Light from one point in all directions, like a bulb's. */
      'point-light': Props<'point-light', HTMLAttributes<Tags['point-light']['element']>>;
      /** A round dot at each of its `positions`. A hit carries `instance`. */
      'points-3d': Props<'points-3d', HTMLAttributes<Tags['points-3d']['element']>>;
      /** Simulates the tag that it stands in, with all that is inside that. */
      'rigid-body': Props<'rigid-body', HTMLAttributes<Tags['rigid-body']['element']>>;
      /** Your own WGSL function over the whole picture, with its colour and depth. It runs after all other effects. */
      'shader-effect': Props<'shader-effect', HTMLAttributes<Tags['shader-effect']['element']>>;
      /** A material whose WGSL sets the surface and may move vertices. It is lit and shadowed like the rest. */
      'shader-material': Props<'shader-material', HTMLAttributes<Tags['shader-material']['element']>>;
      /** A sphere. An equirectangular picture wraps it, with its middle facing +Z. */
      'sphere-3d': Props<'sphere-3d', HTMLAttributes<Tags['sphere-3d']['element']>>;
      /** A cone of light from one point. */
      'spot-light': Props<'spot-light', HTMLAttributes<Tags['spot-light']['element']>>;
      /** Its text content, in the page's fonts. It stands facing +Z: flat and unlit, or as a solid with `depth`. */
      'text-3d': Props<'text-3d', HTMLAttributes<Tags['text-3d']['element']>>;
      /** A ring that lies flat, around the Y axis. */
      'torus-3d': Props<'torus-3d', HTMLAttributes<Tags['torus-3d']['element']>>;
      /** Lets the user walk with the view's active camera: a drag looks around, and WASD, the arrows or a touch stick move. */
      'walk-controls': Props<'walk-controls', HTMLAttributes<Tags['walk-controls']['element']>>;
      /** A button over the view that shows the scene in AR or VR. Its children are its label. It shows only where it can work. */
      'xr-button': Props<'xr-button', HTMLAttributes<Tags['xr-button']['element']>>;
    }
  }
}

// Solid 2

declare module '@solidjs/web/jsx-runtime' {
  namespace JSX {
    // eslint-disable-next-line -- Merges with Solid's own, and stands in where that version is not installed.
    interface HTMLAttributes<T> {}
    interface IntrinsicElements {
      /** Draws the scene that the tags inside it declare. */
      'scene-view': Props<'scene-view', HTMLAttributes<Tags['scene-view']['element']>>;
      /** Animates an attribute of its parent, which may be a scene tag, a material tag, controls or the view. The last value holds until this tag is removed or the attribute is written. */
      'animate-3d': Props<'animate-3d', HTMLAttributes<Tags['animate-3d']['element']>>;
      /** A sound at a place, heard from the active camera. */
      'audio-3d': Props<'audio-3d', HTMLAttributes<Tags['audio-3d']['element']>>;
      /** Bright light glows, in its own colour. */
      'bloom-effect': Props<'bloom-effect', HTMLAttributes<Tags['bloom-effect']['element']>>;
      /** A box, centred on its position. */
      'box-3d': Props<'box-3d', HTMLAttributes<Tags['box-3d']['element']>>;
      /** An upright cylinder with round ends, centred on its position. */
      'capsule-3d': Props<'capsule-3d', HTMLAttributes<Tags['capsule-3d']['element']>>;
      /** A cone that points up. Its position is halfway between its base and its tip. */
      'cone-3d': Props<'cone-3d', HTMLAttributes<Tags['cone-3d']['element']>>;
      /** An upright cylinder with closed ends, centred on its position. */
      'cylinder-3d': Props<'cylinder-3d', HTMLAttributes<Tags['cylinder-3d']['element']>>;
      /** Parallel light from far away, like the sun's. */
      'directional-light': Props<'directional-light', HTMLAttributes<Tags['directional-light']['element']>>;
      /** Lets the user move the tag that it stands in, by pointer or with the arrow keys. */
      'drag-controls': Props<'drag-controls', HTMLAttributes<Tags['drag-controls']['element']>>;
      /** Depth of field: blurs what is nearer or farther than its target. */
      'focus-effect': Props<'focus-effect', HTMLAttributes<Tags['focus-effect']['element']>>;
      /** Fades things with their distance from the camera. */
      'fog-effect': Props<'fog-effect', HTMLAttributes<Tags['fog-effect']['element']>>;
      /** A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`. */
      'ground-shadow': Props<'ground-shadow', HTMLAttributes<Tags['ground-shadow']['element']>>;
      /** Moves, turns, scales or hides the tags inside it together. */
      'group-3d': Props<'group-3d', HTMLAttributes<Tags['group-3d']['element']>>;
      /** Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable, clickable and styled by the page. */
      'html-3d': Props<'html-3d', HTMLAttributes<Tags['html-3d']['element']>>;
      /** A picture or a video that stands facing +Z, in its own proportions and colours. */
      'image-3d': Props<'image-3d', HTMLAttributes<Tags['image-3d']['element']>>;
      /** Repeats the shapes, models, text and pictures inside it, once for each of its `positions`. A hit carries `instance`. */
      'instances-3d': Props<'instances-3d', HTMLAttributes<Tags['instances-3d']['element']>>;
      /** A line of any width through a list of points, with round joins and caps. */
      'line-3d': Props<'line-3d', HTMLAttributes<Tags['line-3d']['element']>>;
      /** Triangles, lines or points from lists of numbers, or from a `Mesh`. */
      'mesh-3d': Props<'mesh-3d', HTMLAttributes<Tags['mesh-3d']['element']>>;
      /** A model: glTF 2.0, STL, OBJ, PLY, 3MF or Gaussian splats. Its `name` defaults to the file's, without the ending. Surface attributes override only what is given, on this copy alone. */
      'model-3d': Props<'model-3d', HTMLAttributes<Tags['model-3d']['element']>>;
      /** Lays the attributes of `<pbr-material>`, as far as they are given, over one material of the `<model-3d>` around it, on this copy alone. */
      'model-material': Props<'model-material', HTMLAttributes<Tags['model-material']['element']>>;
      /** One node of the `<model-3d>` around it. Modifiers that are given replace the node's own values, surface attributes cover it and all below it, and nested tags attach to it. */
      'model-part': Props<'model-part', HTMLAttributes<Tags['model-part']['element']>>;
      /** Darkens the environment's light, and no other, in creases and where things touch. */
      'occlusion-effect': Props<'occlusion-effect', HTMLAttributes<Tags['occlusion-effect']['element']>>;
      /** Lets the user turn, pan and zoom the view's active camera by mouse, touch, wheel and keyboard. */
      'orbit-controls': Props<'orbit-controls', HTMLAttributes<Tags['orbit-controls']['element']>>;
      /** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'orthographic-camera': Props<
        'orthographic-camera',
        HTMLAttributes<Tags['orthographic-camera']['element']>
      >;
      /** Gives off particles, which stay behind when it moves. The same time on the clock gives the same picture. */
      'particles-3d': Props<'particles-3d', HTMLAttributes<Tags['particles-3d']['element']>>;
      /** While the view is still, its picture refines to a path-traced one. */
      'path-tracing': Props<'path-tracing', HTMLAttributes<Tags['path-tracing']['element']>>;
      /** A glTF material, with the factors and maps of its extensions, for any number of tags to share by name. */
      'pbr-material': Props<'pbr-material', HTMLAttributes<Tags['pbr-material']['element']>>;
      /** A camera in which far things look smaller. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
      'perspective-camera': Props<
        'perspective-camera',
        HTMLAttributes<Tags['perspective-camera']['element']>
      >;
      /** Ties the body of the tag that it stands in to another tag, or to the world. It goes beside the `rigid-body`. */
      'physics-joint': Props<'physics-joint', HTMLAttributes<Tags['physics-joint']['element']>>;
      /** Settings for all the bodies of a view. They need none. */
      'physics-world': Props<'physics-world', HTMLAttributes<Tags['physics-world']['element']>>;
      /** A rectangle that lies flat, facing up. Given `height` in place of `depth` it stands, facing +Z. */
      'plane-3d': Props<'plane-3d', HTMLAttributes<Tags['plane-3d']['element']>>;
      /** Light from one point in all directions, like a bulb's. */
      'point-light': Props<'point-light', HTMLAttributes<Tags['point-light']['element']>>;
      /** A round dot at each of its `positions`. A hit carries `instance`. */
      'points-3d': Props<'points-3d', HTMLAttributes<Tags['points-3d']['element']>>;
      /** Simulates the tag that it stands in, with all that is inside that. */
      'rigid-body': Props<'rigid-body', HTMLAttributes<Tags['rigid-body']['element']>>;
      /** Your own WGSL function over the whole picture, with its colour and depth. It runs after all other effects. */
      'shader-effect': Props<'shader-effect', HTMLAttributes<Tags['shader-effect']['element']>>;
      /** A material whose WGSL sets the surface and may move vertices. It is lit and shadowed like the rest. */
      'shader-material': Props<'shader-material', HTMLAttributes<Tags['shader-material']['element']>>;
      /** A sphere. An equirectangular picture wraps it, with its middle facing +Z. */
      'sphere-3d': Props<'sphere-3d', HTMLAttributes<Tags['sphere-3d']['element']>>;
      /** A cone of light from one point. */
      'spot-light': Props<'spot-light', HTMLAttributes<Tags['spot-light']['element']>>;
      /** Its text content, in the page's fonts. It stands facing +Z: flat and unlit, or as a solid with `depth`. */
      'text-3d': Props<'text-3d', HTMLAttributes<Tags['text-3d']['element']>>;
      /** A ring that lies flat, around the Y axis. */
      'torus-3d': Props<'torus-3d', HTMLAttributes<Tags['torus-3d']['element']>>;
      /** Lets the user walk with the view's active camera: a drag looks around, and WASD, the arrows or a touch stick move. */
      'walk-controls': Props<'walk-controls', HTMLAttributes<Tags['walk-controls']['element']>>;
      /** A button over the view that shows the scene in AR or VR. Its children are its label. It shows only where it can work. */
      'xr-button': Props<'xr-button', HTMLAttributes<Tags['xr-button']['element']>>;
    }
  }
}
