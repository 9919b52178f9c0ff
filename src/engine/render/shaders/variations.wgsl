// Morph targets, skins and copies. variations.ts and variation-group.ts have the layouts.

@group(2) @binding(0) var<storage> deformation: array<vec4f>;
// Four vectors each: three rows of a matrix, and a colour.
@group(2) @binding(1) var<storage> copies: array<vec4f>;
@group(2) @binding(2) var<uniform> repeatedObject: u32;

fn rowsAt(at: u32) -> mat3x4f {
  return mat3x4f(values[at], values[at + 1], values[at + 2]);
}

// `outer` applied after `inner`.
fn chained(outer: mat3x4f, inner: mat3x4f) -> mat3x4f {
  let full = mat4x4f(inner[0], inner[1], inner[2], vec4f(0, 0, 0, 1));
  return full * outer;
}

fn morph(corner: ptr<function, Vertex>, index: u32, pose: u32) {
  let header = vec4u(deformation[0]);
  for (var i = 1u; i <= u32(values[pose].x); i++) {
    let weight = values[pose + i].x;
    let morphTarget = u32(values[pose + i].y);
    if (morphTarget >= header.w) {
      continue;
    }
    var at = header.x + morphTarget * header.y + index * header.z;
#if MORPH_positions
    (*corner).position += weight * deformation[at].xyz;
    at++;
#endif
#if MORPH_normals
    (*corner).normal += weight * deformation[at].xyz;
    at++;
#endif
#if MORPH_tangents
    (*corner).tangent += weight * deformation[at];
    at++;
#endif
#if MORPH_uvs
    (*corner).uv += weight * deformation[at].xy;
    at++;
#endif
#if MORPH_uvs1
    (*corner).uv1 += weight * deformation[at].xy;
    at++;
#endif
#if MORPH_colors
    (*corner).color += weight * deformation[at];
#endif
  }
}

fn skin(index: u32, pose: u32) -> mat3x4f {
  let firstJoint = pose + u32(values[pose].y);
  let stride = u32(deformation[1].x);
  var rows: mat3x4f;
  for (var at = 2 + index * stride; at < 2 + (index + 1) * stride; at += 2) {
    let joints = vec4u(deformation[at]) * 3 + firstJoint;
    let weights = deformation[at + 1];
    rows += rowsAt(joints.x) * weights.x + rowsAt(joints.y) * weights.y + rowsAt(joints.z) * weights.z + rowsAt(joints.w) * weights.w;
  }
  return rows;
}

fn vary(in: Attributes, offsets: vec3u, corner: ptr<function, Vertex>, rows: ptr<function, mat3x4f>) {
#if MORPHED
  morph(corner, in.index, offsets.y);
#endif
#if COPIES
  let at = in.copy * 4;
  *rows = chained(chained(*rows, mat3x4f(copies[at], copies[at + 1], copies[at + 2])), rowsAt(offsets.z));
  (*corner).color *= copies[at + 3];
#endif
#if SKINNED
  *rows = chained(*rows, skin(in.index, offsets.y));
#endif
}
