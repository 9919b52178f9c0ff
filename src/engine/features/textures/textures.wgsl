// A mipmap is averaged once when it is made and again when it is sampled, which blurs by more than a pixel.
const MIP_BIAS = -0.5;

fn uvSet1() -> vec2f {
#if uvs1
  return pixel.uv1;
#else
  return uvSet0();
#endif
}

fn transformedUv(uv: vec2f, matrix: vec4f, offset: vec2f) -> vec2f {
  return mat2x2f(matrix.xy, matrix.zw) * uv + offset;
}

// The map is premultiplied, so that clear texels add no colour when it is filtered.
fn withStraightAlpha(texel: vec4f) -> vec4f {
  return vec4f(min(texel.rgb / max(texel.a, 1e-20), vec3f(1)), texel.a);
}

#if MASK & colorMap
// 0 while a pixel spans at most one texel of the colour map, and 1 from two on.
fn shrinkage(uv: vec2f) -> f32 {
  let size = vec2f(textureDimensions(map0));
  return saturate(max(length(dpdx(uv) * size), length(dpdy(uv) * size)) - 1);
}

// The full-size colour map at each sample of the pixel. A shrunk one gives whole texels, which are not blends.
fn sampledTexels(uv: vec2f, shrunk: f32) -> mat4x4f {
  let size = vec2f(textureDimensions(map0));
  let change = mat2x2f(dpdx(uv), dpdy(uv));
  var texels: mat4x4f;
  for (var i = 0; i < 4; i++) {
    let place = uv + change * vec2f(SAMPLES_ACROSS[i], SAMPLES_DOWN[i]);
    texels[i] = textureSampleLevel(map0, mapSampler0, mix(place, (floor(place * size) + 0.5) / size, shrunk), 0);
  }
  return texels;
}

// Where texels are either clear or solid, a mipmap's alpha is their true coverage, which four samples
// only estimate. Where they are anything between, it says nothing of what passes, and the samples stand.
fn missedCoverage(sampled: vec4f, filtered: f32) -> f32 {
  let clearOrSolid = dot(step(vec4f(0.48), abs(sampled - 0.5)), vec4f(0.25));
  return (filtered - dot(sampled, vec4f(0.25))) * clearOrSolid;
}
#endif

#fill sampling
  // This function, and `maps`, are written for each material.
  sampleMaps();
#if MASK & colorMap
  let shrunk = shrinkage(maps.colorMapUv);
  let texels = sampledTexels(maps.colorMapUv, shrunk);
  let sampledAlphas = transpose(texels)[3];
  alphas *= sampledAlphas;
#if COLOR_MIPMAPS
  // Nothing is missed where the cutoff does not lie between clear and solid.
  let parts = material.alphaCutoff > 0 && material.alphaCutoff <= tint.a;
  missed = missedCoverage(sampledAlphas, maps.colorMap.a) * shrunk * f32(parts);
  // It differs between layers of foliage, or they would all cover the same samples.
  seed = (bitcast<u32>(pixel.clip.z) * 2654435761u) >> 30;
#endif
#if PREMULTIPLIED
  // The centre of a pixel may be clear although a sample is not.
  maps.colorMap += texels * vec4f(1e-5);
#endif
#endif
#if PREMULTIPLIED
  tint *= withStraightAlpha(maps.colorMap);
#elif colorMap
  tint *= maps.colorMap;
#endif
#if metallicRoughnessMap
  result.metallic *= maps.metallicRoughnessMap.b;
  result.roughness *= maps.metallicRoughnessMap.g;
#endif
#if emissiveMap
  result.emissive *= maps.emissiveMap.rgb;
#endif
#if occlusionMap
  result.occlusion = saturate(mix(1, maps.occlusionMap.r, material.occlusionStrength));
#endif
#if normalMap
  result.normal = mappedNormal(maps.normalMap, maps.normalMapUv, material.normalScale);
#endif
#endfill
