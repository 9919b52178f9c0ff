struct Floor {
  centre: vec3f,
  halfSide: f32,
  intensity: f32,
}

@group(1) @binding(0) var<uniform> ground: Floor;
@group(1) @binding(1) var bands: texture_2d<f32>;

struct Corner {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
  @location(1) world: vec3f,
}

@vertex fn vertexMain(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(vec2u(index >> 1, index & 1));
  let offset = (uv * 2 - 1) * ground.halfSide;
  let world = ground.centre + vec3f(offset.x, 0, offset.y);
  return Corner(frame.viewProjection * vec4f(world, 1), uv, world);
}

// How dark each band makes the floor. Together they make it black.
const BAND_WEIGHTS = vec4f(0.15, 0.2, 0.25, 0.4);

@fragment fn fragmentMain(corner: Corner) -> @location(0) vec4f {
  let cover = dot(textureSampleLevel(bands, bilinearSampler, corner.uv, 0), BAND_WEIGHTS);
  return finishOutput(vec4f(0, 0, 0, cover * ground.intensity), corner.world, corner.clip);
}
