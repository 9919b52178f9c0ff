import { join } from '../splats/writers.js';
import { expect, expectClose, expectWarning, png, readPixel } from '../support/index.js';
import {
  binaryPly,
  binaryStl,
  encode,
  geometriesOf,
  mesh3mf,
  model3mf,
  MODEL_3MF,
  OBJ,
  QUADS,
  showFiles,
  TEXT_PLY,
  TEXT_STL,
  zip3mf,
} from './files.js';

const utf16 = (text) => Uint16Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0));
const SAVED = {
  'as it is': encode,
  'with CRLF, tabs and a byte-order mark': (text) =>
    encode(`\ufeff${text.replaceAll('\n', '\r\n').replaceAll(' ', '\t')}`),
  'with CR alone': (text) => encode(text.replaceAll('\n', '\r')),
  'in UTF-16': (text) => join(utf16(text)),
  'in big-endian UTF-16': (text) => join(utf16(text).map((unit) => (unit << 8) | (unit >> 8))),
  'in upper case, with no last line break': (text) => encode(text.toUpperCase().trim()),
};

/** At a point of the picture, in metres. */
const colorAt = async (view, x, y) => (await readPixel(view, 32 + x * 16, 32 - y * 16)).slice(0, 3);
const QUARTERS = () =>
  png(
    [
      [
        [255, 0, 0],
        [0, 255, 0],
      ],
      [
        [0, 0, 255],
        [255, 255, 0],
      ],
    ].flatMap((row) => Array(8).fill(row.flatMap((texel) => Array(8).fill(texel)))),
  );

async function expectBox(body, upAxis) {
  const { model, view } = await showFiles({ 'no-ending': body });
  const [data, ...others] = geometriesOf(model);
  // Hard edges: four vertices for each side, with that side's normal.
  expect([others.length, data.indices.length, data.positions.length]).to.eql([0, 36, 24 * 3]);
  for (let at = 0; at < 72; at += 3) {
    const outwards = [0, 1, 2].map(
      (axis) => data.normals[at + axis] * Math.sign(data.positions[at + axis] - 0.5),
    );
    expectClose(outwards.toSorted(), [0, 0, 1]);
  }
  const { min, max } = model.entity.worldBounds;
  expectClose([max.x, max.y, max.z, min.z], upAxis === 'z' ? [1, 3, 0, -2] : [1, 2, 3, 0]);
  view.remove();
}

describe('a box, told by its bytes, stands upright with hard edges', () => {
  const TEXTS = { STL: [TEXT_STL, 'z'], OBJ: [OBJ, 'y'], PLY: [TEXT_PLY, 'y'], '3MF': [MODEL_3MF, 'z'] };
  for (const [format, [text, upAxis]] of Object.entries(TEXTS)) {
    it(`in ${format}, however it was saved`, async () => {
      const withExponents =
        format === '3MF'
          ? text.replaceAll('z="3"', 'z="30E-1"')
          : text.replace(/^( *(?:v|vertex)? ?\d \d) 3$/gm, '$1 +0.3e+001');
      for (const save of Object.values(SAVED))
        await expectBox((format === '3MF' ? zip3mf : join)(save(withExponents)), upAxis);
    });
  }
  it('in a binary STL that begins with "solid", with bytes after its end too', async () => {
    await expectBox(binaryStl(), 'z');
    await expectBox(join(binaryStl(), '\r\n'), 'z');
  });
  it('in a binary STL with any header, and with no count', async () => {
    for (const header of ['glTF of a box', '{"by":"me"}', '<part one>', 'solid']) {
      await expectBox(binaryStl(header), 'z');
      await expectBox(binaryStl(header).fill(0, 80, 84), 'z');
    }
  });
  const withCommas = (text) => text.replace(/^( *(?:v|vertex)? ?\d \d) 3$/gm, '$1 3,0');
  const STRIPS = `${QUADS.map(([a, b, c, d]) => `${a} ${b} ${d} ${c} ${c} -1`).join(' ')}`;
  const ODD = {
    'an STL on one line': [TEXT_STL.replaceAll('\n', ' '), 'z'],
    'an STL with keywords in its name': [TEXT_STL.replaceAll('my box', 'a solid vertex 1'), 'z'],
    'an STL with decimal commas': [withCommas(TEXT_STL), 'z'],
    'an OBJ with decimal commas': [withCommas(OBJ), 'y'],
    'a PLY with decimal commas': [withCommas(TEXT_PLY), 'y'],
    'an OBJ after a long licence': ['# Some terms\n'.repeat(9000) + OBJ, 'y'],
    'an OBJ with unused vertices that are not finite': [`${OBJ}v nan nan nan\nv -1.#IND inf 0`, 'y'],
    'a PLY after a blank line': [`\n${TEXT_PLY}`, 'y'],
    'a PLY whose comment speaks of splats': [
      TEXT_PLY.replace('element', 'comment no f_dc_0 here\nelement'),
      'y',
    ],
    'a PLY of strips': [TEXT_PLY.replace('face 6', 'tristrips 1').replace(/^4 [^]*/m, `36 ${STRIPS}`), 'y'],
  };
  for (const [name, [text, upAxis]] of Object.entries(ODD)) it(`in ${name}`, () => expectBox(text, upAxis));
  it('in binary PLY', async () => {
    for (const order of ['little', 'big']) await expectBox(binaryPly(`binary_${order}_endian`), 'y');
  });
});

