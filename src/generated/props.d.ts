// Written by `npm run generate`. Do not edit.
import type { Animate3D } from '../elements/animation/animate-3d.js';
import type { RotationInput } from '../elements/attributes/rotation.js';
import type { Audio3D } from '../elements/audio/audio-3d.js';
import type { BloomEffect } from '../elements/bloom/bloom-effect.js';
import type { OrthographicCamera } from '../elements/cameras/orthographic-camera.js';
import type { PerspectiveCamera } from '../elements/cameras/perspective-camera.js';
import type { Group3D } from '../elements/core/group-3d.js';
import type { ShaderMaterial } from '../elements/custom-shaders/shader-material.js';
import type { Uniforms } from '../elements/custom-shaders/uniforms.js';
import type { DragControls } from '../elements/drag-controls/drag-controls.js';
import type { FocusEffect } from '../elements/focus/focus-effect.js';
import type { FogEffect } from '../elements/fog/fog-effect.js';
import type { GroundShadow } from '../elements/ground-shadow/ground-shadow.js';
import type { Image3D } from '../elements/images/image-3d.js';
import type { Instances3D } from '../elements/instances/instances-3d.js';
import type { DirectionalLight } from '../elements/lights/directional-light.js';
import type { PointLight } from '../elements/lights/point-light.js';
import type { SpotLight } from '../elements/lights/spot-light.js';
import type { Line3D } from '../elements/lines/line-3d.js';
import type { PbrMaterial } from '../elements/materials/pbr-material.js';
import type { MaterialChoice } from '../elements/materials/surface-attributes.js';
import type { Mesh3D } from '../elements/meshes/mesh-3d.js';
import type { Model3D } from '../elements/models/model-3d.js';
import type { ModelMaterial } from '../elements/models/model-material.js';
import type { ModelPart } from '../elements/models/model-part.js';
import type { OcclusionEffect } from '../elements/occlusion/occlusion-effect.js';
import type { OrbitControls } from '../elements/orbit-controls/orbit-controls.js';
import type { Html3D } from '../elements/overlay/html-3d.js';
import type { Particles3D } from '../elements/particles/particles-3d.js';
import type { PathTracing } from '../elements/path-tracing/path-tracing.js';
import type { PhysicsJoint } from '../elements/physics/physics-joint.js';
import type { PhysicsWorld } from '../elements/physics/physics-world.js';
import type { RigidBody } from '../elements/physics/rigid-body.js';
import type { Points3D } from '../elements/points/points-3d.js';
import type { ShaderEffect } from '../elements/shader-effects/shader-effect.js';
import type { Box3D } from '../elements/shapes/box-3d.js';
import type { Capsule3D } from '../elements/shapes/capsule-3d.js';
import type { Cone3D } from '../elements/shapes/cone-3d.js';
import type { Cylinder3D } from '../elements/shapes/cylinder-3d.js';
import type { Plane3D } from '../elements/shapes/plane-3d.js';
import type { Sphere3D } from '../elements/shapes/sphere-3d.js';
import type { Torus3D } from '../elements/shapes/torus-3d.js';
import type { Text3D } from '../elements/text/text-3d.js';
import type { PictureElement } from '../elements/textures/picture-kind.js';
import type { SceneView } from '../elements/view/scene-view.js';
import type { WalkControls } from '../elements/walk-controls/walk-controls.js';
import type { XrButton } from '../elements/xr/xr-button.js';
import type { Topology } from '../engine/geometry/geometry.js';
import type { NumberList } from '../engine/geometry/number-lists.js';
import type { ColorInput } from '../engine/math/color.js';
import type { PointLike } from '../engine/math/math.js';
import type { CollisionEvent, Mesh, SceneErrorEvent, SceneUpdateEvent } from '../index.js';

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
  /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
  transition?: string | number | null | undefined;
  /** Keeps its +Z facing the camera, in place of `rotation` and `target`. With `y`, it turns only about its parent's Y. Default: `false`. */
  billboard?: string | boolean | 'y' | null | undefined;
  /** A line round the tag and all in it: a width and a colour, in any order. They are `2px` and `currentcolor` by default. Default: `none`. */
  outline?: string | number | boolean | null | undefined;
  /** As in HTML: the keyboard reaches the tag, and Enter or Space clicks it. Name it with `aria-label`. */
  tabindex?: string | number | null | undefined;
}

