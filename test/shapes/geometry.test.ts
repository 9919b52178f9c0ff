import fc from 'fast-check';
import { Entity, Mesh, SceneError } from '../../src/index.js';
import { expect, expectClose, expectWarning, scene } from '../support/index.js';

const { PI, hypot, sqrt, abs, max, sign } = Math;
const at = (list, i, width = 3) => [...list.subarray(i * width, (i + 1) * width)];
const minus = (a, b) => a.map((part, i) => part - b[i]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (a) => a.map((part) => part / hypot(...a));
const triangles = ({ indices }) => Array.from({ length: indices.length / 3 }, (_, i) => at(indices, i));

function measure(mesh) {
  let [area, volume] = [0, 0];
  for (const corners of triangles(mesh)) {
    const [a, b, c] = corners.map((i) => at(mesh.positions, i));
    area += hypot(...cross(minus(b, a), minus(c, a))) / 2;
    volume += dot(a, cross(b, c)) / 6;
  }
  return { area, volume };
}

/** Sizes, areas and volumes from school geometry, and the true normal at a point where there is only one. */
const SHAPES = [
  { tag: 'box', options: { width: 2, height: 3, depth: 4 }, size: [2, 3, 4], area: 52, volume: 24 },
  {
    tag: 'box',
    options: { width: 2, height: 3, depth: 4, cornerRadius: 0.5 },
    size: [2, 3, 4],
    // Steiner's formula, about a core of 1 × 2 × 3.
    area: 22 + 2 * PI * 0.5 * 6 + PI,
    volume: 6 + 22 * 0.5 + PI * 0.25 * 6 + PI / 6,
    normal: (p) => unit(p.map((part, i) => sign(part) * max(abs(part) - [0.5, 1, 1.5][i], 0))),
  },
  {
    tag: 'box',
    options: { cornerRadius: 9 },
    size: [1, 1, 1],
    area: PI,
    volume: PI / 6,
    normal: unit,
    coarse: true,
  },
  {
    tag: 'sphere',
    options: { radius: 2 },
    size: [4, 4, 4],
    area: 16 * PI,
    volume: (32 * PI) / 3,
    normal: unit,
  },
  { tag: 'plane', options: { width: 2, depth: 3 }, size: [2, 0, 3], area: 6, normal: () => [0, 1, 0] },
  {
    tag: 'plane',
    options: { width: 2, height: 3, segments: 5 },
    size: [2, 3, 0],
    area: 6,
    normal: () => [0, 0, 1],
  },
  { tag: 'cylinder', options: { radius: 1, height: 3 }, size: [2, 3, 2], area: 8 * PI, volume: 3 * PI },
  { tag: 'cone', options: { radius: 3, height: 4 }, size: [6, 4, 6], area: 24 * PI, volume: 12 * PI },
  {
    tag: 'capsule',
    options: { radius: 1, height: 5 },
    size: [2, 5, 2],
    area: 10 * PI,
    volume: (13 * PI) / 3,
    normal: ([x, y, z]) => unit([x, sign(y) * max(abs(y) - 1.5, 0), z]),
  },
  {
    tag: 'torus',
    options: { radius: 2, thickness: 1 },
    size: [5, 1, 5],
    area: 4 * PI * PI,
    volume: PI * PI,
    normal: (p) =>
      unit(
        minus(
          p,
          unit([p[0], 0, p[2]]).map((part) => part * 2),
        ),
      ),
  },
];

for (const { tag, options, size, area, volume, normal, coarse } of SHAPES) {
  const attributes = Object.entries(options)
    .map(([key, value]) => `${key.replace('R', '-r')}="${value}"`)
    .join(' ');

  describe(`<${tag}-3d ${attributes}>`, () => {
    it('has exact bounds, and the geometry of its Mesh method', async () => {
      const view = await scene(`<${tag}-3d ${attributes}></${tag}-3d>`);
      const { entity } = view.firstElementChild;
      expectClose(
        entity.worldBounds.max,
        size.map((side) => side / 2),
      );
      expectClose(
        entity.worldBounds.min,
        size.map((side) => -side / 2),
      );
      expect(entity.mesh.primitives).to.equal(Mesh[tag](options).primitives);
    });

    it('has the right area and volume', () => {
      const measured = measure(Mesh[tag](options));
      // Flat facets lie inside the true surface: by (2π / 24)² / 6 for a circle of 24 steps.
      const share = coarse ? 0.025 : 0.016;
      expectClose(measured.area, area, area * share);
      if (volume) expectClose(measured.volume, volume, volume * share);
    });

    it('has unit normals that point out of its surface', () => {
      const mesh = Mesh[tag](options);
      for (const corners of triangles(mesh)) {
        const [a, b, c] = corners.map((i) => at(mesh.positions, i));
        const facing = unit(cross(minus(b, a), minus(c, a)));
        for (const i of corners) {
          const given = at(mesh.normals, i);
          const wrong = normal && hypot(...minus(given, normal(at(mesh.positions, i)))) > 1e-5;
          if (wrong || !(abs(hypot(...given) - 1) < 1e-5 && dot(given, facing) > 0.98))
            expect.fail(`vertex ${i}: ${given}`);
        }
      }
    });

    it('has unmirrored texture coordinates, with tangents along u', () => {
      const { data } = Mesh[tag](options).primitives[0];
      expect(data.uvs.every((part) => part >= 0 && part <= 1)).to.equal(true);
      for (const corners of triangles(data)) {
        const [a, b, c] = corners.map((i) => at(data.positions, i));
        const [uvA, uvB, uvC] = corners.map((i) => at(data.uvs, i, 2));
        const [[u1, v1], [u2, v2]] = [minus(uvB, uvA), minus(uvC, uvA)];
        // Counter-clockwise from outside is clockwise where v runs down.
        if (!(u1 * v2 - u2 * v1 < 0)) expect.fail(`triangle ${corners} is mirrored`);
        const alongU = unit(minus(b, a).map((part, i) => (c[i] - a[i]) * v1 - part * v2));
        for (const i of corners) {
          const tangent = at(data.tangents, i, 4);
          const fits = dot(tangent, alongU) > 0.9 && abs(dot(tangent, at(data.normals, i))) < 1e-5;
          if (!fits || tangent[3] !== 1) expect.fail(`vertex ${i} has the tangent ${tangent}, not ${alongU}`);
        }
      }
    });
  });
}

describe('shapes', () => {
  it('have the documented default sizes', async () => {
    const reach = {
      box: [0.5, 0.5, 0.5],
      sphere: [0.5, 0.5, 0.5],
      plane: [0.5, 0, 0.5],
      cylinder: [0.5, 0.5, 0.5],
      cone: [0.5, 0.5, 0.5],
      capsule: [0.25, 0.5, 0.25],
      torus: [0.6, 0.1, 0.6],
    };
    const view = await scene(
      Object.keys(reach)
        .map((tag) => `<${tag}-3d></${tag}-3d>`)
        .join(''),
    );
    for (const [tag, expected] of Object.entries(reach)) {
      expectClose(view.querySelector(`${tag}-3d`).entity.worldBounds.max, expected);
      expectClose(new Entity({ mesh: Mesh[tag]() }).worldBounds.max, expected);
    }
  });

  it("lean a stretched cone's normals by its slope", () => {
    // The first vertex is on the side. A slope of 3 across to 4 up has the normal 4/5 out and 3/5 up.
    const [x, y, z] = Mesh.cone({ radius: 3, height: 4 }).normals;
    expectClose([sqrt(x * x + z * z), y], [0.8, 0.6]);
  });

  it('share geometry wherever scaling gives the same result', () => {
    const shares = (tag, a, b) => Mesh[tag](a).primitives[0] === Mesh[tag](b).primitives[0];
    expect(shares('box', {}, { width: 3, depth: 7 })).to.equal(true);
    expect(shares('sphere', {}, { radius: 3 })).to.equal(true);
    expect(shares('cone', {}, { radius: 3, height: 0.1 })).to.equal(true);
    expect(shares('torus', {}, { radius: 1.5, thickness: 0.6 })).to.equal(true);
    expect(shares('capsule', {}, { radius: 0.1, height: 0.4 })).to.equal(true);
    expect(
      shares('box', { cornerRadius: 0.1 }, { width: 3, height: 3, depth: 3, cornerRadius: 0.3 }),
    ).to.equal(true);
    expect(shares('capsule', {}, { height: 2 })).to.equal(false);
  });

  it('follow their attributes, and return to their defaults', async () => {
    const view = await scene('<cylinder-3d></cylinder-3d>');
    const tag = view.firstElementChild;
    tag.setAttribute('height', '4');
    tag.radius = 3;
    expectClose(tag.entity.worldBounds.max, [3, 2, 3]);
    tag.segments = 4;
    expectClose(measure(tag.entity.mesh).volume, 18 * 4, 1e-4);
    tag.removeAttribute('height');
    tag.radius = null;
    expectClose(tag.entity.worldBounds.max, [0.5, 0.5, 0.5]);
  });

  it('stay finite and within their size for any sizes, zero too', () => {
    const length = fc.oneof(fc.constant(0), fc.double({ min: 1e-4, max: 1e4, noNaN: true }));
    const property = fc.property(length, length, length, length, (a, b, c, d) => {
      for (const [mesh, reach] of [
        [Mesh.box({ width: a, height: b, depth: c, cornerRadius: d }), [a / 2, b / 2, c / 2]],
        [Mesh.capsule({ radius: a, height: b, segments: 8 }), [a, b / 2, a]],
        [Mesh.torus({ radius: a, thickness: b, segments: 8 }), [a + b / 2, b / 2, a + b / 2]],
      ]) {
        expectClose(new Entity({ mesh }).worldBounds.max, reach, 1e-6 * max(a, b, c));
        const { normals, tangents } = mesh.primitives[0].data;
        expect([...normals, ...tangents].every(Number.isFinite)).to.equal(true);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('refuse sizes that make no sense', async () => {
    expect(() => Mesh.sphere({ radius: -1 })).to.throw(SceneError, 'radius cannot be -1');
    expect(() => Mesh.torus({ segments: 1e6 })).to.throw(SceneError, 'from 3 to 512');
    const view = await scene('<sphere-3d radius="-1" segments="2"></sphere-3d>');
    expectWarning('<sphere-3d>', 'radius="-1"');
    expectWarning('<sphere-3d>', 'segments="2"', 'from 3 to 512');
    expectClose(view.firstElementChild.entity.worldBounds.max, [0.5, 0.5, 0.5]);
  });
});
