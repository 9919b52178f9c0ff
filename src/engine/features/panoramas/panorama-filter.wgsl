struct Spot {
  direction: vec3f,
  alphaSquared: f32,
  power: vec3f,
}

struct Job {
  sampleCount: f32,
  spotCount: f32,
  // A direction about +Z, and the mip level that matches its share of the lobe.
  samples: array<vec4f, 128>,
  spots: array<Spot, 32>,
}

@group(0) @binding(0) var<uniform> job: Job;
@group(0) @binding(1) var wrapping: sampler;

struct Texel {
  @builtin(position) clip: vec4f,
  @location(0) direction: vec3f,
}

// One triangle over a whole face of the cube.
@vertex fn vertexMain(@builtin(vertex_index) index: u32, @builtin(instance_index) face: u32) -> Texel {
  let p = vec2f(vec2u(index & 1, index >> 1)) * 4 - 1;
  let side = 1 - 2 * f32(face & 1);
  let alongX = vec3f(side, p.y, -p.x * side);
  let alongY = vec3f(p.x, side, -p.y * side);
  let alongZ = vec3f(p.x * side, p.y, side);
  return Texel(vec4f(p, 0, 1), select(select(alongZ, alongY, face < 4), alongX, face < 2));
}

// As in math/rgb9e5.ts.
fn packRgb9e5(light: vec3f) -> u32 {
  let held = clamp(light, vec3f(), vec3f(65408));
  let exponent = max(bitcast<u32>(max(held.r, max(held.g, held.b)) * (512 / 511.5)) >> 23, 111) - 111;
  let mantissas = vec3u(held * bitcast<f32>((151 - exponent) << 23) + 0.5);
  return mantissas.r | (mantissas.g << 9) | (mantissas.b << 18) | (exponent << 27);
}

#if PROJECT
@group(0) @binding(2) var source: texture_2d<f32>;

@fragment fn fragmentMain(texel: Texel) -> @location(0) u32 {
  return packRgb9e5(averagedPicture(source, wrapping, texel.direction, job.sampleCount));
}
#else
@group(0) @binding(2) var source: texture_cube<f32>;

const PI = 3.14159265;

// The GGX lobe seen head-on and weighted by the cosine (Karis 2013).
@fragment fn fragmentMain(texel: Texel) -> @location(0) u32 {
  let n = normalize(texel.direction);
  // No texel's centre lies on the Y axis.
  let across = normalize(vec3f(n.z, 0, -n.x));
  let basis = mat3x3f(across, cross(n, across), n);
  var sum = vec4f();
  for (var i = 0; i < i32(job.sampleCount); i++) {
    let sample = job.samples[i];
    sum += vec4f(textureSampleLevel(source, wrapping, basis * sample.xyz, sample.w).rgb, 1) * sample.z;
  }
  var light = sum.rgb / sum.a;
  for (var i = 0; i < i32(job.spotCount); i++) {
    let spot = job.spots[i];
    let cosine = saturate(dot(n, spot.direction));
    let spread = max((1 - cosine + (1 + cosine) * spot.alphaSquared) / 2, 1e-12);
    light += spot.power * (cosine * spot.alphaSquared / (4 * PI * spread * spread));
  }
  return packRgb9e5(light);
}
#endif