interface SurfaceProps {
  /** The base colour. Its alpha counts, too. Default: `white`. */
  color?: string | ColorInput | null | undefined;
  /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
  metallic?: string | number | null | undefined;
  /** From 0, polished, to 1, matt. Default: `0.5`. */
  roughness?: string | number | null | undefined;
  /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
  emissive?: string | ColorInput | null | undefined;
  /** Multiplies `emissive`. Default: `1`. */
  'emissive-intensity'?: string | number | null | undefined;
  /** Multiplies `emissive`. Default: `1`. */
  emissiveIntensity?: string | number | null | undefined;
  /** From 0, invisible, to 1. Default: `1`. */
  opacity?: string | number | null | undefined;
  /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
  texture?: string | URL | PictureElement | null | undefined;
  /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
  'texture-repeat'?: string | number | ArrayLike<number> | null | undefined;
  /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
  textureRepeat?: string | number | ArrayLike<number> | null | undefined;
  /** Shows exactly the CSS colour, whatever the light. */
  unlit?: string | boolean | null | undefined;
  /** Draws the back of each triangle too. */
  'double-sided'?: string | boolean | null | undefined;
  /** Draws the back of each triangle too. */
  doubleSided?: string | boolean | null | undefined;
  /** Casts no shadow. */
  'no-cast-shadow'?: string | boolean | null | undefined;
  /** Casts no shadow. */
  noCastShadow?: string | boolean | null | undefined;
  /** Shadows do not darken it. */
  'no-receive-shadow'?: string | boolean | null | undefined;
  /** Shadows do not darken it. */
  noReceiveShadow?: string | boolean | null | undefined;
  /** A material tag's name, or one for each primitive; typed, a `Material`. The other attributes lie over it. */
  material?: string | MaterialChoice | null | undefined;
}

interface CameraProps {
  /** The side of the view that `fov` or `size` measures. Default: `vertical`. */
  'fov-axis'?: 'vertical' | 'horizontal' | 'shorter' | null | undefined;
  /** The side of the view that `fov` or `size` measures. Default: `vertical`. */
  fovAxis?: 'vertical' | 'horizontal' | 'shorter' | null | undefined;
  /** Nothing nearer than this is drawn. Default: `0.01`. */
  near?: string | number | null | undefined;
  /** Nothing farther than this is drawn. Default: `infinite`. */
  far?: string | number | null | undefined;
  /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
  up?: string | PointLike | null | undefined;
}

