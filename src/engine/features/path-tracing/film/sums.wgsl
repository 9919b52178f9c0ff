// What one sample finds. Each part is weighted by the share of the pixel that has it.
struct Finding {
  // From lit surfaces, after exposure; and their share.
  light: vec3f,
  lit: f32,
  // Unlit surfaces keep their colours: encoded, and premultiplied.
  unlit: vec4f,
  // A background that is a picture, as it is shown. For a colour, the share of it that is seen through glass.
  behind: vec3f,
  // On the ground shadow's floor, whatever is in front of that.
  shadow: f32,
  // These three guide the denoiser.
  albedo: vec3f,
  normal: vec3f,
  depth: f32,
}

// A buffer may have 128 MiB, so a pixel's sums lie in two.
struct ColorSums {
  light: vec3f,
  lit: f32,
  unlit: vec4f,
}

struct OtherSums {
  behind: vec3f,
  shadow: f32,
  // `Guides`, as half floats.
  guides: vec4u,
}

struct Sums {
  colors: ColorSums,
  others: OtherSums,
}

// Means, and not sums.
struct Guides {
  albedo: vec3f,
  // The `noisyPart` as it was with `earlierCount` samples.
  earlier: f32,
  normal: vec3f,
  // In the shot's unit, of only what covers the pixel.
  depth: f32,
}

// Well within half floats.
const MAX_LIGHT = 3e4;
// Half floats cannot take up the change that a later sample would make to a mean.
const GUIDE_SAMPLES = 64;

fn meanOf(color: vec3f) -> f32 {
  return dot(color, vec3f(1.0 / 3));
}

fn noisyPart(light: vec3f, behind: vec3f) -> f32 {
#if PICTURED_BACKGROUND
  return meanOf(light);
#else
  return meanOf(light + behind);
#endif
}

// The greatest power of two below a count of samples, or zero for the first.
fn earlierCount(count: f32) -> f32 {
  return select(0, f32(1u << firstLeadingBit(u32(count) - 1)), count > 1);
}

fn unpackGuides(words: vec4u) -> Guides {
  let first = vec4f(unpack2x16float(words.x), unpack2x16float(words.y));
  let second = vec4f(unpack2x16float(words.z), unpack2x16float(words.w));
  return Guides(first.xyz, first.w, second.xyz, second.w);
}

fn packGuides(guides: Guides) -> vec4u {
  let first = min(vec4f(guides.albedo, guides.earlier), vec4f(MAX_LIGHT));
  let second = vec4f(guides.normal, clamp(guides.depth, -MAX_LIGHT, MAX_LIGHT));
  return vec4u(pack2x16float(first.xy), pack2x16float(first.zw), pack2x16float(second.xy), pack2x16float(second.zw));
}

// `count` includes this sample.
fn addFinding(sums: ptr<function, Sums>, sample: Finding, count: f32) {
  let colors = (*sums).colors;
  let others = (*sums).others;
  var guides = unpackGuides(others.guides);
  if (count <= GUIDE_SAMPLES) {
    let cover = sample.lit + sample.unlit.a;
    guides.albedo = mix(guides.albedo, sample.albedo, 1 / count);
    guides.normal = mix(guides.normal, sample.normal, 1 / count);
    guides.depth += (sample.depth / shot.depthUnit - guides.depth * cover) / max(colors.lit + colors.unlit.a + cover, 1e-6);
  }
  if (count - 1 == earlierCount(count)) {
    guides.earlier = noisyPart(colors.light, others.behind) / max(count - 1, 1);
  }
  *sums = Sums(
    ColorSums(colors.light + sample.light, colors.lit + sample.lit, colors.unlit + sample.unlit),
    OtherSums(others.behind + sample.behind, others.shadow + sample.shadow, packGuides(guides)),
  );
}
