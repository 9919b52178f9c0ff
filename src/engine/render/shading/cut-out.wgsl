#if MASK
// A cut-out is tested at each of a pixel's four samples. WebGPU puts them here, from its centre.
const SAMPLES_ACROSS = vec4f(-0.125, 0.375, -0.375, 0.125);
const SAMPLES_DOWN = vec4f(-0.375, -0.125, 0.125, 0.375);

// The share of the pixel that is left, and the samples that stand for it.
var<private> coverage: f32;
var<private> sampleMask: u32;

// `missed` is the coverage of detail that is too fine for the samples to find. `seed` decides where that goes.
fn cutOut(alphas: vec4f, missed: f32, seed: u32) {
  let kept = step(vec4f(material.alphaCutoff), alphas);
  coverage = saturate(dot(kept, vec4f(0.25)) + missed);
  sampleMask = u32(dot(kept, vec4f(1, 2, 4, 8)));
  let count = u32(coverage * 4 + ditherAt(pixel.clip.xy));
  if (count != countOneBits(sampleMask)) {
    let run = ((1u << count) - 1) << (seed & 3);
    sampleMask = (run | (run >> 4)) & 15;
  }
  if (coverage <= 0) {
    discard;
  }
}
#endif

// Between 0 and 1, in a 4 × 4 Bayer pattern. The depth pass uses it too.
fn ditherAt(place: vec2f) -> f32 {
  let cell = vec2u(place);
  let mixed = cell.x ^ cell.y;
  let rank = ((mixed & 1) << 3) | ((cell.y & 1) << 2) | (mixed & 2) | ((cell.y & 2) >> 1);
  return (f32(rank) + 0.5) / 16;
}