describe('a mesh file', () => {
  /** Its corners in the scene, in order of X and then of Z. */
  function cornersOf({ entity }) {
    const found = [];
    entity.forEachDescendant(({ mesh, worldMatrix }) => {
      const positions = mesh?.primitives[0].data.positions ?? [];
      for (let at = 0; at < positions.length; at += 3)
        found.push(
          new DOMMatrix([...worldMatrix]).transformPoint(new DOMPoint(...positions.slice(at, at + 3))),
        );
    });
    return found
      .sort((a, b) => Math.round((a.x - b.x) * 1e3) || a.z - b.z)
      .flatMap(({ x, y, z }) => [x, y, z]);
  }
  const triangle3mf = (corners, transform = '1 0 0 0 1 0 0 0 1 0 0 0') =>
    zip3mf(
      model3mf(
        `<object id="1">${corners.map(([x, y, z]) => `<vertex x="${x}" y="${y}" z="${z}"/>`).join('')}<triangle v1="0" v2="1" v3="2"/></object>`,
        `<item objectid="1" transform="${transform}"/>`,
      ),
    );

  it("keeps the centimetres of a survey's coordinates", async () => {
    const corners = [
      [500000.01, 5400000.01, 0],
      [500000.06, 5400000.11, 0],
      [500000.11, 5400000.01, 0],
    ];
    const lines = (keyword) => corners.map((each) => `${keyword} ${each.join(' ')}\n`).join('');
    const files = [
      `o field\n${lines('v')}f 1 2 3`,
      `solid\n${lines('vertex')}endsolid`,
      triangle3mf(corners),
    ];
    for (const file of files) {
      const { model } = await showFiles({ survey: file }, 'up-axis="y"');
      expectClose(cornersOf(model), corners.flat(), 1e-4);
    }
  });

  it('keeps the shear of a 3MF transform, mirrored or not', async () => {
    const corners = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    // The images of the axes, which are where those corners go.
    for (const axes of [
      [1, 0, 0, 1.5, 1, 0, 2, 0, 1],
      [-2, 1, 3, 0.5, 4, -1, 1, 2, 0.25],
      [-2, 1, 3, 0.5, -4, -1, 1, 2, 5],
    ]) {
      const { model } = await showFiles(
        { sheared: triangle3mf(corners, `${axes.join(' ')} 7 7 7`) },
        'up-axis="y"',
      );
      expectClose(
        cornersOf(model),
        axes.map((part) => part + 7),
        1e-4,
      );
    }
  });

  it('takes `up-axis`, `fit`, surface attributes, parts and picks, and exports', async () => {
    const { view, model } = await showFiles(
      { 'a.stl': TEXT_STL },
      'up-axis="-x" fit="1.5" unlit color="red"',
      '<model-part node="my box" color="blue"></model-part>',
    );
    expectClose(model.entity.worldBounds.max, [0.5, 0.25, 0.75]);
    expect(await colorAt(view, 0, 0)).to.eql([0, 0, 255]);
    expectClose(view.scene.raycast([0, 0, 9], [0, 0, -1]).point, [0, 0, 0.75]);
    const again = await showFiles({ 'a.glb': await view.toBlob('model/gltf-binary') });
    expectClose(again.model.entity.worldBounds.max, [0.5, 0.25, 0.75]);
  });

  it('is smooth where it bends a little', async () => {
    const ring = Array.from({ length: 32 }, (_, i) => [
      Math.cos((i * Math.PI) / 16),
      Math.sin((i * Math.PI) / 16),
    ]);
    const vertex = (i, z) => `vertex ${ring[i % 32].join(' ')} ${z}\n`;
    const facets = ring.map(
      (_, i) =>
        vertex(i, 0) + vertex(i + 1, 0) + vertex(i + 1, 1) + vertex(i, 0) + vertex(i + 1, 1) + vertex(i, 1),
    );
    const [{ positions, normals }] = geometriesOf(
      (await showFiles({ 'a.stl': `solid\n${facets.join('')}endsolid` })).model,
    );
    expect(positions.length).to.equal(64 * 3);
    // Two triangles of one side meet one of the other at each vertex, which tilts it by a sixth of a side's angle.
    expectClose(
      normals,
      positions.map((part, i) => (i % 3 === 2 ? 0 : part)),
      Math.PI / 16 / 6 + 1e-3,
    );
  });
});

