// One line or one set of dots. mark-table.ts fills it.
struct Mark {
  // From its points to the camera's space, by rows.
  toView: mat3x4f,
  color: vec4f,
  // One draw has many marks. This is the number of its first shape there, and the draw's last mark.
  firstShape: u32,
  lastMark: u32,
  pointCount: u32,
  flags: u32,
  // Offsets in `lists`. The last two are 0 if it has none.
  positions: u32,
  colors: u32,
  extras: u32,
  // Metres, and pixels on top of those.
  @align(16) radius: vec2f,
  parameters: vec2f,
}

@group(1) @binding(1) var<storage> marks: array<Mark>;
@group(1) @binding(2) var<storage> lists: array<u32>;

var<private> mark: Mark;
var<private> markNumber: u32;

// Sets `mark` to the one that a shape of the draw belongs to, and returns the shape's number in it.
fn findMark(shape: u32, firstMark: u32) -> u32 {
  var low = firstMark;
  var high = marks[firstMark].lastMark;
  while (low < high) {
    let middle = (low + high + 1) / 2;
    if (marks[middle].firstShape <= shape) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  markNumber = low;
  mark = marks[low];
  return shape - mark.firstShape;
}

// In the camera's space.
fn pointAt(index: u32) -> vec3f {
  let at = mark.positions + index * 3;
  return vec4f(bitcast<vec3f>(vec3u(lists[at], lists[at + 1], lists[at + 2])), 1) * mark.toView;
}

// Premultiplied.
fn colorAt(index: u32) -> vec4f {
  var color = mark.color;
  if (mark.colors != 0) {
    let own = unpack4x8unorm(lists[mark.colors + index]);
    color *= vec4f(decodeSrgb(own.rgb), own.a);
  }
  return premultiplied(color);
}

fn extraAt(index: u32) -> f32 {
  return bitcast<f32>(lists[mark.extras + index]);
}
