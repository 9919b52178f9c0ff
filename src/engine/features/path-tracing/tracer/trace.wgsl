// The entry point: one more sample for each pixel of some tiles.

struct Slice {
  firstTile: u32,
  // Tiles are taken this many apart, so that every slice has a like share of what is costly.
  tileStride: u32,
  // See film.ts. The sample goes to this one of each pixel's cells, which has so many already.
  cellsAcross: u32,
  cell: u32,
  cellSamples: u32,
  sampleIndex: u32,
}

@group(1) @binding(0) var<uniform> shot: Shot;
@group(1) @binding(1) var<uniform> slice: Slice;
// See pack-mesh.ts for these two.
@group(1) @binding(2) var<storage> shapes: array<vec4u>;
@group(1) @binding(3) var<storage> vertices: array<vec4f>;
@group(1) @binding(4) var<storage> texels: array<u32>;
@group(1) @binding(5) var<storage> environmentSums: array<f32>;
@group(1) @binding(6) var<storage, read_write> colorSums: array<ColorSums>;
@group(1) @binding(7) var<storage, read_write> otherSums: array<OtherSums>;
@group(1) @binding(8) var wrapping: sampler;
@group(1) @binding(9) var environmentPicture: texture_2d<f32>;
@group(1) @binding(10) var backgroundPicture: texture_2d<f32>;
@group(1) @binding(11) var backgroundCube: texture_cube<f32>;
// The distance that autofocus has found, in its one texel.
@group(1) @binding(12) var autofocus: texture_2d<f32>;

const TILE_SIDE = 8;

// What this sample has found so far.
var<private> finding: Finding;

// Goes through all the see-through layers in front of the camera, so that their alpha has no noise. Unlit
// ones are done with there. Returns one of the lit ones, picked by how much it shows.
fn lookAlong(cameraRay: Ray) -> Hit {
  var ray = cameraRay;
  var chosen = Hit();
  var number = randomPair().x;
  var left = 1.0;
  for (var layer = 0; layer < MAX_LAYERS && left > 1e-3; layer++) {
    let hit = nearestHit(ray, Search(0, true, false));
    if (hit.object == NO_OBJECT) {
      break;
    }
    var color = vec4f(1);
#if ALPHA | UNLIT_OBJECTS
    if (hasFlag(hit.object, BLENDS | MASKED | UNLIT)) {
      color = colorAt(hit);
    }
#endif
    let share = left * color.a;
    left -= share;
    finding.depth += share * depthOf(ray.origin + ray.direction * hit.distance);
    if (hasFlag(hit.object, UNLIT)) {
      finding.unlit += vec4f(encodeSrgb(saturate(color.rgb)), 1) * share;
    } else if (share > 0) {
      finding.lit += share;
      if (chooses(&number, share / finding.lit)) {
        chosen = hit;
      }
    }
    ray.near = justPast(hit);
  }
  return chosen;
}

fn sampleAt(uv: vec2f) {
  var ray = pinholeRay(uv);
#if LENS
  let sharp = select(textureLoad(autofocus, vec2u(), 0).x, shot.focusDistance, shot.focusDistance > 0);
  ray = throughLens(ray, sharp, pointInDisc(randomPair()));
#endif
#if PICTURED_BACKGROUND
  finding.behind = shownBackground(backgroundDirection(ray, uv));
#endif
#if FLOOR
  finding.shadow = floorShadow(ray);
#endif
  dimension = PAIRS_PER_STEP / 2;
  let hit = lookAlong(ray);
  if (finding.lit > 0) {
    followPath(ray, hit, finding.lit);
  }
}

@compute @workgroup_size(TILE_SIDE, TILE_SIDE)
fn main(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_id) inTile: vec3u) {
  let size = vec2u(shot.size);
  let pixels = size / slice.cellsAcross;
  let tiles = (pixels + TILE_SIDE - 1) / TILE_SIDE;
  let tile = ((slice.firstTile + group.x) * slice.tileStride) % (tiles.x * tiles.y);
  let inPicture = vec2u(tile % tiles.x, tile / tiles.x) * TILE_SIDE + inTile.xy;
  if (any(inPicture >= pixels)) {
    return;
  }
  let place = inPicture * slice.cellsAcross + vec2u(slice.cell & 1, slice.cell >> 1);
  let index = place.y * size.x + place.x;
  sampleIndex = slice.sampleIndex;
  pixelSeed = hashed(inPicture.y * pixels.x + inPicture.x);
  sampleAt((vec2f(place) + randomPair()) / shot.size);

  var sums = Sums(colorSums[index], otherSums[index]);
  addFinding(&sums, finding, f32(slice.cellSamples + 1));
  colorSums[index] = sums.colors;
  otherSums[index] = sums.others;
}