describe('STL', () => {
  it('has the colours of VisCAM, and those of Materialise', async () => {
    const CASES = [
      ['', 0x8000 | (31 << 10), [255, 0, 0]],
      ['COLOR=\0\x80\0\xff', 31, [255, 0, 0]],
      ['COLOR=\0\x80\0\xff', 0x8000, [0, 128, 0]],
    ];
    for (const [header, word, color] of CASES)
      expectClose(
        await colorAt((await showFiles({ 'a.stl': binaryStl(header, word) }, 'unlit')).view, 0.5, 1),
        color,
        1,
      );
  });
});

describe('OBJ', () => {
  const SQUARE = 'v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n';

  it('fills a concave polygon, and nothing else, facing its way', async () => {
    const points = [
      [2, 2],
      [1, 2],
      [1, 1],
      [-1, 1],
      [-1, 2],
      [-2, 2],
      [-2, 0],
      [2, 0],
    ];
    const { view, model } = await showFiles({
      'a.obj': `${points.map(([x, y]) => `v ${x} ${y} 0\n`).join('')}f -8 -7 -6 -5 \\\n -4 -3 -2 -1`,
    });
    const isHit = ([x, y]) => view.scene.raycast([x, y, 1], [0, 0, -1]) !== null;
    expect(
      [
        [0, 0.5],
        [1.5, 1.5],
        [-1.5, 1.5],
        [0, 1.5],
        [0.9, 1.2],
      ].map(isHit),
    ).to.eql([true, true, true, false, false]);
    expect(geometriesOf(model)[0].normals.every((part, i) => part === (i % 3 === 2 ? 1 : 0))).to.equal(true);
  });

  it('has its materials and textures, upright, under names with spaces', async () => {
    const { view, model } = await showFiles(
      {
        'a.obj': `mtllib sub/my things.mtl\n${SQUARE}v 2 -1 0\nusemtl fine wood\nf 1/1 2/2 3/3 4/4\nusemtl paint\nf 2 5 3`,
        'sub/my things.mtl':
          'newmtl fine wood\nKd 0 0 0\nmap_Kd -bm 1 -clamp on maps\\four parts.png\nNEWMTL paint\nKd 1 0.5 0\nNs 30\n',
        'sub/maps/four parts.png': await QUARTERS(),
      },
      'unlit',
    );
    expect(model.materials).to.eql(['fine wood', 'paint']);
    expectClose(
      [...(await colorAt(view, -0.5, 0.5)), ...(await colorAt(view, 0.5, -0.5))],
      [255, 0, 0, 255, 255, 0],
      1,
    );
    expectClose(await colorAt(view, 1.2, -0.5), [255, 128, 0], 1);
    expectClose(view.scene.raycast([1.2, -0.5, 1], [0, 0, -1]).entity.material[1].roughness, 0.5);
  });

  it('warns once of a missing MTL, and shows without it', async () => {
    const { model } = await showFiles({
      'a.obj': `mtllib gone.mtl\n${SQUARE}usemtl a\nf 1 2 3\nusemtl b\nf 1 3 4`,
    });
    expectWarning('gone.mtl', '404');
    expect(geometriesOf(model)).to.have.length(2);
  });

  it('shows a vertex without a colour as white, among colours up to 255', async () => {
    const obj = 'v 0 0 0\nv 1 0 0 255 0 0\nv 0 1 0\nf 1 2 3';
    const [{ colors }] = geometriesOf((await showFiles({ 'a.obj': obj })).model);
    expectClose(colors, [1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 1]);
  });

  it('has objects and groups as nodes, vertex colours, lines, and its own normals', async () => {
    const vertices = SQUARE.replace(/^v .*/gm, '$& 0 0.5 1');
    const { view, model } = await showFiles(
      {
        'a.obj': `${vertices}vn 0 2 0\no Chair\ng left leg\nf 1//1 2//1 3//1\ng back\nl 1 2 3\ng left leg\nf 1//1 3//1 4//1\no Lamp\np 1`,
      },
      'unlit',
    );
    expect(model.nodes).to.eql(['Chair', 'left leg', 'back', 'Lamp']);
    expect(view.scene.entity('back').parent.name).to.equal('Chair');
    const [faces, lines, points] = geometriesOf(model);
    expect([faces.indices.length, lines.topology, lines.positions.length, points.topology]).to.eql([
      6,
      'lines',
      12,
      'points',
    ]);
    expectClose(faces.normals, [0, 1, 0]);
    expectClose(await colorAt(view, 0.3, 0.1), [0, 128, 255], 1);
  });
});

