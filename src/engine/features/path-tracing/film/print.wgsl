// From the denoised means to the picture as it is shown: tone-mapped, encoded and premultiplied.

@group(1) @binding(0) var<uniform> shot: Shot;
@group(1) @binding(1) var<uniform> sampleCount: f32;
@group(1) @binding(2) var<storage> colorSums: array<ColorSums>;
@group(1) @binding(3) var<storage> otherSums: array<OtherSums>;
@group(1) @binding(4) var lights: texture_2d<f32>;
@group(1) @binding(5) var rests: texture_2d<f32>;

// On a transparent page, the picture's edges would cut a wide shadow off as a box. So it fades out on an
// ellipse, from this share of the way to them. It ends with no slope, or that ellipse would show as a rim.
const EDGE_FADE_START = 0.4;
// From 0 to 1: how much longer a dark shadow lasts than a faint one, so that a thing near an edge still stands on the floor.
const DARK_PERSISTENCE = 0.8;

fn insideEdges(shadow: f32, uv: vec2f) -> f32 {
#if PICTURED_BACKGROUND
  return shadow;
#else
  let faded = select(smoothstep(EDGE_FADE_START, 1, length(uv * 2 - 1)), 0, shot.backgroundColor.a >= 1);
  return shadow * (1 - faded) / (1 - DARK_PERSISTENCE * shadow * faded);
#endif
}

@fragment fn fragmentMain(corner: Corner) -> @location(0) vec4f {
  let place = vec2i(corner.clip.xy);
  let sums = sumsAt(place);
  let rest = textureLoad(rests, place, 0);
  let clip = vec4f(corner.uv * shot.pictureSize, 0, 1);

#if PICTURED_BACKGROUND
  var behind = vec4f(rest.rgb, 1);
#else
  var behind = shot.backgroundColor;
#endif
#if FLOOR
  let shadow = finishOutput(vec4f(0, 0, 0, insideEdges(saturate(rest.a), corner.uv) * shot.floorIntensity), floorPoint(pinholeRay(corner.uv)).xyz, clip);
  behind = shadow + behind * (1 - shadow.a);
#endif

  let lit = sums.colors.lit / sampleCount;
  let light = min(textureLoad(lights, place, 0).rgb * albedoOf(sums) / max(lit, 1e-6), vec3f(MAX_LIGHT));
#if GLASS & !PICTURED_BACKGROUND
  let shown = glassOverPage(light, behind, rest.rgb);
#else
  let shown = vec4f(encodeSrgb(saturate(toneMap(light))), 1);
#endif
  let unlit = sums.colors.unlit / sampleCount;
  let content = shown * lit + unlit;
  let finished = finishOutput(content, pointAt(corner.uv, unpackGuides(sums.others.guides).depth * shot.depthUnit), clip);
  // Glass has the background in it already, so this goes by what is covered and not by alpha. Fog may fade both.
  let cover = (lit + unlit.a) * select(1, finished.a / content.a, content.a > 1e-6);
  return finished + behind * saturate(1 - cover);
}
