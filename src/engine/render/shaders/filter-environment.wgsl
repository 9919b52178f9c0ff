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

#if PROJECT
@group(0) @binding(2) var picture: texture_2d<f32>;

@fragment fn fragmentMain(texel: Texel) -> @location(0) vec4f {
  return vec4f(averagedPicture(picture, wrapping, texel.direction, job.sampleCount), 1);
}
#else
@group(0) @binding(2) var source: texture_cube<f32>;

// The GGX lobe seen head-on and weighted by the cosine (Karis 2013).
@fragment fn fragmentMain(texel: Texel) -> @location(0) vec4f {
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
    let spread = (1 - cosine + (1 + cosine) * spot.alphaSquared) / 2;
    light += spot.power * (cosine * spot.alphaSquared / (12.566371 * spread * spread));
  }
  return vec4f(min(light, vec3f(65000)), 1);
}
#endif