describe('PLY', () => {
  const header = (vertex, face = '') =>
    `ply\nformat ascii 1.0\ncomment TextureFile four parts.png\nelement vertex 4\n${vertex
      .split(',')
      .map((each) => `property ${each}\n`)
      .join('')}${face}end_header\n`;

  it('is points if it has no faces, with their colours, and exact far from the origin', async () => {
    const rows = [
      '4000000.125 0 0 255 128 0',
      '4000000.375 0 0 0 0 0',
      'nan nan nan 0 0 0',
      '4000000.25 1 0 0 0 0',
    ];
    const { model } = await showFiles({
      'a.ply': header('double x,double y,double z,uchar red,uchar green,uchar blue') + rows.join('\n'),
    });
    const [{ topology, positions, colors }] = geometriesOf(model);
    expect([topology, positions.length]).to.eql(['points', 9]);
    expectClose(colors, [1, 0.2158605, 0, 1]);
    expectClose([model.entity.worldBounds.min.x, model.entity.worldBounds.max.x], [4000000.125, 4000000.375]);
  });

  it("has a texture by its faces' coordinates", async () => {
    const face = 'element face 1\nproperty list uchar int vertex_index\nproperty list uchar float texcoord\n';
    const body = '-1 -1 0\n1 -1 0\n1 1 0\n-1 1 0\n4 0 1 2 3 8 0 0 1 0 1 1 0 1';
    const { view } = await showFiles(
      { 'a.ply': header('float x,float y,float z', face) + body, 'four parts.png': await QUARTERS() },
      'unlit',
    );
    expectClose(
      [...(await colorAt(view, -0.5, 0.5)), ...(await colorAt(view, 0.5, -0.5))],
      [255, 0, 0, 255, 255, 0],
      1,
    );
  });
});

describe('3MF', () => {
  it('places components, from other parts too, in metres', async () => {
    const components =
      '<component p:path="/3D/Objects/My%20Part.model" objectid="7" transform="0 1 0 -1 0 0 0 0 1 10 0 0"/>';
    const root = model3mf(
      `<object id="1" name="Nut &amp; bolt"><components>${components}</components></object>`,
      '<item objectid="1"/><item objectid="1" transform="2 0 0 0 2 0 0 0 2 0 0 0"/>',
      'inch',
    );
    const file = zip3mf('', {
      '_rels/.rels': encode(
        '<Relationships><Relationship Target="/other.model" Type="http://example.test/3dmodel"/></Relationships>',
      ),
      'other.model': encode(root),
      '3D/Objects/My Part.model': encode(model3mf(`<object id="7">${mesh3mf()}</object>`, '')),
    });
    const { model } = await showFiles({ 'a.3mf': file });
    const { min, max } = model.entity.worldBounds;
    expectClose(
      [min.x, max.x, max.y, min.z].map((part) => part / 0.0254),
      [8, 20, 6, -2],
      1e-4,
    );
    expect(model.nodes).to.include('Nut & bolt');
  });

  it('has base materials, colours and textures, for the object and for single triangles', async () => {
    const resources = `<basematerials id="2"><base name="A" displaycolor="#FF8000"/><base name="B" displaycolor="#0000FFFF"/></basematerials>
      <m:colorgroup id="3"><m:color color="#00FF00"/></m:colorgroup><m:texture2d id="4" path="/3D/t.png"/>
      <m:texture2dgroup id="5" texid="4"><m:tex2coord u="0.25" v="0.75"/></m:texture2dgroup>
      <m:multiproperties id="6" pids="2 3"><m:multi pindices="1 0"/></m:multiproperties>`;
    const CASES = {
      '': [255, 128, 0],
      'p1="1"': [0, 0, 255],
      'pid="3" p1="0"': [0, 255, 0],
      'pid="5" p1="0"': [255, 0, 0],
      'pid="6" p1="0"': [0, 0, 255],
    };
    const image = new Uint8Array(await (await QUARTERS()).arrayBuffer());
    for (const [attributes, color] of Object.entries(CASES)) {
      // The side at y = 0, which faces the camera once Z is up.
      const mesh = mesh3mf((i) => (i >> 1 === 2 ? attributes : ''));
      const file = zip3mf(model3mf(`${resources}<object id="1" pid="2" pindex="0">${mesh}</object>`), {
        '3D/t.png': image,
      });
      expectClose(await colorAt((await showFiles({ 'a.3mf': file }, 'unlit')).view, 0.5, 1), color, 1);
    }
  });
});
