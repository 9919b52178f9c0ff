// Written by `npm run generate`. Do not edit.
import type { Mesh } from '..//w/package/src.js';
import type { RotationInput } from '../elements/attributes/rotation.js';
import type { OrthographicCamera } from '../elements/cameras/orthographic-camera.js';
import type { PerspectiveCamera } from '../elements/cameras/perspective-camera.js';
import type { Group3D } from '../elements/core/group-3d.js';
import type { DirectionalLight } from '../elements/lights/directional-light.js';
import type { GroundShadow } from '../elements/lights/ground-shadow.js';
import type { PointLight } from '../elements/lights/point-light.js';
import type { SpotLight } from '../elements/lights/spot-light.js';
import type { Box3D } from '../elements/shapes/box-3d.js';
import type { Capsule3D } from '../elements/shapes/capsule-3d.js';
import type { Cone3D } from '../elements/shapes/cone-3d.js';
import type { Cylinder3D } from '../elements/shapes/cylinder-3d.js';
import type { Instances3D } from '../elements/shapes/instances-3d.js';
import type { Mesh3D } from '../elements/shapes/mesh-3d.js';
import type { Plane3D } from '../elements/shapes/plane-3d.js';
import type { Sphere3D } from '../elements/shapes/sphere-3d.js';
import type { Torus3D } from '../elements/shapes/torus-3d.js';
import type { SceneView } from '../elements/view/scene-view.js';
import type { ColorInput } from '../engine/scene/color.js';
import type { Topology } from '../engine/scene/geometry.js';
import type { PointLike } from '../engine/scene/math.js';
import type { NumberList } from '../engine/scene/shapes/number-lists.js';
import type { SceneErrorEvent, SceneUpdateEvent } from '../index.js';

interface ModifierProps {
  /** For `scene.entity(name)`, and for other tags to refer to. */
  name?: string | number | null | undefined;
  /** Metres from the parent's origin. The property is the live `entity.transform.position`. Default: `0 0 0`. */
  position?: string | PointLike | null | undefined;
  /** Three angles, about X, then Y, then Z of the parent; an axis and an angle; or, typed, a quaternion. Default: `0 0 0`. */
  rotation?: string | RotationInput | null | undefined;
  /** One factor, or one for each axis. The property is the live `entity.transform.scale`. Default: `1`. */
  scale?: string | number | PointLike | null | undefined;
  /** A point in the parent's space, or an entity's name, to keep facing. */
  target?: string | PointLike | null | undefined;
  /** An angle per second, laid over the rotation. */
  spin?: string | number | null | undefined;
  /** The axis of `spin`, in the parent's space. Default: `y`. */
  'spin-axis'?: string | PointLike | null | undefined;
  /** The axis of `spin`, in the parent's space. Default: `y`. */
  spinAxis?: string | PointLike | null | undefined;
  /** An offset, times a sine wave, laid over the position. */
  oscillate?: string | PointLike | null | undefined;
  /** Cycles of `oscillate` per second. Default: `1`. */
  'oscillate-frequency'?: string | number | null | undefined;
  /** Cycles of `oscillate` per second. Default: `1`. */
  oscillateFrequency?: string | number | null | undefined;
  /** Hides the tag and all below it, lights too. */
  hidden?: string | boolean | null | undefined;
  /** `none` lets the pointer through. Nested tags follow, unless they say `auto`. */
  'pointer-events'?: 'auto' | 'none' | null | undefined;
  /** `none` lets the pointer through. Nested tags follow, unless they say `auto`. */
  pointerEvents?: 'auto' | 'none' | null | undefined;
}

interface SurfaceProps {
  /** The base colour. Its alpha counts, too. Default: `white`. */
  color?: string | ColorInput | null | undefined;
  /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
  metallic?: string | number | null | undefined;
  /** From 0, polished, to 1, matt. Default: `0.5`. */
  roughness?: string | number | null | undefined;
  /** Light that the surface gives off. It does not light other things. Default: `black`. */
  emissive?: string | ColorInput | null | undefined;
  /** From 0, invisible, to 1. Default: `1`. */
  opacity?: string | number | null | undefined;
  /** Shows exactly the CSS colour, whatever the light. */
  unlit?: string | boolean | null | undefined;
  /** Draws the back of each triangle too. */
  'double-sided'?: string | boolean | null | undefined;
  /** Draws the back of each triangle too. */
  doubleSided?: string | boolean | null | undefined;
}

