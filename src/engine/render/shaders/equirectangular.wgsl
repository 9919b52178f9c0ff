fn equirectangularUv(direction: vec3f) -> vec2f {
  return vec2f(atan2(direction.z, direction.x) * 0.15915494 + 0.5, atan2(length(direction.xz), direction.y) * 0.31830989);
}
