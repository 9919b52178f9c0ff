struct Attributes {
  @location(0) position: vec3f,
#if normals
  @location(1) normal: vec3f,
#endif
#if tangents
  @location(2) tangent: vec4f,
#endif
#if uvs
  @location(3) uv: vec2f,
#endif
#if uvs1
  @location(4) uv1: vec2f,
#endif
#if colors
  @location(5) color: vec4f,
#endif
#if COPIES
  @builtin(instance_index) copy: u32,
#else
  @location(6) object: u32,
#endif
#if VARIED
  @builtin(vertex_index) index: u32,
#endif
}

// In the mesh's own space. Custom shaders see this, so its names are public.
struct Vertex {
  position: vec3f,
  normal: vec3f,
  tangent: vec4f,
  uv: vec2f,
  uv1: vec2f,
  color: vec4f,
}

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) world: vec3f,
  @location(1) @interpolate(flat, either) material: u32,
#if normals
  @location(2) normal: vec3f,
#endif
#if tangents
  @location(3) tangent: vec4f,
#endif
#if uvs
  @location(4) uv: vec2f,
#endif
#if uvs1
  @location(5) uv1: vec2f,
#endif
#if colors | COPIES
  @location(6) color: vec4f,
#endif
#if TRANSMISSION | MIXED_WINDING
  // The entity's mean scale, negative if mirrored.
  @location(7) @interpolate(flat, either) scale: f32,
#endif
#if CUSTOM
  @location(8) local: vec3f,
#endif
}

var<private> materialAt: u32;

fn factors(index: u32) -> vec4f {
  return values[materialAt + index];
}

@vertex fn vertexMain(in: Attributes) -> Varyings {
  var corner = Vertex(in.position, vec3f(), vec4f(), vec2f(), vec2f(), vec4f(1));
#if normals
  corner.normal = in.normal;
#endif
#if tangents
  corner.tangent = in.tangent;
#endif
#if uvs
  corner.uv = in.uv;
#endif
#if uvs1
  corner.uv1 = in.uv1;
#endif
#if colors
  corner.color = in.color;
#endif
#if COPIES
  let at = repeatedObject;
#else
  let at = in.object;
#endif
  let turn = objectFrames[at];
  let place = objectPlaces[at];
  let offsets = vec3u(vec3f(turn[0].w, turn[1].w, turn[2].w));
  materialAt = offsets.x;
  var rows = mat3x4f(vec4f(turn[0].xyz, place.x), vec4f(turn[1].xyz, place.y), vec4f(turn[2].xyz, place.z));
#if VARIED
  vary(in, offsets, &corner, &rows);
#endif
#if SPINS & !VARIED
  rows = spun(rows, offsets.y);
#endif
#if CUSTOM
  corner = customVertex(corner);
#endif

  var out: Varyings;
  out.world = vec4f(corner.position, 1) * rows;
  out.clip = frame.viewProjection * vec4f(out.world, 1);
  out.material = materialAt;
  // The cofactors turn normals as the inverse transpose does, and exist at zero scale too.
  let cofactors = mat3x3f(cross(rows[1].xyz, rows[2].xyz), cross(rows[2].xyz, rows[0].xyz), cross(rows[0].xyz, rows[1].xyz));
  let handedness = select(1.0, -1.0, dot(rows[0].xyz, cofactors[0]) < 0);
#if normals
  out.normal = unit(corner.normal * cofactors) * handedness;
#endif
#if tangents
  out.tangent = vec4f(unit(vec4f(corner.tangent.xyz, 0) * rows), corner.tangent.w * handedness);
#endif
#if uvs
  out.uv = corner.uv;
#endif
#if uvs1
  out.uv1 = corner.uv1;
#endif
#if colors | COPIES
  out.color = corner.color;
#endif
#if TRANSMISSION | MIXED_WINDING
  out.scale = handedness * (length(rows[0].xyz) + length(rows[1].xyz) + length(rows[2].xyz)) / place.w;
#endif
#if CUSTOM
  out.local = corner.position;
#endif
  return out;
}