export interface Tags {
  'scene-view': {
    element: SceneView;
    props: {
      /** A camera's name, one inside a model too. Default: the first camera tag, or else a camera that frames the content. */
      'point-of-view'?: string | number | null | undefined;
      /** A camera's name, one inside a model too. Default: the first camera tag, or else a camera that frames the content. */
      pointOfView?: string | number | null | undefined;
      /** The light from all around: the URL of an equirectangular image, `studio`, a CSS colour or `none`. Default: `studio`. */
      'environment-light'?: string | ColorInput | URL | null | undefined;
      /** The light from all around: the URL of an equirectangular image, `studio`, a CSS colour or `none`. Default: `studio`. */
      environmentLight?: string | ColorInput | URL | null | undefined;
      /** Multiplies the environment's light. Default: `1`. */
      'environment-intensity'?: string | number | null | undefined;
      /** Multiplies the environment's light. Default: `1`. */
      environmentIntensity?: string | number | null | undefined;
      /** Turns the environment, and a background image, about Y. Default: `0`. */
      'environment-rotation'?: string | number | null | undefined;
      /** Turns the environment, and a background image, about Y. Default: `0`. */
      environmentRotation?: string | number | null | undefined;
      /** The URL of an equirectangular image, a CSS colour, or `environment`. Default: `transparent`. */
      background?: string | ColorInput | URL | null | undefined;
      /** Blurs a background image, from 0 to 1. Default: `0`. */
      'background-blur'?: string | number | null | undefined;
      /** Blurs a background image, from 0 to 1. Default: `0`. */
      backgroundBlur?: string | number | null | undefined;
      /** Multiplies all light before tone mapping. Default: `1`. */
      exposure?: string | number | null | undefined;
      /** How light is fitted to the screen's range. `neutral` is Khronos PBR Neutral. Default: `neutral`. */
      'tone-mapping'?: 'none' | 'neutral' | 'aces' | 'agx' | null | undefined;
      /** How light is fitted to the screen's range. `neutral` is Khronos PBR Neutral. Default: `neutral`. */
      toneMapping?: 'none' | 'neutral' | 'aces' | 'agx' | null | undefined;
      /** Stops the scene's clock. Changes are still drawn. */
      paused?: string | boolean | null | undefined;
      /** Picture pixels for each CSS pixel. Default: the device's, at most 2. */
      'pixel-ratio'?: string | number | null | undefined;
      /** Picture pixels for each CSS pixel. Default: the device's, at most 2. */
      pixelRatio?: string | number | null | undefined;
      /** `lazy` loads nothing until the view comes near the viewport. Default: `eager`. */
      loading?: 'eager' | 'lazy' | null | undefined;
      /** The view's accessible name. */
      alt?: string | number | null | undefined;
    };
    events: {
      /** Before each frame, with `event.scene`. While it has a listener, and the view is visible and not paused, frames keep coming. */
      update: SceneUpdateEvent;
      /** A `ProgressEvent` over all pending downloads. */
      progress: ProgressEvent;
      /** An environment or background image has loaded. */
      load: Event;
      /** An environment or background image has failed, or the GPU has. */
      error: SceneErrorEvent;
    };
  };
  'box-3d': {
    element: Box3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres along X. Default: `1`. */
        width?: string | number | null | undefined;
        /** Metres along Y. Default: `1`. */
        height?: string | number | null | undefined;
        /** Metres along Z. Default: `1`. */
        depth?: string | number | null | undefined;
        /** Rounds the edges and corners, by at most half of the shortest side. Default: `0`. */
        'corner-radius'?: string | number | null | undefined;
        /** Rounds the edges and corners, by at most half of the shortest side. Default: `0`. */
        cornerRadius?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'capsule-3d': {
    element: Capsule3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres. Default: `0.25`. */
        radius?: string | number | null | undefined;
        /** Metres along Y, with the round ends. Default: `1`. */
        height?: string | number | null | undefined;
        /** Steps around the Y axis. Default: `48`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'cone-3d': {
    element: Cone3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres, at the base. Default: `0.5`. */
        radius?: string | number | null | undefined;
        /** Metres from the base to the tip. Default: `1`. */
        height?: string | number | null | undefined;
        /** Steps around the Y axis. Default: `48`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'cylinder-3d': {
    element: Cylinder3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres. Default: `0.5`. */
        radius?: string | number | null | undefined;
        /** Metres along Y. Default: `1`. */
        height?: string | number | null | undefined;
        /** Steps around the Y axis. Default: `48`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'directional-light': {
    element: DirectionalLight;
    props: ModifierProps & {
      /** The light's colour. Default: `white`. */
      color?: string | ColorInput | null | undefined;
      /** Casts soft shadows, fitted to the scene. */
      shadow?: string | boolean | null | undefined;
      /** The way that the light travels, in the parent's space. Default: `-0.5 -1 -0.5`. */
      direction?: string | PointLike | null | undefined;
      /** Lux. Default: `3`. */
      intensity?: string | number | null | undefined;
    };
    events: object;
  };
  'ground-shadow': {
    element: GroundShadow;
    props: ModifierProps & {
      /** How dark the shadow is where the content touches the floor. Default: `0.7`. */
      intensity?: string | number | null | undefined;
      /** How far the shadow spreads. Default: `0.5`. */
      softness?: string | number | null | undefined;
    };
    events: object;
  };
  'group-3d': {
    element: Group3D;
    props: ModifierProps;
    events: object;
  };
  'instances-3d': {
    element: Instances3D;
    props: ModifierProps & {
      /** x, y and z for each copy. It decides how many there are. */
      positions?: string | NumberList | null | undefined;
      /** For each copy, three angles as in `rotation`, or the four parts of a quaternion. */
      rotations?: string | NumberList | null | undefined;
      /** One factor or three for each copy. */
      scales?: string | NumberList | null | undefined;
      /** For each copy, a CSS colour, or three or four linear numbers. They multiply the children's colours. */
      colors?: string | readonly string[] | NumberList | null | undefined;
    };
    events: {
      /** The lists do not fit together. */
      error: SceneErrorEvent;
    };
  };
  'mesh-3d': {
    element: Mesh3D;
    props: ModifierProps &
      SurfaceProps & {
        /** x, y and z for each vertex. */
        positions?: string | NumberList | null | undefined;
        /** The vertices to join, counter-clockwise seen from the front. Default: all, in order. */
        indices?: string | NumberList | null | undefined;
        /** Three numbers for each vertex. Default: derived from the triangles. */
        normals?: string | NumberList | null | undefined;
        /** Two numbers for each vertex: `0 0` is a picture's top left, and `1 1` its bottom right. */
        uvs?: string | NumberList | null | undefined;
        /** For each vertex, a CSS colour, or three or four linear numbers. They multiply `color`. */
        colors?: string | readonly string[] | NumberList | null | undefined;
        /** How the vertices are joined. Default: `triangles`. */
        topology?: Topology | null | undefined;
        /** A `Mesh` to show in place of the lists. Read, it is the mesh that shows. */
        mesh?: Mesh | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The lists do not fit together, or the texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'orthographic-camera': {
    element: OrthographicCamera;
    props: ModifierProps & {
      /** Nothing nearer than this is drawn. Default: `0.01`. */
      near?: string | number | null | undefined;
      /** Nothing farther than this is drawn. Default: `infinite`. */
      far?: string | number | null | undefined;
      /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
      up?: string | PointLike | null | undefined;
      /** The height of what the view shows, in metres. Default: `2`. */
      size?: string | number | null | undefined;
    };
    events: object;
  };
  'perspective-camera': {
    element: PerspectiveCamera;
    props: ModifierProps & {
      /** Nothing nearer than this is drawn. Default: `0.01`. */
      near?: string | number | null | undefined;
      /** Nothing farther than this is drawn. Default: `infinite`. */
      far?: string | number | null | undefined;
      /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
      up?: string | PointLike | null | undefined;
      /** The vertical field of view. Default: `65`. */
      fov?: string | number | null | undefined;
    };
    events: object;
  };
  'plane-3d': {
    element: Plane3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres along X. Default: `1`. */
        width?: string | number | null | undefined;
        /** Metres along Z. Default: `1`. */
        depth?: string | number | null | undefined;
        /** Metres along Y. Without `depth`, it makes the plane stand. */
        height?: string | number | null | undefined;
        /** Squares along each side, for a shader or a script that moves the vertices. Default: `1`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'point-light': {
    element: PointLight;
    props: ModifierProps & {
      /** The light's colour. Default: `white`. */
      color?: string | ColorInput | null | undefined;
      /** Casts soft shadows, fitted to the scene. */
      shadow?: string | boolean | null | undefined;
      /** Candela. Default: `10`. */
      intensity?: string | number | null | undefined;
      /** The distance at which the light has faded to nothing. Set it when there are many lights. Default: `infinite`. */
      range?: string | number | null | undefined;
    };
    events: object;
  };
  'sphere-3d': {
    element: Sphere3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres. Default: `0.5`. */
        radius?: string | number | null | undefined;
        /** Steps around the Y axis. Default: `48`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'spot-light': {
    element: SpotLight;
    props: ModifierProps & {
      /** The light's colour. Default: `white`. */
      color?: string | ColorInput | null | undefined;
      /** Casts soft shadows, fitted to the scene. */
      shadow?: string | boolean | null | undefined;
      /** Candela. Default: `10`. */
      intensity?: string | number | null | undefined;
      /** The distance at which the light has faded to nothing. Set it when there are many lights. Default: `infinite`. */
      range?: string | number | null | undefined;
      /** The cone's axis, in the parent's space. Default: `0 -1 0`. */
      direction?: string | PointLike | null | undefined;
      /** The angle from the axis at which the light starts to fade. Default: `0`. */
      'inner-angle'?: string | number | null | undefined;
      /** The angle from the axis at which the light starts to fade. Default: `0`. */
      innerAngle?: string | number | null | undefined;
      /** The angle from the axis at which the light ends. Default: `45`. */
      'outer-angle'?: string | number | null | undefined;
      /** The angle from the axis at which the light ends. Default: `45`. */
      outerAngle?: string | number | null | undefined;
    };
    events: object;
  };
  'torus-3d': {
    element: Torus3D;
    props: ModifierProps &
      SurfaceProps & {
        /** Metres from the centre to the middle of the tube. Default: `0.5`. */
        radius?: string | number | null | undefined;
        /** The tube's diameter, in metres. Default: `0.2`. */
        thickness?: string | number | null | undefined;
        /** Steps around the Y axis. Default: `48`. */
        segments?: string | number | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed. */
      error: SceneErrorEvent;
    };
  };
}
