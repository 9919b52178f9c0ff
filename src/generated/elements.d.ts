// Written by `npm run generate`. Do not edit.
import type { Animate3D } from '../elements/animation/animate-3d.js';
import type { RotationInput } from '../elements/attributes/rotation.js';
import type { Audio3D } from '../elements/audio/audio-3d.js';
import type { BloomEffect } from '../elements/bloom/bloom-effect.js';
import type { OrthographicCamera } from '../elements/cameras/orthographic-camera.js';
import type { PerspectiveCamera } from '../elements/cameras/perspective-camera.js';
import type { Group3D } from '../elements/core/group-3d.js';
import type { ShaderMaterial } from '../elements/custom-shaders/shader-material.js';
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
import type { Point, PointLike } from '../engine/math/math.js';
import type { CollisionEvent, Hit, SceneErrorEvent } from '../index.js';

declare global {
  interface HTMLElementTagNameMap {
    'scene-view': SceneView;
    'animate-3d': Animate3D;
    'audio-3d': Audio3D;
    'bloom-effect': BloomEffect;
    'box-3d': Box3D;
    'capsule-3d': Capsule3D;
    'cone-3d': Cone3D;
    'cylinder-3d': Cylinder3D;
    'directional-light': DirectionalLight;
    'drag-controls': DragControls;
    'focus-effect': FocusEffect;
    'fog-effect': FogEffect;
    'ground-shadow': GroundShadow;
    'group-3d': Group3D;
    'html-3d': Html3D;
    'image-3d': Image3D;
    'instances-3d': Instances3D;
    'line-3d': Line3D;
    'mesh-3d': Mesh3D;
    'model-3d': Model3D;
    'model-material': ModelMaterial;
    'model-part': ModelPart;
    'occlusion-effect': OcclusionEffect;
    'orbit-controls': OrbitControls;
    'orthographic-camera': OrthographicCamera;
    'particles-3d': Particles3D;
    'path-tracing': PathTracing;
    'pbr-material': PbrMaterial;
    'perspective-camera': PerspectiveCamera;
    'physics-joint': PhysicsJoint;
    'physics-world': PhysicsWorld;
    'plane-3d': Plane3D;
    'point-light': PointLight;
    'points-3d': Points3D;
    'rigid-body': RigidBody;
    'shader-effect': ShaderEffect;
    'shader-material': ShaderMaterial;
    'sphere-3d': Sphere3D;
    'spot-light': SpotLight;
    'text-3d': Text3D;
    'torus-3d': Torus3D;
    'walk-controls': WalkControls;
    'xr-button': XrButton;
  }
  interface MouseEvent {
    /** Where the pointer meets the scene, on an event that a scene tag fired. */
    readonly hit?: Hit | null;
  }
}

interface SceneTagEventMap extends Omit<
  HTMLElementEventMap,
  | 'finish'
  | 'load'
  | 'error'
  | 'ended'
  | 'input'
  | 'change'
  | 'progress'
  | 'collisionstart'
  | 'collisionend'
  | 'start'
  | 'end'
> {
  finish: Event;
  load: Event;
  error: SceneErrorEvent;
  ended: Event;
  input: Event;
  change: Event;
  progress: ProgressEvent;
  collisionstart: CollisionEvent;
  collisionend: CollisionEvent;
  start: Event;
  end: Event;
}

declare module '../elements/core/scene-tag.js' {
  interface SceneTag {
    addEventListener<K extends keyof SceneTagEventMap>(
      type: K,
      listener: (this: this, event: SceneTagEventMap[K]) => unknown,
      options?: boolean | AddEventListenerOptions,
    ): void;
    addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
    removeEventListener<K extends keyof SceneTagEventMap>(
      type: K,
      listener: (this: this, event: SceneTagEventMap[K]) => unknown,
      options?: boolean | EventListenerOptions,
    ): void;
    removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
  }
}

interface SurfaceProperties {
  /** The base colour. Its alpha counts, too. Default: `white`. */
  get color(): ColorInput;
  set color(value: string | ColorInput | null | undefined);
  /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
  get metallic(): number;
  set metallic(value: string | number | null | undefined);
  /** From 0, polished, to 1, matt. Default: `0.5`. */
  get roughness(): number;
  set roughness(value: string | number | null | undefined);
  /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
  get emissive(): ColorInput;
  set emissive(value: string | ColorInput | null | undefined);
  /** Multiplies `emissive`. Default: `1`. */
  get emissiveIntensity(): number;
  set emissiveIntensity(value: string | number | null | undefined);
  /** From 0, invisible, to 1. Default: `1`. */
  get opacity(): number;
  set opacity(value: string | number | null | undefined);
  /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
  get texture(): (string | URL | PictureElement) | null;
  set texture(value: string | URL | PictureElement | null | undefined);
  /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
  get textureRepeat(): readonly [number, number];
  set textureRepeat(value: string | number | ArrayLike<number> | null | undefined);
  /** Shows exactly the CSS colour, whatever the light. */
  get unlit(): boolean;
  set unlit(value: string | boolean | null | undefined);
  /** Draws the back of each triangle too. */
  get doubleSided(): boolean;
  set doubleSided(value: string | boolean | null | undefined);
  /** Casts no shadow. */
  get noCastShadow(): boolean;
  set noCastShadow(value: string | boolean | null | undefined);
  /** Shadows do not darken it. */
  get noReceiveShadow(): boolean;
  set noReceiveShadow(value: string | boolean | null | undefined);
  /** A material tag's name, or one for each primitive; typed, a `Material`. The other attributes lie over it. */
  get material(): MaterialChoice | null;
  set material(value: string | MaterialChoice | null | undefined);
}

interface CameraProperties {
  /** The side of the view that `fov` or `size` measures. Default: `vertical`. */
  get fovAxis(): 'vertical' | 'horizontal' | 'shorter';
  set fovAxis(value: (string & {}) | 'vertical' | 'horizontal' | 'shorter' | null | undefined);
  /** Nothing nearer than this is drawn. Default: `0.01`. */
  get near(): number;
  set near(value: string | number | null | undefined);
  /** Nothing farther than this is drawn. Default: `infinite`. */
  get far(): number;
  set far(value: string | number | null | undefined);
  /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
  get up(): Readonly<Point>;
  set up(value: string | PointLike | null | undefined);
}

