struct Spot {
  direction: vec3f,
  alphaSquared: f32,
  power: vec3f,
}

struct Job {
  sampleCount: f32,
  spotCount: f32,
  // A direction about +Z, and the mip level that matches its share of the lobe.
  samples: array<vec4f, 256>,
  spots: array<Spot, 32>,
}

@group(0) @binding(0) var<uniform> job: Job;
@group(0) @binding(1) var wrapping: sampler;
@group(0) @binding(2) var picture: texture_2d<f32>;
@group(0) @binding(3) var source: texture_cube<f32>;
@group(0) @binding(4) var result: texture_storage_2d_array<rgba16float, write>;

fn cubeDirection(id: vec3u, within: vec2f) -> vec3f {
  let p = (vec2f(id.xy) + within) / vec2f(textureDimensions(result)) * 2 - 1;
  let side = 1 - 2 * f32(id.z & 1);
  let alongX = vec3f(side, -p.y, -p.x * side);
  let alongY = vec3f(p.x, side, p.y * side);
  let alongZ = vec3f(p.x * side, -p.y, side);
  return select(select(alongZ, alongY, id.z < 4), alongX, id.z < 2);
}

fn store(id: vec3u, light: vec3f) {
  if (all(id.xy < textureDimensions(result))) {
    textureStore(result, id.xy, id.z, vec4f(min(light, vec3f(65000)), 1));
  }
}

@compute @workgroup_size(8, 8) fn project(@builtin(global_invocation_id) id: vec3u) {
  let taps = job.sampleCount;
  var sum = vec3f();
  for (var y = 0.5; y < taps; y += 1) {
    for (var x = 0.5; x < taps; x += 1) {
      sum += textureSampleLevel(picture, wrapping, equirectangularUv(cubeDirection(id, vec2f(x, y) / taps)), 0).rgb;
    }
  }
  store(id, sum / (taps * taps));
}

// The GGX lobe seen head-on and weighted by the cosine (Karis 2013).
@compute @workgroup_size(8, 8) fn convolve(@builtin(global_invocation_id) id: vec3u) {
  let n = normalize(cubeDirection(id, vec2f(0.5)));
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
  store(id, light);
}
