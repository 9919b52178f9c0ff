// Each channel holds what lies within one band of heights above the floor. The higher the band, the
// wider its blur, so the shadow is sharp only where things touch the floor.

struct Blur {
  // The standard deviation for each band, in texels.
  widths: vec4f,
}

@group(0) @binding(0) var<uniform> blur: Blur;
// Across, it is the depth map: 1 at the floor, falling to 0 at the greatest height that counts.
// Compatibility mode can load depth only as a plain float.
@group(0) @binding(1) var source: texture_2d<f32>;

// The height at which each band ends, as a share of the greatest.
const BAND_TOPS = vec4f(0.02, 0.08, 0.3, 1);
// In standard deviations.
const REACH = 2.5;

fn bandsAt(centre: vec2i, offset: i32) -> vec4f {
  let last = vec2i(textureDimensions(source)) - 1;
#if ACROSS
  let height = 1 - textureLoad(source, clamp(centre + vec2i(offset, 0), vec2i(), last), 0).x;
  return saturate(1 - height / BAND_TOPS);
#else
  return textureLoad(source, clamp(centre + vec2i(0, offset), vec2i(), last), 0);
#endif
}

@fragment fn fragmentMain(corner: Corner) -> @location(0) vec4f {
  let reach = i32(ceil(blur.widths.w * REACH));
  var sum = vec4f();
  var total = vec4f();
  for (var offset = -reach; offset <= reach; offset++) {
    let spread = f32(offset) / blur.widths;
    // Lowered so that it ends at zero, and the shadow has no visible rim.
    let weight = max(exp(-0.5 * spread * spread) - exp(-0.5 * REACH * REACH), vec4f());
    sum += weight * bandsAt(vec2i(corner.clip.xy), offset);
    total += weight;
  }
  return sum / total;
}