interface OwnProps {
  /** Tangent-space normals, with green up, as in glTF. Every map takes what `texture` takes. */
  'normal-map'?: string | URL | PictureElement | null | undefined;
  /** Tangent-space normals, with green up, as in glTF. Every map takes what `texture` takes. */
  normalMap?: string | URL | PictureElement | null | undefined;
  /** How strongly `normal-map` bends the surface. Default: `1`. */
  'normal-scale'?: string | number | null | undefined;
  /** How strongly `normal-map` bends the surface. Default: `1`. */
  normalScale?: string | number | null | undefined;
  /** Roughness in green and metalness in blue. With it, both factors default to 1. */
  'metallic-roughness-map'?: string | URL | PictureElement | null | undefined;
  /** Roughness in green and metalness in blue. With it, both factors default to 1. */
  metallicRoughnessMap?: string | URL | PictureElement | null | undefined;
  /** In red, how much of the environment's light reaches the surface. */
  'occlusion-map'?: string | URL | PictureElement | null | undefined;
  /** In red, how much of the environment's light reaches the surface. */
  occlusionMap?: string | URL | PictureElement | null | undefined;
  /** How much `occlusion-map` counts. Default: `1`. */
  'occlusion-strength'?: string | number | null | undefined;
  /** How much `occlusion-map` counts. Default: `1`. */
  occlusionStrength?: string | number | null | undefined;
  /** Multiplies `emissive`, which then defaults to white. */
  'emissive-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `emissive`, which then defaults to white. */
  emissiveMap?: string | URL | PictureElement | null | undefined;
  /** Cuts out what has less alpha than this, in place of blending. For leaves and fences. */
  'alpha-cutoff'?: string | number | null | undefined;
  /** Cuts out what has less alpha than this, in place of blending. For leaves and fences. */
  alphaCutoff?: string | number | null | undefined;
  /** The index of refraction. Default: `1.5`. */
  ior?: string | number | null | undefined;
  /** Scales the reflection of what is not metal. Default: `1`. */
  specular?: string | number | null | undefined;
  /** Multiplies `specular` by its alpha. */
  'specular-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `specular` by its alpha. */
  specularMap?: string | URL | PictureElement | null | undefined;
  /** Tints the reflection of what is not metal. Default: `white`. */
  'specular-color'?: string | ColorInput | null | undefined;
  /** Tints the reflection of what is not metal. Default: `white`. */
  specularColor?: string | ColorInput | null | undefined;
  /** Multiplies `specular-color`. */
  'specular-color-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `specular-color`. */
  specularColorMap?: string | URL | PictureElement | null | undefined;
  /** The strength of a clear coat of varnish. Default: `0`. */
  clearcoat?: string | number | null | undefined;
  /** Multiplies `clearcoat` by its red. */
  'clearcoat-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `clearcoat` by its red. */
  clearcoatMap?: string | URL | PictureElement | null | undefined;
  /** The varnish's roughness. Default: `0`. */
  'clearcoat-roughness'?: string | number | null | undefined;
  /** The varnish's roughness. Default: `0`. */
  clearcoatRoughness?: string | number | null | undefined;
  /** Multiplies `clearcoat-roughness` by its green. */
  'clearcoat-roughness-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `clearcoat-roughness` by its green. */
  clearcoatRoughnessMap?: string | URL | PictureElement | null | undefined;
  /** The varnish's own normals. */
  'clearcoat-normal-map'?: string | URL | PictureElement | null | undefined;
  /** The varnish's own normals. */
  clearcoatNormalMap?: string | URL | PictureElement | null | undefined;
  /** How strongly `clearcoat-normal-map` bends the varnish. Default: `1`. */
  'clearcoat-normal-scale'?: string | number | null | undefined;
  /** How strongly `clearcoat-normal-map` bends the varnish. Default: `1`. */
  clearcoatNormalScale?: string | number | null | undefined;
  /** The colour of a cloth-like glow at grazing angles, or a number for so much white. Black is none. Default: `black`. */
  sheen?: string | ColorInput | null | undefined;
  /** Multiplies `sheen`. */
  'sheen-color-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `sheen`. */
  sheenColorMap?: string | URL | PictureElement | null | undefined;
  /** How far the sheen spreads. Default: `0`. */
  'sheen-roughness'?: string | number | null | undefined;
  /** How far the sheen spreads. Default: `0`. */
  sheenRoughness?: string | number | null | undefined;
  /** Multiplies `sheen-roughness` by its alpha. */
  'sheen-roughness-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `sheen-roughness` by its alpha. */
  sheenRoughnessMap?: string | URL | PictureElement | null | undefined;
  /** How much light passes through, as through glass. Default: `0`. */
  transmission?: string | number | null | undefined;
  /** Multiplies `transmission` by its red. */
  'transmission-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `transmission` by its red. */
  transmissionMap?: string | URL | PictureElement | null | undefined;
  /** How far light travels inside, in the mesh's own units. At 0 it is a thin wall, which bends nothing. Default: `0`. */
  thickness?: string | number | null | undefined;
  /** Multiplies `thickness` by its green. */
  'thickness-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `thickness` by its green. */
  thicknessMap?: string | URL | PictureElement | null | undefined;
  /** What white light has become after `attenuation-distance` inside. Default: `white`. */
  'attenuation-color'?: string | ColorInput | null | undefined;
  /** What white light has become after `attenuation-distance` inside. Default: `white`. */
  attenuationColor?: string | ColorInput | null | undefined;
  /** Metres. Default: `infinite`. */
  'attenuation-distance'?: string | number | null | undefined;
  /** Metres. Default: `infinite`. */
  attenuationDistance?: string | number | null | undefined;
  /** How far refraction parts the colours: 20 divided by the Abbe number. Default: `0`. */
  dispersion?: string | number | null | undefined;
  /** How much of the diffuse light leaves on the far side, as through a leaf or a lampshade. Default: `0`. */
  'diffuse-transmission'?: string | number | null | undefined;
  /** How much of the diffuse light leaves on the far side, as through a leaf or a lampshade. Default: `0`. */
  diffuseTransmission?: string | number | null | undefined;
  /** Multiplies `diffuse-transmission` by its alpha. */
  'diffuse-transmission-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `diffuse-transmission` by its alpha. */
  diffuseTransmissionMap?: string | URL | PictureElement | null | undefined;
  /** The colour of the light that comes through, in place of `color`. Default: `white`. */
  'diffuse-transmission-color'?: string | ColorInput | null | undefined;
  /** The colour of the light that comes through, in place of `color`. Default: `white`. */
  diffuseTransmissionColor?: string | ColorInput | null | undefined;
  /** Multiplies `diffuse-transmission-color`. */
  'diffuse-transmission-color-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `diffuse-transmission-color`. */
  diffuseTransmissionColorMap?: string | URL | PictureElement | null | undefined;
  /** The strength of a thin film, as on a soap bubble. Default: `0`. */
  iridescence?: string | number | null | undefined;
  /** Multiplies `iridescence` by its red. */
  'iridescence-map'?: string | URL | PictureElement | null | undefined;
  /** Multiplies `iridescence` by its red. */
  iridescenceMap?: string | URL | PictureElement | null | undefined;
  /** The film's index of refraction. Default: `1.3`. */
  'iridescence-ior'?: string | number | null | undefined;
  /** The film's index of refraction. Default: `1.3`. */
  iridescenceIor?: string | number | null | undefined;
  /** The film's thickness in nanometres where `iridescence-thickness-map` is 0. Default: `100`. */
  'iridescence-thickness-min'?: string | number | null | undefined;
  /** The film's thickness in nanometres where `iridescence-thickness-map` is 0. Default: `100`. */
  iridescenceThicknessMin?: string | number | null | undefined;
  /** The film's thickness in nanometres where the map is 1, or without one. Default: `400`. */
  'iridescence-thickness-max'?: string | number | null | undefined;
  /** The film's thickness in nanometres where the map is 1, or without one. Default: `400`. */
  iridescenceThicknessMax?: string | number | null | undefined;
  /** In green, where the film lies between its least and greatest thickness. */
  'iridescence-thickness-map'?: string | URL | PictureElement | null | undefined;
  /** In green, where the film lies between its least and greatest thickness. */
  iridescenceThicknessMap?: string | URL | PictureElement | null | undefined;
  /** How far highlights stretch, as on brushed metal. Default: `0`. */
  anisotropy?: string | number | null | undefined;
  /** Turns the stretch away from the texture's horizontal. Default: `0`. */
  'anisotropy-rotation'?: string | number | null | undefined;
  /** Turns the stretch away from the texture's horizontal. Default: `0`. */
  anisotropyRotation?: string | number | null | undefined;
  /** The stretch's direction in red and green, and its strength in blue. */
  'anisotropy-map'?: string | URL | PictureElement | null | undefined;
  /** The stretch's direction in red and green, and its strength in blue. */
  anisotropyMap?: string | URL | PictureElement | null | undefined;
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
      /** As on `<img>`, for every file under the view: `use-credentials` sends cookies to other origins too. Default: `anonymous`. */
      crossorigin?: 'anonymous' | 'use-credentials' | null | undefined;
      /** As on `<img>`, for every file under the view: `use-credentials` sends cookies to other origins too. Default: `anonymous`. */
      crossOrigin?: 'anonymous' | 'use-credentials' | null | undefined;
      /** Downloads every file under the view, in place of the page's `fetch`. */
      fetch?: ((url: string, init: RequestInit) => Promise<Response>) | null | undefined;
      /** As on other tags. With `point-of-view 1s`, a change of camera is a flight. */
      transition?: string | number | null | undefined;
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
  'animate-3d': {
    element: Animate3D;
    props: {
      /** The parent's attribute to animate: any number, vector, rotation or colour. */
      attribute?: string | number | null | undefined;
      /** The keyframes, with `;` between them. A single one is reached from the parent's own value. */
      values?: string | readonly unknown[] | null | undefined;
      /** For each value, when it is reached, from 0 to 1. Default: evenly spaced. */
      'key-times'?: string | readonly unknown[] | null | undefined;
      /** For each value, when it is reached, from 0 to 1. Default: evenly spaced. */
      keyTimes?: string | readonly unknown[] | null | undefined;
      /** The time that one iteration takes. Default: `1`. */
      duration?: string | number | null | undefined;
      /** The time before it starts. A negative one starts it part of the way through. Default: `0`. */
      delay?: string | number | null | undefined;
      /** A CSS easing, which applies from each keyframe to the next. Default: `linear`. */
      easing?: string | number | null | undefined;
      /** How often it plays, or `infinite`. Default: `1`. */
      iterations?: string | number | null | undefined;
      /** As CSS's `animation-direction`. Default: `normal`. */
      direction?: 'normal' | 'reverse' | 'alternate' | 'alternate-reverse' | null | undefined;
      /** Holds it where it is. */
      paused?: string | boolean | null | undefined;
    };
    events: {
      /** The last iteration has ended. */
      finish: Event;
    };
  };
  'audio-3d': {
    element: Audio3D;
    props: ModifierProps & {
      /** A sound, in any format that the browser can decode. */
      src?: string | URL | null | undefined;
      /** Plays once it has loaded, and the browser lets it. */
      autoplay?: string | boolean | null | undefined;
      /** Starts again at its end, without a gap. */
      loop?: string | boolean | null | undefined;
      /** A factor on the file's own level. Default: `1`. */
      volume?: string | number | null | undefined;
      /** Metres within which it has its full `volume`. At twice that, it has half. Default: `1`. */
      distance?: string | number | null | undefined;
    };
    events: {
      /** The file of `src` has loaded. */
      load: Event;
      /** It could not be loaded; `event.error` is a `SceneError`. */
      error: SceneErrorEvent;
      /** It has played to its end, and does not loop. */
      ended: Event;
    };
  };
  'bloom-effect': {
    element: BloomEffect;
    props: ModifierProps & {
      /** How strong the glow is. Default: `1`. */
      intensity?: string | number | null | undefined;
      /** Only light above this glows. It counts after `exposure`, and 1 is a white `unlit` surface. Default: `1`. */
      threshold?: string | number | null | undefined;
      /** How far the glow spreads: as a multiple of 15% of the view's height, or in `px`. Default: `1`. */
      radius?: string | number | null | undefined;
    };
    events: object;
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
  'drag-controls': {
    element: DragControls;
    props: {
      /** The normal of the plane that the tag slides over. Like the next four, it is in the space of the tag's `position`. Default: `y`. */
      plane?: string | PointLike | null | undefined;
      /** The line that the tag slides along, in place of a plane. */
      axis?: string | PointLike | null | undefined;
      /** The position keeps to multiples of this. 0 is none. Default: `0`. */
      snap?: string | number | null | undefined;
      /** The lowest corner of the box that the position stays in. */
      min?: string | PointLike | null | undefined;
      /** The highest corner of that box. */
      max?: string | PointLike | null | undefined;
      /** Leaves the tag where it is, and the input to the camera. */
      disabled?: string | boolean | null | undefined;
      /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
      transition?: string | number | null | undefined;
    };
    events: {
      /** The tag has moved. It bubbles. */
      input: Event;
      /** A move has ended in another place than it began. It bubbles. */
      change: Event;
    };
  };
  'focus-effect': {
    element: FocusEffect;
    props: Omit<ModifierProps, 'target'> & {
      /** What is sharp: an entity's name, a point in the parent's space, or a distance. Without it, what is in the middle. */
      target?: string | number | PointLike | null | undefined;
      /** The radius of the blur far away: as a multiple of 2% of the view's height, or in `px`. Default: `1`. */
      blur?: string | number | null | undefined;
    };
    events: object;
  };
  'fog-effect': {
    element: FogEffect;
    props: ModifierProps & {
      /** What things fade into. Without it, into what is behind the scene: the background, or the page. */
      color?: string | ColorInput | null | undefined;
      /** Metres from the camera at which the fog begins. With `far` or `density` it is 0 by default, and else follows the content. */
      near?: string | number | null | undefined;
      /** Metres from the camera at which nothing is seen any more. Without it, the far side of the content. */
      far?: string | number | null | undefined;
      /** Makes the fog exponential, in place of `far`: each metre lets `exp(-density)` through. */
      density?: string | number | null | undefined;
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
  'html-3d': {
    element: Html3D;
    props: ModifierProps;
    events: object;
  };
  'image-3d': {
    element: Image3D;
    props: ModifierProps & {
      /** The base colour. Its alpha counts, too. Default: `white`. */
      color?: string | ColorInput | null | undefined;
      /** From 0, invisible, to 1. Default: `1`. */
      opacity?: string | number | null | undefined;
      /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. */
      src?: string | URL | PictureElement | null | undefined;
      /** Default: what keeps the picture's proportions. */
      width?: string | number | null | undefined;
      /** Default: what keeps the picture's proportions, or 1 if there is no `width`. */
      height?: string | number | null | undefined;
      /** Lights it, and has it cast shadows. */
      lit?: string | boolean | null | undefined;
    };
    events: {
      /** The picture has loaded. */
      load: Event;
      /** The picture has failed. */
      error: SceneErrorEvent;
    };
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
  'line-3d': {
    element: Line3D;
    props: ModifierProps & {
      /** x, y and z for each point. */
      points?: string | NumberList | null | undefined;
      /** Metres, or CSS pixels with `px`. Default: `2px`. */
      width?: string | number | null | undefined;
      /** The length of a dash and that of a gap, or one length for both. */
      dash?: string | number | NumberList | null | undefined;
      /** Joins the last point to the first. */
      closed?: string | boolean | null | undefined;
      /** Curves through the points. */
      smooth?: string | boolean | null | undefined;
      /** Which ends have an arrow's head. Default: `none`. */
      arrow?: 'none' | 'start' | 'end' | 'both' | null | undefined;
      /** Its alpha counts, too. Default: `currentcolor`. */
      color?: string | ColorInput | null | undefined;
      /** For each point, a CSS colour, three or four linear numbers, or sRGB bytes. They multiply a `color` that is given. */
      colors?: string | readonly string[] | NumberList | null | undefined;
      /** From 0, invisible, to 1. Default: `1`. */
      opacity?: string | number | null | undefined;
      /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
      lit?: string | boolean | null | undefined;
    };
    events: {
      /** A list is bad, or the lists do not fit together. */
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
  'model-3d': {
    element: Model3D;
    props: ModifierProps &
      SurfaceProps & {
        /** The URL of the file, whose format is told by its bytes. The model that shows stays until the next has loaded. */
        src?: string | URL | null | undefined;
        /** Centres the model, and scales its longest side to this many metres. */
        fit?: string | number | null | undefined;
        /** The file's axis that points up. Without it: `z` for STL and 3MF, `-y` for splats in PLY and SOG, and else `y`. */
        'up-axis'?: 'y' | 'x' | 'z' | '-x' | '-y' | '-z' | null | undefined;
        /** The file's axis that points up. Without it: `z` for STL and 3MF, `-y` for splats in PLY and SOG, and else `y`. */
        upAxis?: 'y' | 'x' | 'z' | '-x' | '-y' | '-z' | null | undefined;
        /** The name or index of the scene to show, if not the file's default one. */
        scene?: string | number | null | undefined;
        /** The name or the index of a material variant. */
        variant?: string | number | null | undefined;
        /** The name or index of the clip to play, or `*` for all at once. */
        animation?: string | number | null | undefined;
        /** A factor on the clip's speed: 0 holds it, and below 0 it plays backwards. Default: `1`. */
        'animation-speed'?: string | number | null | undefined;
        /** A factor on the clip's speed: 0 holds it, and below 0 it plays backwards. Default: `1`. */
        animationSpeed?: string | number | null | undefined;
        /** What the clip does at its end. `once` keeps the last pose and fires `finish`. Default: `repeat`. */
        'animation-loop'?: 'repeat' | 'once' | 'ping-pong' | null | undefined;
        /** What the clip does at its end. `once` keeps the last pose and fires `finish`. Default: `repeat`. */
        animationLoop?: 'repeat' | 'once' | 'ping-pong' | null | undefined;
        /** How long a change of `animation` takes to blend from one clip to the next. Default: `0`. */
        'animation-crossfade'?: string | number | null | undefined;
        /** How long a change of `animation` takes to blend from one clip to the next. Default: `0`. */
        animationCrossfade?: string | number | null | undefined;
      };
    events: {
      /** The file of `src` has loaded, and is in the scene. */
      load: Event;
      /** It could not be loaded; `event.error` is a `SceneError`. */
      error: SceneErrorEvent;
      /** A clip that plays once has reached its end. */
      finish: Event;
    };
  };
  'model-material': {
    element: ModelMaterial;
    props: Omit<SurfaceProps, 'material'> &
      OwnProps & {
        /** The name of one of the model's `materials`, or its index. */
        name?: string | number | null | undefined;
        /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
        transition?: string | number | null | undefined;
      };
    events: {
      /** A texture has loaded. */
      load: Event;
      /** A texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'model-part': {
    element: ModelPart;
    props: ModifierProps &
      SurfaceProps & {
        /** The name of one of the model's nodes, bones too, or its index in the file. */
        node?: string | number | null | undefined;
      };
    events: object;
  };
  'occlusion-effect': {
    element: OcclusionEffect;
    props: ModifierProps & {
      /** How dark it gets. At 1, a surface gets the share of the environment that it can see. Default: `1`. */
      intensity?: string | number | null | undefined;
      /** How far away things still shade a surface. Without it, 40% of the view's height. */
      radius?: string | number | null | undefined;
    };
    events: object;
  };
  'orbit-controls': {
    element: OrbitControls;
    props: {
      /** The side on which the camera stands: 0 is +Z, and 90 is +X. The property is live, as are the next three. */
      yaw?: string | number | null | undefined;
      /** The camera's angle above the horizon. */
      pitch?: string | number | null | undefined;
      /** Metres from `center`. */
      distance?: string | number | null | undefined;
      /** What the camera circles: a point in world space, or an entity's name for its middle. */
      center?: string | PointLike | null | undefined;
      /** An angle per second by which the camera circles on its own; 20 degrees if given without a value. Default: `0`. */
      'auto-rotate'?: string | number | boolean | null | undefined;
      /** An angle per second by which the camera circles on its own; 20 degrees if given without a value. Default: `0`. */
      autoRotate?: string | number | boolean | null | undefined;
      /** The camera comes no nearer to the point that it circles. Default: `0`. */
      'min-distance'?: string | number | null | undefined;
      /** The camera comes no nearer to the point that it circles. Default: `0`. */
      minDistance?: string | number | null | undefined;
      /** The camera goes no farther from the point that it circles. Default: `infinite`. */
      'max-distance'?: string | number | null | undefined;
      /** The camera goes no farther from the point that it circles. Default: `infinite`. */
      maxDistance?: string | number | null | undefined;
      /** The least `yaw`. Default: `-180`. */
      'min-yaw'?: string | number | null | undefined;
      /** The least `yaw`. Default: `-180`. */
      minYaw?: string | number | null | undefined;
      /** The greatest `yaw`. Default: `180`. */
      'max-yaw'?: string | number | null | undefined;
      /** The greatest `yaw`. Default: `180`. */
      maxYaw?: string | number | null | undefined;
      /** The camera's lowest angle above the horizon; 0 keeps it from looking up from below. Default: `-90`. */
      'min-pitch'?: string | number | null | undefined;
      /** The camera's lowest angle above the horizon; 0 keeps it from looking up from below. Default: `-90`. */
      minPitch?: string | number | null | undefined;
      /** The camera's highest angle above the horizon. Default: `90`. */
      'max-pitch'?: string | number | null | undefined;
      /** The camera's highest angle above the horizon. Default: `90`. */
      maxPitch?: string | number | null | undefined;
      /** Turns zooming off. */
      'no-zoom'?: string | boolean | null | undefined;
      /** Turns zooming off. */
      noZoom?: string | boolean | null | undefined;
      /** Turns panning off. */
      'no-pan'?: string | boolean | null | undefined;
      /** Turns panning off. */
      noPan?: string | boolean | null | undefined;
      /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
      transition?: string | number | null | undefined;
    };
    events: {
      /** The controls have moved the camera. */
      change: Event;
    };
  };
  'orthographic-camera': {
    element: OrthographicCamera;
    props: ModifierProps &
      CameraProps & {
        /** How many metres the view shows, along `fov-axis`. Default: `2`. */
        size?: string | number | null | undefined;
      };
    events: object;
  };
  'particles-3d': {
    element: Particles3D;
    props: ModifierProps & {
      /** Particles a second. With 0, only `burst` makes any. Default: `50`. */
      rate?: string | number | null | undefined;
      /** How long each lives. Default: `2s`. */
      lifetime?: string | number | null | undefined;
      /** Metres a second at birth, in the tag's own space. Default: `0 1 0`. */
      velocity?: string | PointLike | null | undefined;
      /** They leave within this angle of `velocity`: 180 is every way. Default: `20`. */
      spread?: string | number | null | undefined;
      /** Their acceleration, in world space. Default: `0 0 0`. */
      gravity?: string | PointLike | null | undefined;
      /** They are born within this distance. Default: `0`. */
      radius?: string | number | null | undefined;
      /** Diameters over a life, in metres or `px`. Default: a thirtieth of how far they go. */
      sizes?: string | number | NumberList | null | undefined;
      /** Colours over a life. Default: amber that fades, unless there is a `color` or a `texture`. */
      colors?: string | readonly string[] | NumberList | null | undefined;
      /** It multiplies `colors`. */
      color?: string | ColorInput | null | undefined;
      /** A picture for each particle, in place of a soft dot. It multiplies the colour. */
      texture?: string | URL | PictureElement | null | undefined;
      /** Adds their light to what is behind them, as for sparks and flames. */
      additive?: string | boolean | null | undefined;
      /** From 0, invisible, to 1. Default: `1`. */
      opacity?: string | number | null | undefined;
      /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
      lit?: string | boolean | null | undefined;
    };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** A list is bad, there would be too many particles, or the texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'path-tracing': {
    element: PathTracing;
    props: ModifierProps & {
      /** How many paths each pixel gets before the picture is finished. Default: `256`. */
      samples?: string | number | null | undefined;
      /** How often light may be scattered on its way. With 1 there are shadows, but no light from surface to surface. Default: `8`. */
      bounces?: string | number | null | undefined;
    };
    events: {
      /** Each pixel has one more sample: `loaded` of `total`. When a change discards them, `loaded` is 0. */
      progress: ProgressEvent;
      /** The picture is finished and on screen. */
      finish: Event;
      /** The scene is too large to trace. The view goes on as without the tag. */
      error: SceneErrorEvent;
    };
  };
  'pbr-material': {
    element: PbrMaterial;
    props: Omit<SurfaceProps, 'material'> &
      OwnProps & {
        /** What the `material` attribute of other tags in the view calls it. */
        name?: string | number | null | undefined;
        /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
        transition?: string | number | null | undefined;
      };
    events: {
      /** A texture has loaded. */
      load: Event;
      /** A texture has failed. */
      error: SceneErrorEvent;
    };
  };
  'perspective-camera': {
    element: PerspectiveCamera;
    props: ModifierProps &
      CameraProps & {
        /** The field of view, along `fov-axis`. Default: `65`. */
        fov?: string | number | null | undefined;
      };
    events: object;
  };
  'physics-joint': {
    element: PhysicsJoint;
    props: {
      /** `hinge` turns about `axis`, `slider` moves along it, `ball` turns any way, and `spring` pulls back to the anchor. Default: `fixed`. */
      type?: 'fixed' | 'hinge' | 'ball' | 'slider' | 'spring' | null | undefined;
      /** The name of the tag that it is tied to: the nearest, if several have it. Without it, the world. */
      to?: string | number | null | undefined;
      /** Where they are tied, in the space of the tag that it stands in. Default: `0 0 0`. */
      anchor?: string | PointLike | null | undefined;
      /** Of a hinge or a slider, in that space. Default: `y`. */
      axis?: string | PointLike | null | undefined;
      /** How far back a hinge turns, in degrees, or a slider moves, in metres, from where it was tied. */
      min?: string | number | null | undefined;
      /** How far forward. */
      max?: string | number | null | undefined;
      /** Drives a hinge or a slider at this many degrees or metres per second. */
      motor?: string | number | null | undefined;
      /** Of a spring, in newtons per metre. Without it, the body swings once a second. */
      stiffness?: string | number | null | undefined;
      /** Of a spring: 0 swings for long, and 1 comes to rest without swinging. Default: `0.1`. */
      damping?: string | number | null | undefined;
    };
    events: object;
  };
  'physics-world': {
    element: PhysicsWorld;
    props: {
      /** Metres per second squared. Default: `0 -9.81 0`. */
      gravity?: string | PointLike | null | undefined;
      /** Draws the edges of the colliders. */
      debug?: string | boolean | null | undefined;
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
  'points-3d': {
    element: Points3D;
    props: ModifierProps & {
      /** x, y and z for each dot. */
      positions?: string | NumberList | null | undefined;
      /** The diameter: metres, or CSS pixels with `px`. Default: `4px`. */
      size?: string | number | null | undefined;
      /** A diameter for each dot. Bare numbers multiply a `size` that is given, and else are metres. */
      sizes?: string | number | NumberList | null | undefined;
      /** Its alpha counts, too. Default: `currentcolor`. */
      color?: string | ColorInput | null | undefined;
      /** For each point, a CSS colour, three or four linear numbers, or sRGB bytes. They multiply a `color` that is given. */
      colors?: string | readonly string[] | NumberList | null | undefined;
      /** From 0, invisible, to 1. Default: `1`. */
      opacity?: string | number | null | undefined;
      /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
      lit?: string | boolean | null | undefined;
    };
    events: {
      /** A list is bad, or the lists do not fit together. */
      error: SceneErrorEvent;
    };
  };
  'rigid-body': {
    element: RigidBody;
    props: {
      /** `dynamic` is moved by the simulation, `kinematic` by its attributes, and `fixed` stands still. Default: `dynamic`. */
      type?: 'fixed' | 'dynamic' | 'kinematic' | null | undefined;
      /** What collides. `auto` follows each shape and mesh, and `mesh` takes their triangles. The others enclose them all. Default: `auto`. */
      shape?: 'auto' | 'mesh' | 'box' | 'sphere' | 'capsule' | 'hull' | null | undefined;
      /** Kilograms. Without it, one for each cubic metre. */
      mass?: string | number | null | undefined;
      /** The coefficient of friction. Between two bodies, the geometric mean counts. Default: `0.5`. */
      friction?: string | number | null | undefined;
      /** The part of its speed that it keeps in a bounce. Between two bodies, the larger counts. Default: `0`. */
      bounce?: string | number | null | undefined;
      /** It fires collision events, but lets others through. */
      sensor?: string | boolean | null | undefined;
      /** Metres per second, in world space. The property reads the velocity as it is now. Default: `0 0 0`. */
      velocity?: string | PointLike | null | undefined;
      /** Degrees per second about the world's axes. The property reads it as it is now. Default: `0 0 0`. */
      'angular-velocity'?: string | PointLike | null | undefined;
      /** Degrees per second about the world's axes. The property reads it as it is now. Default: `0 0 0`. */
      angularVelocity?: string | PointLike | null | undefined;
    };
    events: {
      /** It has begun to touch `event.other`, at `event.point`. It bubbles. */
      collisionstart: CollisionEvent;
      /** It no longer touches `event.other`. It bubbles. */
      collisionend: CollisionEvent;
    };
  };
  'shader-effect': {
    element: ShaderEffect;
    props: ModifierProps & {
      /** The URL of the WGSL. Without it, the text of a child `<script type="text/wgsl">` is used. */
      src?: string | URL | null | undefined;
      /** Values that the WGSL reads as `uniforms.name`: JSON, or from script an object, whose members can also be set one by one. Default: `{}`. */
      uniforms?: string | Uniforms | null | undefined;
    };
    events: {
      /** The file in `src` has loaded. */
      load: Event;
      /** The file has failed, or the WGSL has a mistake. */
      error: SceneErrorEvent;
    };
  };
  'shader-material': {
    element: ShaderMaterial;
    props: Omit<SurfaceProps, 'material'> & {
      /** What the `material` attribute of other tags in the view calls it. */
      name?: string | number | null | undefined;
      /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
      transition?: string | number | null | undefined;
      /** The URL of the WGSL. Without it, the text of a child `<script type="text/wgsl">` is used. */
      src?: string | URL | null | undefined;
      /** Values that the WGSL reads as `uniforms.name`: JSON, or from script an object, whose members can also be set one by one. Default: `{}`. */
      uniforms?: string | Uniforms | null | undefined;
    };
    events: {
      /** The file in `src` has loaded. */
      load: Event;
      /** The file has failed, or the WGSL has a mistake. */
      error: SceneErrorEvent;
    };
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
  'text-3d': {
    element: Text3D;
    props: ModifierProps &
      Omit<SurfaceProps, 'color'> & {
        /** The text's colour. Its alpha counts, too. Default: `currentcolor`. */
        color?: string | ColorInput | null | undefined;
        /** The font size. Default: `0.2`. */
        size?: string | number | null | undefined;
        /** A CSS font without its size, such as `bold Inter`. Default: the one that the tag inherits. */
        font?: string | number | null | undefined;
        /** How lines of different lengths line up. Default: on the side of the `anchor`. */
        align?: 'start' | 'end' | 'center' | 'left' | 'right' | null | undefined;
        /** What is at the tag's position: `left`, `center` or `right`, and `top`, `middle`, `baseline` or `bottom`. Default: `center`. */
        anchor?: string | number | null | undefined;
        /** Lines wrap at this width. Give it in the unit of `size`. */
        'max-width'?: string | number | null | undefined;
        /** Lines wrap at this width. Give it in the unit of `size`. */
        maxWidth?: string | number | null | undefined;
        /** From one baseline to the next, as a multiple of `size`. Default: the font's own. */
        'line-height'?: string | number | null | undefined;
        /** From one baseline to the next, as a multiple of `size`. Default: the font's own. */
        lineHeight?: string | number | null | undefined;
        /** Makes the text a solid, so thick. Default: `0`. */
        depth?: string | number | null | undefined;
        /** Lights flat text, and has it cast shadows. */
        lit?: string | boolean | null | undefined;
      };
    events: {
      /** The texture has loaded. */
      load: Event;
      /** The texture has failed, or there is too much text for a `depth`. */
      error: SceneErrorEvent;
    };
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
  'walk-controls': {
    element: WalkControls;
    props: {
      /** Metres per second. Default: `1.5`. */
      speed?: string | number | null | undefined;
      /** Moves the way that the camera looks, up and down too, and not level. */
      fly?: string | boolean | null | undefined;
      /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
      transition?: string | number | null | undefined;
    };
    events: {
      /** The controls have moved the camera. */
      change: Event;
    };
  };
  'xr-button': {
    element: XrButton;
    props: {
      /** `ar` stands the scene in the user's room, and `vr` puts the user in the scene. Default: `ar`. */
      mode?: 'ar' | 'vr' | null | undefined;
    };
    events: {
      /** AR or VR has begun. */
      start: Event;
      /** The user is back on the page. */
      end: Event;
      /** It could not begin; `event.error` is a `SceneError`. */
      error: SceneErrorEvent;
    };
  };
}
