// Written by `npm run generate`. Do not edit.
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
import type { Point, PointLike } from '../engine/scene/math.js';
import type { NumberList } from '../engine/scene/shapes/number-lists.js';
import type { Hit, SceneErrorEvent } from '../index.js';

declare global {
  interface HTMLElementTagNameMap {
    'scene-view': SceneView;
    'box-3d': Box3D;
    'capsule-3d': Capsule3D;
    'cone-3d': Cone3D;
    'cylinder-3d': Cylinder3D;
    'directional-light': DirectionalLight;
    'ground-shadow': GroundShadow;
    'group-3d': Group3D;
    'instances-3d': Instances3D;
    'mesh-3d': Mesh3D;
    'orthographic-camera': OrthographicCamera;
    'perspective-camera': PerspectiveCamera;
    'plane-3d': Plane3D;
    'point-light': PointLight;
    'sphere-3d': Sphere3D;
    'spot-light': SpotLight;
    'torus-3d': Torus3D;
  }
  interface MouseEvent {
    /** Where the pointer meets the scene, on an event that a scene tag fired. */
    readonly hit?: Hit | null;
  }
}

interface SceneTagEventMap extends Omit<HTMLElementEventMap, 'load' | 'error'> {
  load: Event;
  error: SceneErrorEvent;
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
  /** Light that the surface gives off. It does not light other things. Default: `black`. */
  get emissive(): ColorInput;
  set emissive(value: string | ColorInput | null | undefined);
  /** From 0, invisible, to 1. Default: `1`. */
  get opacity(): number;
  set opacity(value: string | number | null | undefined);
  /** Shows exactly the CSS colour, whatever the light. */
  get unlit(): boolean;
  set unlit(value: string | boolean | null | undefined);
  /** Draws the back of each triangle too. */
  get doubleSided(): boolean;
  set doubleSided(value: string | boolean | null | undefined);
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
    /** The view's accessible name. */
    get alt(): string;
    set alt(value: string | number | null | undefined);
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

declare module '../elements/lights/ground-shadow.js' {
  interface GroundShadow {
    /** How dark the shadow is where the content touches the floor. Default: `0.7`. */
    get intensity(): number;
    set intensity(value: string | number | null | undefined);
    /** How far the shadow spreads. Default: `0.5`. */
    get softness(): number;
    set softness(value: string | number | null | undefined);
  }
}

declare module '../elements/shapes/instances-3d.js' {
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

declare module '../elements/shapes/mesh-3d.js' {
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

declare module '../elements/cameras/orthographic-camera.js' {
  interface OrthographicCamera {
    /** Nothing nearer than this is drawn. Default: `0.01`. */
    get near(): number;
    set near(value: string | number | null | undefined);
    /** Nothing farther than this is drawn. Default: `infinite`. */
    get far(): number;
    set far(value: string | number | null | undefined);
    /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
    get up(): Readonly<Point>;
    set up(value: string | PointLike | null | undefined);
    /** The height of what the view shows, in metres. Default: `2`. */
    get size(): number;
    set size(value: string | number | null | undefined);
  }
}

declare module '../elements/cameras/perspective-camera.js' {
  interface PerspectiveCamera {
    /** Nothing nearer than this is drawn. Default: `0.01`. */
    get near(): number;
    set near(value: string | number | null | undefined);
    /** Nothing farther than this is drawn. Default: `infinite`. */
    get far(): number;
    set far(value: string | number | null | undefined);
    /** Which way is up while the camera faces a target, in the parent's space. Default: `y`. */
    get up(): Readonly<Point>;
    set up(value: string | PointLike | null | undefined);
    /** The vertical field of view. Default: `65`. */
    get fov(): number;
    set fov(value: string | number | null | undefined);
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
