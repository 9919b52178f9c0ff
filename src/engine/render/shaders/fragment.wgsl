var<private> pixel: Varyings;
// 1 on the front of a triangle, and -1 on its back.
var<private> facing: f32;
// The normal before any map, on the side that is seen.
var<private> smoothNormal: vec3f;
var<private> normalVariance: f32;

fn uvSet0() -> vec2f {
#if uvs
  return pixel.uv;
#else
  return vec2f();
#endif
}

// The normal of the triangle itself, towards the eye.
fn faceNormal() -> vec3f {
  return unit(cross(unit(dpdy(pixel.world)), unit(dpdx(pixel.world))));
}

fn readSurface() -> Surface {
  let base = factors(0);
  let glow = factors(1);
  let finish = factors(2);
  var material = Surface(base.rgb, base.a, finish.x, finish.y, glow.rgb, 1, smoothNormal);
  var tint = vec4f(1);
#if colors | COPIES
  tint = max(pixel.color, vec4f());
#endif
#if MAPS
  applyMaps(&material, &tint, finish);
#endif
  material.color *= tint.rgb;
#if MASK
  if (tint.a < glow.a) {
    discard;
  }
#endif
#if USES_ALPHA
  material.opacity *= tint.a;
#endif
#if CUSTOM
  material = customSurface(material, tint);
#endif
  return material;
}

fn towardsEye() -> vec3f {
  return unit(frame.eye.xyz - pixel.world * frame.eye.w);
}

fn beginPixel(in: Varyings, front: bool) {
  pixel = in;
  materialAt = in.material;
  facing = select(-1.0, 1.0, front);
#if MIXED_WINDING & TRIANGLES
  facing *= sign(in.scale);
#if !DOUBLE_SIDED & !DEPTH
  if (facing < 0) {
    discard;
  }
#endif
#endif
#if normals
  smoothNormal = unit(in.normal) * facing;
  let across = dpdx(smoothNormal);
  let down = dpdy(smoothNormal);
  normalVariance = min((dot(across, across) + dot(down, down)) / 12, 0.1);
#else
  smoothNormal = faceNormal();
#endif
}

#if DEPTH
@fragment fn fragmentMain(in: Varyings, @builtin(front_facing) front: bool) {
  beginPixel(in, front);
  // What is partly see-through covers that share of the shadow map, in a 4 × 4 Bayer pattern.
  let cell = vec2u(in.clip.xy);
  let mixed = cell.x ^ cell.y;
  let rank = ((mixed & 1) << 3) | ((cell.y & 1) << 2) | (mixed & 2) | ((cell.y & 2) >> 1);
  if (readSurface().opacity * 16 < f32(rank) + 0.5) {
    discard;
  }
}
#else
@fragment fn fragmentMain(in: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  beginPixel(in, front);
  let material = readSurface();
#if UNLIT
  let light = material.color;
#else
  let light = shade(material, towardsEye());
#endif
#if BLEND
  return toOutput(light, saturate(material.opacity));
#else
  return toOutput(light, 1);
#endif
}
#endif
