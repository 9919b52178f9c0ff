// All that stays the same while one picture is traced. shot.ts fills it.
struct Shot {
  cameraToWorld: mat4x4f,
  lens: Lens,
  // Of the tree over the objects.
  gridOrigin: vec3f,
  gridCell: f32,
  backgroundTint: vec3f,
  backgroundBlur: f32,
  // Encoded and premultiplied.
  backgroundColor: vec4f,
  floorCentre: vec3f,
  // Half the side of the rasteriser's shadow.
  floorReach: f32,
  // Of the film, and of the view's own picture.
  size: vec2f,
  pictureSize: vec2f,
  // As the `reach` of a lens, for the background of an orthographic camera.
  backgroundReach: vec2f,
  backgroundLastLevel: f32,
  floorIntensity: f32,
  near: f32,
  far: f32,
  // The radius of the blur at infinity, as a share of the picture's height.
  blur: f32,
  // Zero for the one that autofocus has found.
  focusDistance: f32,
  // Depths are stored as shares of this.
  depthUnit: f32,
  bounces: f32,
  objectTreeAt: f32,
  environmentWidth: f32,
  lightsAt: f32,
  lightCount: f32,
  emittersAt: f32,
  emitterCount: f32,
}

// Its direction is a unit vector.
struct Ray {
  origin: vec3f,
  direction: vec3f,
  near: f32,
  far: f32,
}

fn pointAt(uv: vec2f, depth: f32) -> vec3f {
  return (shot.cameraToWorld * vec4f(pointInView(shot.lens, uv, depth), 1)).xyz;
}

// How far a point lies along the camera's axis.
fn depthOf(point: vec3f) -> f32 {
  return dot(shot.cameraToWorld[3].xyz - point, shot.cameraToWorld[2].xyz);
}

// From a point in the camera's plane, by a step that takes it one metre deeper.
fn rayFromCamera(origin: vec3f, step: vec3f) -> Ray {
  let stretch = length(step);
  return Ray(origin, step / stretch, shot.near * stretch, shot.far * stretch);
}

fn pinholeRay(uv: vec2f) -> Ray {
  let step = pointInView(shot.lens, uv, 1) - pointInView(shot.lens, uv, 0);
  return rayFromCamera(pointAt(uv, 0), (shot.cameraToWorld * vec4f(step, 0)).xyz);
}

// A thin lens whose circles of confusion are those of the focus effect. `place` is in the unit disc.
fn throughLens(ray: Ray, sharp: f32, place: vec2f) -> Ray {
  let slope = shot.blur * select(1 / ORTHOGRAPHIC_DISTANCE, shownHeight(shot.lens, 1), shot.lens.perspective > 0);
  let aside = (shot.cameraToWorld * vec4f(place * select(0, slope, sharp > 0), 0, 0)).xyz;
  let step = ray.direction / -dot(ray.direction, shot.cameraToWorld[2].xyz);
  return rayFromCamera(ray.origin + aside * sharp, step - aside);
}

// An orthographic camera sees one direction only, so its background is shown as through a lens.
fn backgroundDirection(ray: Ray, uv: vec2f) -> vec3f {
  let across = vec2f(uv.x * 2 - 1, 1 - uv.y * 2) * shot.backgroundReach * (1 - shot.lens.perspective);
  return ray.direction + (shot.cameraToWorld * vec4f(across, 0, 0)).xyz;
}

// The floor is a disc that fades out between these many times its `floorReach`, and not a plane that reaches the horizon.
const FLOOR_FADE = vec2f(1.5, 3.5);

// Where a ray meets the ground shadow's floor from above, and in `w` how much of a shadow shows there.
fn floorPoint(ray: Ray) -> vec4f {
  let distance = (shot.floorCentre.y - ray.origin.y) / min(ray.direction.y, -1e-9);
  let point = ray.origin + ray.direction * distance;
  let shown = 1 - smoothstep(FLOOR_FADE.x, FLOOR_FADE.y, length(point.xz - shot.floorCentre.xz) / shot.floorReach);
  return vec4f(point, select(0, shown, ray.direction.y < 0 && distance > ray.near && distance < ray.far));
}
