@group(0) @binding(0) var<uniform> shot: Shot;
@group(0) @binding(1) var<uniform> sampleCount: f32;
@group(0) @binding(2) var<storage> colorSums: array<ColorSums>;
@group(0) @binding(3) var<storage> otherSums: array<OtherSums>;

struct Gathered {
  // Light over albedo, and the standard deviation of that mean.
  @location(0) light: vec4f,
  // `behind` and `shadow`, as in `Finding`. What is seen through glass is a share of what is lit.
  @location(1) rest: vec4f,
  // The normal, or zero where nothing is lit; and the depth.
  @location(2) shape: vec4f,
}

// Evenly spread samples converge faster than their own variance would say. So a mean's deviation is judged by
// how far the later samples have moved it.
fn deviationOf(sums: Sums) -> f32 {
  let moved = noisyPart(sums.colors.light, sums.others.behind) / sampleCount - unpackGuides(sums.others.guides).earlier;
  let earlier = earlierCount(sampleCount);
  return abs(moved) * sqrt(max(earlier, 1) / (sampleCount - earlier));
}

@fragment fn fragmentMain(corner: Corner) -> Gathered {
  let place = vec2i(corner.clip.xy);
  let sums = sumsAt(place);
  let guides = unpackGuides(sums.others.guides);
  let albedo = albedoOf(sums);

  // One cell says little of its deviation, so its neighbours have their say too.
  var variance = 0.0;
  for (var i = 0; i < 9; i++) {
    let deviation = deviationOf(sumsAt(place + vec2i(i % 3, i / 3) - 1));
    variance += deviation * deviation / 9;
  }

#if PICTURED_BACKGROUND
  let behind = sums.others.behind / sampleCount;
#else
  let behind = sums.others.behind / max(sums.colors.lit, 1e-6);
#endif
  return Gathered(
    min(vec4f(sums.colors.light / sampleCount / albedo, sqrt(variance) / meanOf(albedo)), vec4f(MAX_LIGHT)),
    vec4f(behind, sums.others.shadow / sampleCount),
    vec4f(guides.normal / max(length(guides.normal), 1e-6), guides.depth),
  );
}
