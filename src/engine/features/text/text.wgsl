// Each text has a record in `values`: its rectangle, and then the root of its tree of tiles. text-record.ts
// writes them. A node is two vectors. Points are uvs of the rectangle.
struct TileNode {
  // A point's texel in the atlas is point × scale + offset. A blank node has no scale.
  scale: vec2f,
  offset: vec2f,
  // Where its two halves are in `values`; zero for a leaf.
  halves: u32,
  // Where those meet: across if positive, and down if negative.
  middle: f32,
  // How far the white picture of coloured text lies below the black one.
  twinOffset: f32,
  sharpened: bool,
}

@group(3) @binding(20) var plainTiles: texture_2d<f32>;
@group(3) @binding(21) var coloredTiles: texture_2d<f32>;

// A texel averages what it covers, and a sample averages texels. Together they blur as much as averaging
// over the root of this many texels does.
const SAMPLE_BLUR = 3.0;
const MAX_TAPS = 8.0;

fn tileNode(at: u32) -> TileNode {
  let mapping = values[at];
  let rest = values[at + 1];
  return TileNode(mapping.xy, mapping.zw, u32(rest.x), rest.y, rest.z, rest.w > 0);
}

fn leafAt(root: TileNode, point: vec2f) -> TileNode {
  var node = root;
  while (node.halves > 0) {
    let beyond = select(point.y, point.x, node.middle > 0) >= abs(node.middle);
    node = tileNode(node.halves + select(0u, 2u, beyond));
  }
  return node;
}

// The shares of a texel that are covered at all, and in the text's colour; and the colour that glyphs bring
// of their own, which is premultiplied and in sRGB.
struct Ink {
  covered: f32,
  tinted: f32,
  own: vec3f,
}

fn inkAt(root: TileNode, point: vec2f) -> Ink {
  let leaf = leafAt(root, point);
  let texel = point * leaf.scale + leaf.offset;
  if (leaf.scale.x == 0) {
    return Ink();
  }
  if (leaf.twinOffset == 0) {
    let covered = textureSampleLevel(plainTiles, bilinearSampler, texel / vec2f(textureDimensions(plainTiles)), 0).r;
    return Ink(covered, covered, vec3f());
  }
  let size = vec2f(textureDimensions(coloredTiles));
  let black = textureSampleLevel(coloredTiles, bilinearSampler, texel / size, 0);
  let white = textureSampleLevel(coloredTiles, bilinearSampler, (texel + vec2f(0, leaf.twinOffset)) / size, 0);
  return Ink(white.a, white.g - black.g, black.rgb);
}

// The colour and opacity of text in `color`, averaged over a pixel whose sides are `across` and `down`. Where
// those are long, as at a slant, it takes many samples, so tiles need no mipmaps.
fn filteredText(root: TileNode, point: vec2f, across: vec2f, down: vec2f, color: vec3f) -> vec4f {
  let leaf = leafAt(root, saturate(point));
  let texels = max(vec2f(length(across * leaf.scale), length(down * leaf.scale)), vec2f(1e-6));
  // The samples spread only as far as their own blur falls short of the pixel.
  let spread = sqrt(max(texels * texels - SAMPLE_BLUR, vec2f()));
  let taps = min(ceil((spread + 0.7) / 1.5), vec2f(MAX_TAPS));
  let stride = spread / texels * inverseSqrt(max(taps * taps - 1, vec2f(1)));
  var sum = Ink();
  for (var row = 0.0; row < taps.y; row += 1) {
    for (var column = 0.0; column < taps.x; column += 1) {
      let offset = (vec2f(column, row) - (taps - 1) / 2) * stride;
      let ink = inkAt(root, saturate(point + across * offset.x + down * offset.y));
      sum = Ink(sum.covered + ink.covered, sum.tinted + ink.tinted, sum.own + ink.own);
    }
  }
  var opacity = sum.covered / (taps.x * taps.y);
  if (leaf.sharpened) {
    opacity = saturate((opacity - 0.5) * max(sqrt(SAMPLE_BLUR) / max(texels.x, texels.y), 1) + 0.5);
  }
  let covered = max(sum.covered, 1e-6);
  let own = sum.own / covered;
  // Not `decodeSrgb`, which a shader declares only if it has glass.
  let ownLinear = select(pow((own + 0.055) / 1.055, vec3f(2.4)), own / 12.92, own <= vec3f(0.04045));
  return vec4f(ownLinear + color * saturate(sum.tinted / covered), opacity);
}

// Moves a point towards the eye by what the rasteriser's rounding may hide of it, which grows with the
// slant. So text that lies in a surface shows on it.
fn liftedOffSurface(world: vec3f, w: f32, normal: vec3f) -> vec4f {
  let v = unit(frame.eye.xyz - world * frame.eye.w);
  let viewHeight = 2 * w / length(transpose(frame.viewProjection)[1].xyz);
  let slant = length(cross(normal, v)) / max(abs(dot(normal, v)), 0.1);
  return frame.viewProjection * vec4f(world + v * viewHeight * (2e-5 + 3e-4 * slant), 1);
}

#fill varyings
  @location(13) @interpolate(flat, either) textRoot: u32,
#endfill

#fill deformation
  let rectangle = values[links.deformation];
  corner.position = vec3f(rectangle.xy + corner.uv * rectangle.zw, 0);
#endfill

#fill vertexOutput
  out.textRoot = links.deformation + 1;
#if !DEPTH_PASS
  out.clip = liftedOffSurface(out.world, out.clip.w, unit(vec3f(0, 0, 1) * cofactors));
#endif
#endfill

#fill sampling
  let text = filteredText(tileNode(pixel.textRoot), pixel.uv, dpdx(pixel.uv), dpdy(pixel.uv), result.color);
  result.color = text.rgb;
  result.opacity *= text.a;
#endfill