interface OwnProperties {
  /** Tangent-space normals, with green up, as in glTF. Every map takes what `texture` takes. */
  get normalMap(): (string | URL | PictureElement) | null;
  set normalMap(value: string | URL | PictureElement | null | undefined);
  /** How strongly `normal-map` bends the surface. Default: `1`. */
  get normalScale(): number;
  set normalScale(value: string | number | null | undefined);
  /** Roughness in green and metalness in blue. With it, both factors default to 1. */
  get metallicRoughnessMap(): (string | URL | PictureElement) | null;
  set metallicRoughnessMap(value: string | URL | PictureElement | null | undefined);
  /** In red, how much of the environment's light reaches the surface. */
  get occlusionMap(): (string | URL | PictureElement) | null;
  set occlusionMap(value: string | URL | PictureElement | null | undefined);
  /** How much `occlusion-map` counts. Default: `1`. */
  get occlusionStrength(): number;
  set occlusionStrength(value: string | number | null | undefined);
  /** Multiplies `emissive`, which then defaults to white. */
  get emissiveMap(): (string | URL | PictureElement) | null;
  set emissiveMap(value: string | URL | PictureElement | null | undefined);
  /** Cuts out what has less alpha than this, in place of blending. For leaves and fences. */
  get alphaCutoff(): number | null;
  set alphaCutoff(value: string | number | null | undefined);
  /** The index of refraction. Default: `1.5`. */
  get ior(): number;
  set ior(value: string | number | null | undefined);
  /** Scales the reflection of what is not metal. Default: `1`. */
  get specular(): number;
  set specular(value: string | number | null | undefined);
  /** Multiplies `specular` by its alpha. */
  get specularMap(): (string | URL | PictureElement) | null;
  set specularMap(value: string | URL | PictureElement | null | undefined);
  /** Tints the reflection of what is not metal. Default: `white`. */
  get specularColor(): ColorInput;
  set specularColor(value: string | ColorInput | null | undefined);
  /** Multiplies `specular-color`. */
  get specularColorMap(): (string | URL | PictureElement) | null;
  set specularColorMap(value: string | URL | PictureElement | null | undefined);
  /** The strength of a clear coat of varnish. Default: `0`. */
  get clearcoat(): number;
  set clearcoat(value: string | number | null | undefined);
  /** Multiplies `clearcoat` by its red. */
  get clearcoatMap(): (string | URL | PictureElement) | null;
  set clearcoatMap(value: string | URL | PictureElement | null | undefined);
  /** The varnish's roughness. Default: `0`. */
  get clearcoatRoughness(): number;
  set clearcoatRoughness(value: string | number | null | undefined);
  /** Multiplies `clearcoat-roughness` by its green. */
  get clearcoatRoughnessMap(): (string | URL | PictureElement) | null;
  set clearcoatRoughnessMap(value: string | URL | PictureElement | null | undefined);
  /** The varnish's own normals. */
  get clearcoatNormalMap(): (string | URL | PictureElement) | null;
  set clearcoatNormalMap(value: string | URL | PictureElement | null | undefined);
  /** How strongly `clearcoat-normal-map` bends the varnish. Default: `1`. */
  get clearcoatNormalScale(): number;
  set clearcoatNormalScale(value: string | number | null | undefined);
  /** The colour of a cloth-like glow at grazing angles, or a number for so much white. Black is none. Default: `black`. */
  get sheen(): ColorInput;
  set sheen(value: string | ColorInput | null | undefined);
  /** Multiplies `sheen`. */
  get sheenColorMap(): (string | URL | PictureElement) | null;
  set sheenColorMap(value: string | URL | PictureElement | null | undefined);
  /** How far the sheen spreads. Default: `0`. */
  get sheenRoughness(): number;
  set sheenRoughness(value: string | number | null | undefined);
  /** Multiplies `sheen-roughness` by its alpha. */
  get sheenRoughnessMap(): (string | URL | PictureElement) | null;
  set sheenRoughnessMap(value: string | URL | PictureElement | null | undefined);
  /** How much light passes through, as through glass. Default: `0`. */
  get transmission(): number;
  set transmission(value: string | number | null | undefined);
  /** Multiplies `transmission` by its red. */
  get transmissionMap(): (string | URL | PictureElement) | null;
  set transmissionMap(value: string | URL | PictureElement | null | undefined);
  /** How far light travels inside, in the mesh's own units. At 0 it is a thin wall, which bends nothing. Default: `0`. */
  get thickness(): number;
  set thickness(value: string | number | null | undefined);
  /** Multiplies `thickness` by its green. */
  get thicknessMap(): (string | URL | PictureElement) | null;
  set thicknessMap(value: string | URL | PictureElement | null | undefined);
  /** What white light has become after `attenuation-distance` inside. Default: `white`. */
  get attenuationColor(): ColorInput;
  set attenuationColor(value: string | ColorInput | null | undefined);
  /** Metres. Default: `infinite`. */
  get attenuationDistance(): number;
  set attenuationDistance(value: string | number | null | undefined);
  /** How far refraction parts the colours: 20 divided by the Abbe number. Default: `0`. */
  get dispersion(): number;
  set dispersion(value: string | number | null | undefined);
  /** How much of the diffuse light leaves on the far side, as through a leaf or a lampshade. Default: `0`. */
  get diffuseTransmission(): number;
  set diffuseTransmission(value: string | number | null | undefined);
  /** Multiplies `diffuse-transmission` by its alpha. */
  get diffuseTransmissionMap(): (string | URL | PictureElement) | null;
  set diffuseTransmissionMap(value: string | URL | PictureElement | null | undefined);
  /** The colour of the light that comes through, in place of `color`. Default: `white`. */
  get diffuseTransmissionColor(): ColorInput;
  set diffuseTransmissionColor(value: string | ColorInput | null | undefined);
  /** Multiplies `diffuse-transmission-color`. */
  get diffuseTransmissionColorMap(): (string | URL | PictureElement) | null;
  set diffuseTransmissionColorMap(value: string | URL | PictureElement | null | undefined);
  /** The strength of a thin film, as on a soap bubble. Default: `0`. */
  get iridescence(): number;
  set iridescence(value: string | number | null | undefined);
  /** Multiplies `iridescence` by its red. */
  get iridescenceMap(): (string | URL | PictureElement) | null;
  set iridescenceMap(value: string | URL | PictureElement | null | undefined);
  /** The film's index of refraction. Default: `1.3`. */
  get iridescenceIor(): number;
  set iridescenceIor(value: string | number | null | undefined);
  /** The film's thickness in nanometres where `iridescence-thickness-map` is 0. Default: `100`. */
  get iridescenceThicknessMin(): number;
  set iridescenceThicknessMin(value: string | number | null | undefined);
  /** The film's thickness in nanometres where the map is 1, or without one. Default: `400`. */
  get iridescenceThicknessMax(): number;
  set iridescenceThicknessMax(value: string | number | null | undefined);
  /** In green, where the film lies between its least and greatest thickness. */
  get iridescenceThicknessMap(): (string | URL | PictureElement) | null;
  set iridescenceThicknessMap(value: string | URL | PictureElement | null | undefined);
  /** How far highlights stretch, as on brushed metal. Default: `0`. */
  get anisotropy(): number;
  set anisotropy(value: string | number | null | undefined);
  /** Turns the stretch away from the texture's horizontal. Default: `0`. */
  get anisotropyRotation(): number;
  set anisotropyRotation(value: string | number | null | undefined);
  /** The stretch's direction in red and green, and its strength in blue. */
  get anisotropyMap(): (string | URL | PictureElement) | null;
  set anisotropyMap(value: string | URL | PictureElement | null | undefined);
}

