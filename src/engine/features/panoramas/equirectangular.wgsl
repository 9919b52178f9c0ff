const TURNS_PER_RADIAN = 0.15915494;

// As atan2, over 2π. WGSL promises nothing of atan2 itself where either argument is zero.
fn turnsTo(y: f32, x: f32) -> f32 {
  let size = abs(vec2f(x, y));
  let inOctant = atan(min(size.x, size.y) / max(max(size.x, size.y), 1e-30)) * TURNS_PER_RADIAN;
  let inQuadrant = select(inOctant, 0.25 - inOctant, size.y > size.x);
  let inHalf = select(inQuadrant, 0.5 - inQuadrant, x < 0);
  return select(inHalf, -inHalf, y < 0);
}

fn equirectangularUv(direction: vec3f) -> vec2f {
  return vec2f(turnsTo(direction.z, direction.x) + 0.5, turnsTo(length(direction.xz), direction.y) * 2);
}

// The mean of taps × taps samples over the pixel.
fn averagedPicture(image: texture_2d<f32>, imageSampler: sampler, direction: vec3f, taps: f32) -> vec3f {
  let across = dpdx(direction) / taps;
  let down = dpdy(direction) / taps;
  var sum = vec3f();
  for (var y = (1 - taps) / 2; y < taps / 2; y += 1) {
    for (var x = (1 - taps) / 2; x < taps / 2; x += 1) {
      sum += textureSampleLevel(image, imageSampler, equirectangularUv(direction + x * across + y * down), 0).rgb;
    }
  }
  return sum / (taps * taps);
}