declare module '../elements/core/scene-element.js' {
  interface SceneElement {
    /** For `scene.entity(name)`, and for other tags to refer to. */
    get name(): string;
    set name(value: string | number | null | undefined);
    /** Three angles, about X, then Y, then Z of the parent; an axis and an angle; or, typed, a quaternion. Default: `0 0 0`. */
    get rotation(): string | RotationInput;
    set rotation(value: string | RotationInput | null | undefined);
    /** A point in the parent's space, or an entity's name, to keep facing. */
    get target(): string | PointLike | null;
    set target(value: string | PointLike | null | undefined);
    /** An angle per second, laid over the rotation. */
    get spin(): number | null;
    set spin(value: string | number | null | undefined);
    /** The axis of `spin`, in the parent's space. Default: `y`. */
    get spinAxis(): Readonly<Point>;
    set spinAxis(value: string | PointLike | null | undefined);
    /** An offset, times a sine wave, laid over the position. */
    get oscillate(): Readonly<Point> | null;
    set oscillate(value: string | PointLike | null | undefined);
    /** Cycles of `oscillate` per second. Default: `1`. */
    get oscillateFrequency(): number;
    set oscillateFrequency(value: string | number | null | undefined);
    /** `none` lets the pointer through. Nested tags follow, unless they say `auto`. */
    get pointerEvents(): 'auto' | 'none' | null;
    set pointerEvents(value: (string & {}) | 'auto' | 'none' | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
    /** Keeps its +Z facing the camera, in place of `rotation` and `target`. With `y`, it turns only about its parent's Y. Default: `false`. */
    get billboard(): boolean | 'y';
    set billboard(value: string | boolean | 'y' | null | undefined);
    /** A line round the tag and all in it: a width and a colour, in any order. They are `2px` and `currentcolor` by default. Default: `none`. */
    get outline(): string | number | boolean;
    set outline(value: string | number | boolean | null | undefined);
    /** As in HTML: the keyboard reaches the tag, and Enter or Space clicks it. Name it with `aria-label`. */
    get tabindex(): string | null;
    set tabindex(value: string | number | null | undefined);
  }
}

declare module '../elements/view/scene-view.js' {
  interface SceneView {
    /** A camera's name, one inside a model too. Default: the first camera tag, or else a camera that frames the content. */
    get pointOfView(): string | null;
    set pointOfView(value: string | number | null | undefined);
    /** The light from all around: the URL of an equirectangular image, `studio`, a CSS colour or `none`. Default: `studio`. */
    get environmentLight(): ColorInput | URL;
    set environmentLight(value: string | ColorInput | URL | null | undefined);
    /** Multiplies the environment's light. Default: `1`. */
    get environmentIntensity(): number;
    set environmentIntensity(value: string | number | null | undefined);
    /** Turns the environment, and a background image, about Y. Default: `0`. */
    get environmentRotation(): number;
    set environmentRotation(value: string | number | null | undefined);
    /** The URL of an equirectangular image, a CSS colour, or `environment`. Default: `transparent`. */
    get background(): ColorInput | URL;
    set background(value: string | ColorInput | URL | null | undefined);
    /** Blurs a background image, from 0 to 1. Default: `0`. */
    get backgroundBlur(): number;
    set backgroundBlur(value: string | number | null | undefined);
    /** Multiplies all light before tone mapping. Default: `1`. */
    get exposure(): number;
    set exposure(value: string | number | null | undefined);
    /** How light is fitted to the screen's range. `neutral` is Khronos PBR Neutral. Default: `neutral`. */
    get toneMapping(): 'none' | 'neutral' | 'aces' | 'agx';
    set toneMapping(value: (string & {}) | 'none' | 'neutral' | 'aces' | 'agx' | null | undefined);
    /** Stops the scene's clock. Changes are still drawn. */
    get paused(): boolean;
    set paused(value: string | boolean | null | undefined);
    /** Picture pixels for each CSS pixel. Default: the device's, at most 2. */
    get pixelRatio(): number | null;
    set pixelRatio(value: string | number | null | undefined);
    /** `lazy` loads nothing until the view comes near the viewport. Default: `eager`. */
    get loading(): 'eager' | 'lazy';
    set loading(value: (string & {}) | 'eager' | 'lazy' | null | undefined);
    /** As on `<img>`, for every file under the view: `use-credentials` sends cookies to other origins too. Default: `anonymous`. */
    get crossOrigin(): 'anonymous' | 'use-credentials';
    set crossOrigin(value: (string & {}) | 'anonymous' | 'use-credentials' | null | undefined);
    /** Downloads every file under the view, in place of the page's `fetch`. */
    get fetch(): ((url: string, init: RequestInit) => Promise<Response>) | null;
    set fetch(value: ((url: string, init: RequestInit) => Promise<Response>) | null | undefined);
    /** As on other tags. With `point-of-view 1s`, a change of camera is a flight. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
    /** The view's accessible name. */
    get alt(): string;
    set alt(value: string | number | null | undefined);
  }
}

declare module '../elements/animation/animate-3d.js' {
  interface Animate3D {
    /** The parent's attribute to animate: any number, vector, rotation or colour. */
    get attribute(): string | null;
    set attribute(value: string | number | null | undefined);
    /** The keyframes, with `;` between them. A single one is reached from the parent's own value. */
    get values(): string | readonly unknown[] | null;
    set values(value: string | readonly unknown[] | null | undefined);
    /** For each value, when it is reached, from 0 to 1. Default: evenly spaced. */
    get keyTimes(): string | readonly unknown[] | null;
    set keyTimes(value: string | readonly unknown[] | null | undefined);
    /** The time that one iteration takes. Default: `1`. */
    get duration(): number;
    set duration(value: string | number | null | undefined);
    /** The time before it starts. A negative one starts it part of the way through. Default: `0`. */
    get delay(): number;
    set delay(value: string | number | null | undefined);
    /** A CSS easing, which applies from each keyframe to the next. Default: `linear`. */
    get easing(): string;
    set easing(value: string | number | null | undefined);
    /** How often it plays, or `infinite`. Default: `1`. */
    get iterations(): number;
    set iterations(value: string | number | null | undefined);
    /** As CSS's `animation-direction`. Default: `normal`. */
    get direction(): 'normal' | 'reverse' | 'alternate' | 'alternate-reverse';
    set direction(
      value: (string & {}) | 'normal' | 'reverse' | 'alternate' | 'alternate-reverse' | null | undefined,
    );
    /** Holds it where it is. */
    get paused(): boolean;
    set paused(value: string | boolean | null | undefined);
  }
}

declare module '../elements/audio/audio-3d.js' {
  interface Audio3D {
    /** A sound, in any format that the browser can decode. */
    get src(): string | null;
    set src(value: string | URL | null | undefined);
    /** Plays once it has loaded, and the browser lets it. */
    get autoplay(): boolean;
    set autoplay(value: string | boolean | null | undefined);
    /** Starts again at its end, without a gap. */
    get loop(): boolean;
    set loop(value: string | boolean | null | undefined);
    /** A factor on the file's own level. Default: `1`. */
    get volume(): number;
    set volume(value: string | number | null | undefined);
    /** Metres within which it has its full `volume`. At twice that, it has half. Default: `1`. */
    get distance(): number;
    set distance(value: string | number | null | undefined);
  }
}

declare module '../elements/bloom/bloom-effect.js' {
  interface BloomEffect {
    /** How strong the glow is. Default: `1`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** Only light above this glows. It counts after `exposure`, and 1 is a white `unlit` surface. Default: `1`. */
    get threshold(): number;
    set threshold(value: string | number | null | undefined);
    /** How far the glow spreads: as a multiple of 15% of the view's height, or in `px`. Default: `1`. */
    get radius(): string | number;
    set radius(value: string | number | null | undefined);
  }
}

declare module '../elements/shapes/box-3d.js' {
  interface Box3D extends SurfaceProperties {
    /** Metres along X. Default: `1`. */
    get width(): number;
    set width(value: string | number | null | undefined);
    /** Metres along Y. Default: `1`. */
    get height(): number;
    set height(value: string | number | null | undefined);
    /** Metres along Z. Default: `1`. */
    get depth(): number;
    set depth(value: string | number | null | undefined);
    /** Rounds the edges and corners, by at most half of the shortest side. Default: `0`. */
    get cornerRadius(): number;
    set cornerRadius(value: string | number | null | undefined);
  }
}

declare module '../elements/shapes/capsule-3d.js' {
  interface Capsule3D extends SurfaceProperties {
    /** Metres. Default: `0.25`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** Metres along Y, with the round ends. Default: `1`. */
    get height(): number;
    set height(value: string | number | null | undefined);
    /** Steps around the Y axis. Default: `48`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/shapes/cone-3d.js' {
  interface Cone3D extends SurfaceProperties {
    /** Metres, at the base. Default: `0.5`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** Metres from the base to the tip. Default: `1`. */
    get height(): number;
    set height(value: string | number | null | undefined);
    /** Steps around the Y axis. Default: `48`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/shapes/cylinder-3d.js' {
  interface Cylinder3D extends SurfaceProperties {
    /** Metres. Default: `0.5`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** Metres along Y. Default: `1`. */
    get height(): number;
    set height(value: string | number | null | undefined);
    /** Steps around the Y axis. Default: `48`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/lights/directional-light.js' {
  interface DirectionalLight {
    /** The light's colour. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** Casts soft shadows, fitted to the scene. */
    get shadow(): boolean;
    set shadow(value: string | boolean | null | undefined);
    /** The way that the light travels, in the parent's space. Default: `-0.5 -1 -0.5`. */
    get direction(): Readonly<Point>;
    set direction(value: string | PointLike | null | undefined);
    /** Lux. Default: `3`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
  }
}

declare module '../elements/drag-controls/drag-controls.js' {
  interface DragControls {
    /** The normal of the plane that the tag slides over. Like the next four, it is in the space of the tag's `position`. Default: `y`. */
    get plane(): Readonly<Point>;
    set plane(value: string | PointLike | null | undefined);
    /** The line that the tag slides along, in place of a plane. */
    get axis(): Readonly<Point> | null;
    set axis(value: string | PointLike | null | undefined);
    /** The position keeps to multiples of this. 0 is none. Default: `0`. */
    get snap(): number;
    set snap(value: string | number | null | undefined);
    /** The lowest corner of the box that the position stays in. */
    get min(): Readonly<Point> | null;
    set min(value: string | PointLike | null | undefined);
    /** The highest corner of that box. */
    get max(): Readonly<Point> | null;
    set max(value: string | PointLike | null | undefined);
    /** Leaves the tag where it is, and the input to the camera. */
    get disabled(): boolean;
    set disabled(value: string | boolean | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
  }
}

declare module '../elements/focus/focus-effect.js' {
  interface FocusEffect {
    /** What is sharp: an entity's name, a point in the parent's space, or a distance. Without it, what is in the middle. */
    get target(): (string | number | PointLike | null) & (string | PointLike | null);
    set target(value: string | number | PointLike | null | undefined);
  }
}

declare module '../elements/fog/fog-effect.js' {
  interface FogEffect {
    /** What things fade into. Without it, into what is behind the scene: the background, or the page. */
    get color(): ColorInput | null;
    set color(value: string | ColorInput | null | undefined);
    /** Metres from the camera at which the fog begins. With `far` or `density` it is 0 by default, and else follows the content. */
    get near(): number | null;
    set near(value: string | number | null | undefined);
    /** Metres from the camera at which nothing is seen any more. Without it, the far side of the content. */
    get far(): number | null;
    set far(value: string | number | null | undefined);
    /** Makes the fog exponential, in place of `far`: each metre lets `exp(-density)` through. */
    get density(): number | null;
    set density(value: string | number | null | undefined);
  }
}

declare module '../elements/ground-shadow/ground-shadow.js' {
  interface GroundShadow {
    /** How dark the shadow is where the content touches the floor. Default: `0.7`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** How far the shadow spreads. Default: `0.5`. */
    get softness(): number;
    set softness(value: string | number | null | undefined);
  }
}

declare module '../elements/images/image-3d.js' {
  interface Image3D {
    /** The base colour. Its alpha counts, too. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. */
    get src(): (string | URL | PictureElement) | null;
    set src(value: string | URL | PictureElement | null | undefined);
    /** Default: what keeps the picture's proportions. */
    get width(): string | number | null;
    set width(value: string | number | null | undefined);
    /** Default: what keeps the picture's proportions, or 1 if there is no `width`. */
    get height(): string | number | null;
    set height(value: string | number | null | undefined);
    /** Lights it, and has it cast shadows. */
    get lit(): boolean;
    set lit(value: string | boolean | null | undefined);
  }
}

declare module '../elements/instances/instances-3d.js' {
  interface Instances3D {
    /** x, y and z for each copy. It decides how many there are. */
    get positions(): NumberList | null;
    set positions(value: string | NumberList | null | undefined);
    /** For each copy, three angles as in `rotation`, or the four parts of a quaternion. */
    get rotations(): NumberList | null;
    set rotations(value: string | NumberList | null | undefined);
    /** One factor or three for each copy. */
    get scales(): NumberList | null;
    set scales(value: string | NumberList | null | undefined);
    /** For each copy, a CSS colour, or three or four linear numbers. They multiply the children's colours. */
    get colors(): NumberList | null;
    set colors(value: string | readonly string[] | NumberList | null | undefined);
  }
}

declare module '../elements/lines/line-3d.js' {
  interface Line3D {
    /** x, y and z for each point. */
    get points(): NumberList | null;
    set points(value: string | NumberList | null | undefined);
    /** Metres, or CSS pixels with `px`. Default: `2px`. */
    get width(): string | number;
    set width(value: string | number | null | undefined);
    /** The length of a dash and that of a gap, or one length for both. */
    get dash(): string | (number | NumberList) | null;
    set dash(value: string | number | NumberList | null | undefined);
    /** Joins the last point to the first. */
    get closed(): boolean;
    set closed(value: string | boolean | null | undefined);
    /** Curves through the points. */
    get smooth(): boolean;
    set smooth(value: string | boolean | null | undefined);
    /** Which ends have an arrow's head. Default: `none`. */
    get arrow(): 'none' | 'start' | 'end' | 'both';
    set arrow(value: (string & {}) | 'none' | 'start' | 'end' | 'both' | null | undefined);
    /** Its alpha counts, too. Default: `currentcolor`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** For each point, a CSS colour, three or four linear numbers, or sRGB bytes. They multiply a `color` that is given. */
    get colors(): NumberList | null;
    set colors(value: string | readonly string[] | NumberList | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
    get lit(): boolean;
    set lit(value: string | boolean | null | undefined);
  }
}

declare module '../elements/meshes/mesh-3d.js' {
  interface Mesh3D extends SurfaceProperties {
    /** x, y and z for each vertex. */
    get positions(): NumberList | null;
    set positions(value: string | NumberList | null | undefined);
    /** The vertices to join, counter-clockwise seen from the front. Default: all, in order. */
    get indices(): NumberList | null;
    set indices(value: string | NumberList | null | undefined);
    /** Three numbers for each vertex. Default: derived from the triangles. */
    get normals(): NumberList | null;
    set normals(value: string | NumberList | null | undefined);
    /** Two numbers for each vertex: `0 0` is a picture's top left, and `1 1` its bottom right. */
    get uvs(): NumberList | null;
    set uvs(value: string | NumberList | null | undefined);
    /** For each vertex, a CSS colour, or three or four linear numbers. They multiply `color`. */
    get colors(): NumberList | null;
    set colors(value: string | readonly string[] | NumberList | null | undefined);
    /** How the vertices are joined. Default: `triangles`. */
    get topology(): Topology;
    set topology(value: (string & {}) | Topology | null | undefined);
  }
}

declare module '../elements/models/model-3d.js' {
  interface Model3D extends SurfaceProperties {
    /** The URL of the file, whose format is told by its bytes. The model that shows stays until the next has loaded. */
    get src(): string | null;
    set src(value: string | URL | null | undefined);
    /** Centres the model, and scales its longest side to this many metres. */
    get fit(): number | null;
    set fit(value: string | number | null | undefined);
    /** The file's axis that points up. Without it: `z` for STL and 3MF, `-y` for splats in PLY and SOG, and else `y`. */
    get upAxis(): 'y' | 'x' | 'z' | '-x' | '-y' | '-z' | null;
    set upAxis(value: (string & {}) | 'y' | 'x' | 'z' | '-x' | '-y' | '-z' | null | undefined);
    /** The name or index of the scene to show, if not the file's default one. */
    get scene(): string | null;
    set scene(value: string | number | null | undefined);
    /** The name or the index of a material variant. */
    get variant(): string | null;
    set variant(value: string | number | null | undefined);
    /** The name or index of the clip to play, or `*` for all at once. */
    get animation(): string | null;
    set animation(value: string | number | null | undefined);
    /** A factor on the clip's speed: 0 holds it, and below 0 it plays backwards. Default: `1`. */
    get animationSpeed(): number;
    set animationSpeed(value: string | number | null | undefined);
    /** What the clip does at its end. `once` keeps the last pose and fires `finish`. Default: `repeat`. */
    get animationLoop(): 'repeat' | 'once' | 'ping-pong';
    set animationLoop(value: (string & {}) | 'repeat' | 'once' | 'ping-pong' | null | undefined);
    /** How long a change of `animation` takes to blend from one clip to the next. Default: `0`. */
    get animationCrossfade(): number;
    set animationCrossfade(value: string | number | null | undefined);
  }
}

declare module '../elements/models/model-material.js' {
  interface ModelMaterial extends OwnProperties {
    /** The name of one of the model's `materials`, or its index. */
    get name(): string | null;
    set name(value: string | number | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
    /** The base colour. Its alpha counts, too. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
    get metallic(): number;
    set metallic(value: string | number | null | undefined);
    /** From 0, polished, to 1, matt. Default: `0.5`. */
    get roughness(): number;
    set roughness(value: string | number | null | undefined);
    /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
    get emissive(): ColorInput;
    set emissive(value: string | ColorInput | null | undefined);
    /** Multiplies `emissive`. Default: `1`. */
    get emissiveIntensity(): number;
    set emissiveIntensity(value: string | number | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
    get texture(): (string | URL | PictureElement) | null;
    set texture(value: string | URL | PictureElement | null | undefined);
    /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
    get textureRepeat(): readonly [number, number];
    set textureRepeat(value: string | number | ArrayLike<number> | null | undefined);
    /** Shows exactly the CSS colour, whatever the light. */
    get unlit(): boolean;
    set unlit(value: string | boolean | null | undefined);
    /** Draws the back of each triangle too. */
    get doubleSided(): boolean;
    set doubleSided(value: string | boolean | null | undefined);
    /** Casts no shadow. */
    get noCastShadow(): boolean;
    set noCastShadow(value: string | boolean | null | undefined);
    /** Shadows do not darken it. */
    get noReceiveShadow(): boolean;
    set noReceiveShadow(value: string | boolean | null | undefined);
  }
}

declare module '../elements/models/model-part.js' {
  interface ModelPart extends SurfaceProperties {
    /** The name of one of the model's nodes, bones too, or its index in the file. */
    get node(): string | null;
    set node(value: string | number | null | undefined);
  }
}

declare module '../elements/occlusion/occlusion-effect.js' {
  interface OcclusionEffect {
    /** How dark it gets. At 1, a surface gets the share of the environment that it can see. Default: `1`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** How far away things still shade a surface. Without it, 40% of the view's height. */
    get radius(): string | number | null;
    set radius(value: string | number | null | undefined);
  }
}

declare module '../elements/orbit-controls/orbit-controls.js' {
  interface OrbitControls {
    /** An angle per second by which the camera circles on its own; 20 degrees if given without a value. Default: `0`. */
    get autoRotate(): number;
    set autoRotate(value: string | number | boolean | null | undefined);
    /** The camera comes no nearer to the point that it circles. Default: `0`. */
    get minDistance(): number;
    set minDistance(value: string | number | null | undefined);
    /** The camera goes no farther from the point that it circles. Default: `infinite`. */
    get maxDistance(): number;
    set maxDistance(value: string | number | null | undefined);
    /** The least `yaw`. Default: `-180`. */
    get minYaw(): number;
    set minYaw(value: string | number | null | undefined);
    /** The greatest `yaw`. Default: `180`. */
    get maxYaw(): number;
    set maxYaw(value: string | number | null | undefined);
    /** The camera's lowest angle above the horizon; 0 keeps it from looking up from below. Default: `-90`. */
    get minPitch(): number;
    set minPitch(value: string | number | null | undefined);
    /** The camera's highest angle above the horizon. Default: `90`. */
    get maxPitch(): number;
    set maxPitch(value: string | number | null | undefined);
    /** Turns zooming off. */
    get noZoom(): boolean;
    set noZoom(value: string | boolean | null | undefined);
    /** Turns panning off. */
    get noPan(): boolean;
    set noPan(value: string | boolean | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
  }
}

declare module '../elements/cameras/orthographic-camera.js' {
  interface OrthographicCamera extends CameraProperties {
    /** How many metres the view shows, along `fov-axis`. Default: `2`. */
    get size(): number;
    set size(value: string | number | null | undefined);
  }
}

declare module '../elements/particles/particles-3d.js' {
  interface Particles3D {
    /** Particles a second. With 0, only `burst` makes any. Default: `50`. */
    get rate(): number;
    set rate(value: string | number | null | undefined);
    /** How long each lives. Default: `2s`. */
    get lifetime(): number;
    set lifetime(value: string | number | null | undefined);
    /** Metres a second at birth, in the tag's own space. Default: `0 1 0`. */
    get velocity(): Readonly<Point>;
    set velocity(value: string | PointLike | null | undefined);
    /** They leave within this angle of `velocity`: 180 is every way. Default: `20`. */
    get spread(): number;
    set spread(value: string | number | null | undefined);
    /** Their acceleration, in world space. Default: `0 0 0`. */
    get gravity(): Readonly<Point>;
    set gravity(value: string | PointLike | null | undefined);
    /** They are born within this distance. Default: `0`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** Diameters over a life, in metres or `px`. Default: a thirtieth of how far they go. */
    get sizes(): string | (number | NumberList) | null;
    set sizes(value: string | number | NumberList | null | undefined);
    /** Colours over a life. Default: amber that fades, unless there is a `color` or a `texture`. */
    get colors(): NumberList | null;
    set colors(value: string | readonly string[] | NumberList | null | undefined);
    /** It multiplies `colors`. */
    get color(): ColorInput | null;
    set color(value: string | ColorInput | null | undefined);
    /** A picture for each particle, in place of a soft dot. It multiplies the colour. */
    get texture(): (string | URL | PictureElement) | null;
    set texture(value: string | URL | PictureElement | null | undefined);
    /** Adds their light to what is behind them, as for sparks and flames. */
    get additive(): boolean;
    set additive(value: string | boolean | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
    get lit(): boolean;
    set lit(value: string | boolean | null | undefined);
  }
}

declare module '../elements/path-tracing/path-tracing.js' {
  interface PathTracing {
    /** How many paths each pixel gets before the picture is finished. Default: `256`. */
    get samples(): number;
    set samples(value: string | number | null | undefined);
    /** How often light may be scattered on its way. With 1 there are shadows, but no light from surface to surface. Default: `8`. */
    get bounces(): number;
    set bounces(value: string | number | null | undefined);
  }
}

declare module '../elements/materials/pbr-material.js' {
  interface PbrMaterial extends OwnProperties {
    /** What the `material` attribute of other tags in the view calls it. */
    get name(): string;
    set name(value: string | number | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
    /** The base colour. Its alpha counts, too. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
    get metallic(): number;
    set metallic(value: string | number | null | undefined);
    /** From 0, polished, to 1, matt. Default: `0.5`. */
    get roughness(): number;
    set roughness(value: string | number | null | undefined);
    /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
    get emissive(): ColorInput;
    set emissive(value: string | ColorInput | null | undefined);
    /** Multiplies `emissive`. Default: `1`. */
    get emissiveIntensity(): number;
    set emissiveIntensity(value: string | number | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
    get texture(): (string | URL | PictureElement) | null;
    set texture(value: string | URL | PictureElement | null | undefined);
    /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
    get textureRepeat(): readonly [number, number];
    set textureRepeat(value: string | number | ArrayLike<number> | null | undefined);
    /** Shows exactly the CSS colour, whatever the light. */
    get unlit(): boolean;
    set unlit(value: string | boolean | null | undefined);
    /** Draws the back of each triangle too. */
    get doubleSided(): boolean;
    set doubleSided(value: string | boolean | null | undefined);
    /** Casts no shadow. */
    get noCastShadow(): boolean;
    set noCastShadow(value: string | boolean | null | undefined);
    /** Shadows do not darken it. */
    get noReceiveShadow(): boolean;
    set noReceiveShadow(value: string | boolean | null | undefined);
  }
}

declare module '../elements/cameras/perspective-camera.js' {
  interface PerspectiveCamera extends CameraProperties {
    /** The field of view, along `fov-axis`. Default: `65`. */
    get fov(): number;
    set fov(value: string | number | null | undefined);
  }
}

declare module '../elements/physics/physics-joint.js' {
  interface PhysicsJoint {
    /** `hinge` turns about `axis`, `slider` moves along it, `ball` turns any way, and `spring` pulls back to the anchor. Default: `fixed`. */
    get type(): 'fixed' | 'hinge' | 'ball' | 'slider' | 'spring';
    set type(value: (string & {}) | 'fixed' | 'hinge' | 'ball' | 'slider' | 'spring' | null | undefined);
    /** The name of the tag that it is tied to: the nearest, if several have it. Without it, the world. */
    get to(): string | null;
    set to(value: string | number | null | undefined);
    /** Where they are tied, in the space of the tag that it stands in. Default: `0 0 0`. */
    get anchor(): Readonly<Point>;
    set anchor(value: string | PointLike | null | undefined);
    /** Of a hinge or a slider, in that space. Default: `y`. */
    get axis(): Readonly<Point>;
    set axis(value: string | PointLike | null | undefined);
    /** How far back a hinge turns, in degrees, or a slider moves, in metres, from where it was tied. */
    get min(): number | null;
    set min(value: string | number | null | undefined);
    /** How far forward. */
    get max(): number | null;
    set max(value: string | number | null | undefined);
    /** Drives a hinge or a slider at this many degrees or metres per second. */
    get motor(): number | null;
    set motor(value: string | number | null | undefined);
    /** Of a spring, in newtons per metre. Without it, the body swings once a second. */
    get stiffness(): number | null;
    set stiffness(value: string | number | null | undefined);
    /** Of a spring: 0 swings for long, and 1 comes to rest without swinging. Default: `0.1`. */
    get damping(): number;
    set damping(value: string | number | null | undefined);
  }
}

declare module '../elements/physics/physics-world.js' {
  interface PhysicsWorld {
    /** Metres per second squared. Default: `0 -9.81 0`. */
    get gravity(): Readonly<Point>;
    set gravity(value: string | PointLike | null | undefined);
    /** Draws the edges of the colliders. */
    get debug(): boolean;
    set debug(value: string | boolean | null | undefined);
  }
}

declare module '../elements/shapes/plane-3d.js' {
  interface Plane3D extends SurfaceProperties {
    /** Metres along X. Default: `1`. */
    get width(): number;
    set width(value: string | number | null | undefined);
    /** Metres along Z. Default: `1`. */
    get depth(): number;
    set depth(value: string | number | null | undefined);
    /** Metres along Y. Without `depth`, it makes the plane stand. */
    get height(): number | null;
    set height(value: string | number | null | undefined);
    /** Squares along each side, for a shader or a script that moves the vertices. Default: `1`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/lights/point-light.js' {
  interface PointLight {
    /** The light's colour. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** Casts soft shadows, fitted to the scene. */
    get shadow(): boolean;
    set shadow(value: string | boolean | null | undefined);
    /** Candela. Default: `10`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** The distance at which the light has faded to nothing. Set it when there are many lights. Default: `infinite`. */
    get range(): number;
    set range(value: string | number | null | undefined);
  }
}

declare module '../elements/points/points-3d.js' {
  interface Points3D {
    /** x, y and z for each dot. */
    get positions(): NumberList | null;
    set positions(value: string | NumberList | null | undefined);
    /** The diameter: metres, or CSS pixels with `px`. Default: `4px`. */
    get size(): string | number;
    set size(value: string | number | null | undefined);
    /** A diameter for each dot. Bare numbers multiply a `size` that is given, and else are metres. */
    get sizes(): string | (number | NumberList) | null;
    set sizes(value: string | number | NumberList | null | undefined);
    /** Its alpha counts, too. Default: `currentcolor`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** For each point, a CSS colour, three or four linear numbers, or sRGB bytes. They multiply a `color` that is given. */
    get colors(): NumberList | null;
    set colors(value: string | readonly string[] | NumberList | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** Shades it by the scene's light, as round. Otherwise it shows exactly the CSS colour. */
    get lit(): boolean;
    set lit(value: string | boolean | null | undefined);
  }
}

declare module '../elements/physics/rigid-body.js' {
  interface RigidBody {
    /** `dynamic` is moved by the simulation, `kinematic` by its attributes, and `fixed` stands still. Default: `dynamic`. */
    get type(): 'fixed' | 'dynamic' | 'kinematic';
    set type(value: (string & {}) | 'fixed' | 'dynamic' | 'kinematic' | null | undefined);
    /** What collides. `auto` follows each shape and mesh, and `mesh` takes their triangles. The others enclose them all. Default: `auto`. */
    get shape(): 'auto' | 'mesh' | 'box' | 'sphere' | 'capsule' | 'hull';
    set shape(
      value: (string & {}) | 'auto' | 'mesh' | 'box' | 'sphere' | 'capsule' | 'hull' | null | undefined,
    );
    /** Kilograms. Without it, one for each cubic metre. */
    get mass(): number | null;
    set mass(value: string | number | null | undefined);
    /** The coefficient of friction. Between two bodies, the geometric mean counts. Default: `0.5`. */
    get friction(): number;
    set friction(value: string | number | null | undefined);
    /** The part of its speed that it keeps in a bounce. Between two bodies, the larger counts. Default: `0`. */
    get bounce(): number;
    set bounce(value: string | number | null | undefined);
    /** It fires collision events, but lets others through. */
    get sensor(): boolean;
    set sensor(value: string | boolean | null | undefined);
  }
}

declare module '../elements/shader-effects/shader-effect.js' {
  interface ShaderEffect {
    /** The URL of the WGSL. Without it, the text of a child `<script type="text/wgsl">` is used. */
    get src(): string | null;
    set src(value: string | URL | null | undefined);
  }
}

declare module '../elements/custom-shaders/shader-material.js' {
  interface ShaderMaterial {
    /** What the `material` attribute of other tags in the view calls it. */
    get name(): string;
    set name(value: string | number | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
    /** The base colour. Its alpha counts, too. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
    get metallic(): number;
    set metallic(value: string | number | null | undefined);
    /** From 0, polished, to 1, matt. Default: `0.5`. */
    get roughness(): number;
    set roughness(value: string | number | null | undefined);
    /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
    get emissive(): ColorInput;
    set emissive(value: string | ColorInput | null | undefined);
    /** Multiplies `emissive`. Default: `1`. */
    get emissiveIntensity(): number;
    set emissiveIntensity(value: string | number | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
    get texture(): (string | URL | PictureElement) | null;
    set texture(value: string | URL | PictureElement | null | undefined);
    /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
    get textureRepeat(): readonly [number, number];
    set textureRepeat(value: string | number | ArrayLike<number> | null | undefined);
    /** Shows exactly the CSS colour, whatever the light. */
    get unlit(): boolean;
    set unlit(value: string | boolean | null | undefined);
    /** Draws the back of each triangle too. */
    get doubleSided(): boolean;
    set doubleSided(value: string | boolean | null | undefined);
    /** Casts no shadow. */
    get noCastShadow(): boolean;
    set noCastShadow(value: string | boolean | null | undefined);
    /** Shadows do not darken it. */
    get noReceiveShadow(): boolean;
    set noReceiveShadow(value: string | boolean | null | undefined);
    /** The URL of the WGSL. Without it, the text of a child `<script type="text/wgsl">` is used. */
    get src(): string | null;
    set src(value: string | URL | null | undefined);
  }
}

declare module '../elements/shapes/sphere-3d.js' {
  interface Sphere3D extends SurfaceProperties {
    /** Metres. Default: `0.5`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** Steps around the Y axis. Default: `48`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/lights/spot-light.js' {
  interface SpotLight {
    /** The light's colour. Default: `white`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** Casts soft shadows, fitted to the scene. */
    get shadow(): boolean;
    set shadow(value: string | boolean | null | undefined);
    /** Candela. Default: `10`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** The distance at which the light has faded to nothing. Set it when there are many lights. Default: `infinite`. */
    get range(): number;
    set range(value: string | number | null | undefined);
    /** The cone's axis, in the parent's space. Default: `0 -1 0`. */
    get direction(): Readonly<Point>;
    set direction(value: string | PointLike | null | undefined);
    /** The angle from the axis at which the light starts to fade. Default: `0`. */
    get innerAngle(): number;
    set innerAngle(value: string | number | null | undefined);
    /** The angle from the axis at which the light ends. Default: `45`. */
    get outerAngle(): number;
    set outerAngle(value: string | number | null | undefined);
  }
}

declare module '../elements/text/text-3d.js' {
  interface Text3D {
    /** The text's colour. Its alpha counts, too. Default: `currentcolor`. */
    get color(): ColorInput;
    set color(value: string | ColorInput | null | undefined);
    /** 0 for paint, plastic or stone; 1 for metal. Default: `0`. */
    get metallic(): number;
    set metallic(value: string | number | null | undefined);
    /** From 0, polished, to 1, matt. Default: `0.5`. */
    get roughness(): number;
    set roughness(value: string | number | null | undefined);
    /** Light that the surface gives off. It lights other things only under `<path-tracing>`. Default: `black`. */
    get emissive(): ColorInput;
    set emissive(value: string | ColorInput | null | undefined);
    /** Multiplies `emissive`. Default: `1`. */
    get emissiveIntensity(): number;
    set emissiveIntensity(value: string | number | null | undefined);
    /** From 0, invisible, to 1. Default: `1`. */
    get opacity(): number;
    set opacity(value: string | number | null | undefined);
    /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
    get texture(): (string | URL | PictureElement) | null;
    set texture(value: string | URL | PictureElement | null | undefined);
    /** How often the textures repeat: one number, or one across and one down. Default: `1`. */
    get textureRepeat(): readonly [number, number];
    set textureRepeat(value: string | number | ArrayLike<number> | null | undefined);
    /** Shows exactly the CSS colour, whatever the light. */
    get unlit(): boolean;
    set unlit(value: string | boolean | null | undefined);
    /** Draws the back of each triangle too. */
    get doubleSided(): boolean;
    set doubleSided(value: string | boolean | null | undefined);
    /** Casts no shadow. */
    get noCastShadow(): boolean;
    set noCastShadow(value: string | boolean | null | undefined);
    /** Shadows do not darken it. */
    get noReceiveShadow(): boolean;
    set noReceiveShadow(value: string | boolean | null | undefined);
    /** A material tag's name, or one for each primitive; typed, a `Material`. The other attributes lie over it. */
    get material(): MaterialChoice | null;
    set material(value: string | MaterialChoice | null | undefined);
    /** The font size. Default: `0.2`. */
    get size(): string | number;
    set size(value: string | number | null | undefined);
    /** A CSS font without its size, such as `bold Inter`. Default: the one that the tag inherits. */
    get font(): string | null;
    set font(value: string | number | null | undefined);
    /** How lines of different lengths line up. Default: on the side of the `anchor`. */
    get align(): 'start' | 'end' | 'center' | 'left' | 'right' | null;
    set align(value: (string & {}) | 'start' | 'end' | 'center' | 'left' | 'right' | null | undefined);
    /** What is at the tag's position: `left`, `center` or `right`, and `top`, `middle`, `baseline` or `bottom`. Default: `center`. */
    get anchor(): string;
    set anchor(value: string | number | null | undefined);
    /** Lines wrap at this width. Give it in the unit of `size`. */
    get maxWidth(): string | number | null;
    set maxWidth(value: string | number | null | undefined);
    /** From one baseline to the next, as a multiple of `size`. Default: the font's own. */
    get lineHeight(): number | null;
    set lineHeight(value: string | number | null | undefined);
    /** Makes the text a solid, so thick. Default: `0`. */
    get depth(): string | number;
    set depth(value: string | number | null | undefined);
    /** Lights flat text, and has it cast shadows. */
    get lit(): boolean;
    set lit(value: string | boolean | null | undefined);
  }
}

declare module '../elements/shapes/torus-3d.js' {
  interface Torus3D extends SurfaceProperties {
    /** Metres from the centre to the middle of the tube. Default: `0.5`. */
    get radius(): number;
    set radius(value: string | number | null | undefined);
    /** The tube's diameter, in metres. Default: `0.2`. */
    get thickness(): number;
    set thickness(value: string | number | null | undefined);
    /** Steps around the Y axis. Default: `48`. */
    get segments(): number;
    set segments(value: string | number | null | undefined);
  }
}

declare module '../elements/walk-controls/walk-controls.js' {
  interface WalkControls {
    /** Metres per second. Default: `1.5`. */
    get speed(): number;
    set speed(value: string | number | null | undefined);
    /** Moves the way that the camera looks, up and down too, and not level. */
    get fly(): boolean;
    set fly(value: string | boolean | null | undefined);
    /** As in CSS: `position 300ms ease-out, color 1s`. It follows the scene's clock. */
    get transition(): string | null;
    set transition(value: string | number | null | undefined);
  }
}

declare module '../elements/xr/xr-button.js' {
  interface XrButton {
    /** `ar` stands the scene in the user's room, and `vr` puts the user in the scene. Default: `ar`. */
    get mode(): 'ar' | 'vr';
    set mode(value: (string & {}) | 'ar' | 'vr' | null | undefined);
  }
}
