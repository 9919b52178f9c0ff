import {
  dataOf,
  dataUri,
  expect,
  expectWarning,
  failure,
  fresh,
  GltfBuilder,
  oneQuad,
  packGlb,
  png,
  QUAD,
  RED,
  serve,
  show,
} from './support.js';

const NAME = 'Tür 扉';

async function expectQuad(url) {
  const entity = (await show(url)).node(NAME);
  expect([...dataOf(entity).positions]).to.eql(QUAD.POSITION);
  return entity;
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return view.buffer;
}

describe('models as people have them', () => {
  const model = oneQuad(NAME);
  const zeroPadded = () => {
    const bytes = packGlb({ ...model.document(), extras: '1234' }, model.binary());
    const at = bytes.findIndex((_, i) => String.fromCharCode(...bytes.subarray(i, i + 7)) === '"1234"}');
    bytes.fill(0, at, 20 + new DataView(bytes.buffer).getUint32(12, true)).set([48, 125], at);
    return bytes;
  };
  const forms = {
    'a byte-order mark and CRLF': () => `\ufeff\r\n${model.gltf().replaceAll('\n', '\r\n')}\r\n`,
    'UTF-16, little-endian': () => utf16(`\ufeff${model.gltf()}`, true),
    'UTF-16, big-endian': () => utf16(`\ufeff${model.gltf()}`, false),
    'UTF-16 without a mark': () => utf16(model.gltf(), true),
    'base64 that is wrapped and escaped': () =>
      model.gltf(dataUri(model.binary()).replace(/AAAA/g, 'AA\n%41A')),
    'bytes after the end of a GLB': () => new Blob([model.glb(), 'and then some more text']),
    'zeros as the padding of its JSON': zeroPadded,
    'nulls for what is not there': () =>
      packGlb(
        { ...model.document(), scene: null, animations: null, skins: null, extensionsRequired: null },
        model.binary(),
      ),
    'a newer minor version': () =>
      packGlb({ ...model.document(), asset: { version: '2.1', minVersion: '2.0' } }, model.binary()),
  };
  for (const [name, body] of Object.entries(forms))
    it(`reads a file with ${name}`, async () => void (await expectQuad(await serve(fresh('model'), body()))));

  it('goes by the bytes, and not by the ending or the content type', async () => {
    await expectQuad(
      await serve(fresh('model.gltf'), model.glb(), { headers: { 'Content-Type': 'text/html' } }),
    );
    await expectQuad(`${await serve(fresh('model.glb'), model.gltf())}?v=1/2#top`);
  });

  it('reads data: and blob: URLs', async () => {
    await expectQuad(dataUri(model.glb()));
    await expectQuad(
      URL.createObjectURL(new Blob([model.gltf(URL.createObjectURL(new Blob([model.binary()])))])),
    );
  });

  it('says why a blob: model cannot have a separate file', async () => {
    const error = await failure(URL.createObjectURL(new Blob([model.gltf('data.bin')])));
    expect(error.message).to.include('"data.bin" is a separate file');
  });

  it('warns of text that is not UTF-8', async () => {
    const latin1 = Uint8Array.from(oneQuad('Tür').gltf(), (letter) => letter.charCodeAt(0));
    await show(await serve(fresh('model.gltf'), latin1));
    expectWarning('not UTF-8');
  });

  // The file's place below the folder, and how `in/model.gltf` refers to it.
  const uris = [
    ['in/my file', 'my file'],
    ['in/my file', 'my%20file'],
    ['in/100% wool', '100% wool'],
    ['in/100% wool', '100%25%20wool'],
    ['in/50%fat', '50%fat'],
    ['in/Material #25', 'Material #25'],
    ['in/текстура+扉', 'текстура+扉'],
    ['in/sub/file', 'sub\\file'],
    ['in/sub/file', 'sub%5Cfile'],
    ['up/file', '../up/file'],
    ['up/file', '..\\up\\file'],
    ['in/file', 'C:\\Users\\me\\file'],
    ['root/file', '{folder}/root/file'],
  ];
  for (const [place, written] of uris) {
    it(`finds a buffer and an image written as ${written}`, async () => {
      const folder = crypto.randomUUID();
      const picture = await serve(`${folder}/${place}.png`, await png([[[1, 2, 3]]]));
      const uri = written.replace('{folder}', new URL(picture).pathname.replace('/root/file.png', ''));
      const textured = new GltfBuilder();
      const material = textured.unlit(RED, { index: await textured.texture(`${uri}.png?v=2`) });
      textured.node({ name: NAME, mesh: textured.quad({ material }) });
      await serve(`${folder}/${place}.bin`, textured.binary());
      const entity = await expectQuad(await serve(`${folder}/in/model.gltf`, textured.gltf(`${uri}.bin`)));
      expect(entity.material.read('colorMap').image.source.width).to.equal(1);
    });
  }

  it('looks for its files where a redirect led', async () => {
    await serve('moved/data.bin', model.binary());
    const Location = await serve('moved/model.gltf', model.gltf('data.bin'));
    await expectQuad(await serve(fresh('model.gltf'), '', { status: 302, headers: { Location } }));
  });

  it('takes a zero scale', async () => {
    const flat = oneQuad(NAME);
    flat.json.nodes[0].scale = [0, 0, 0];
    const { tag } = await show(flat, 'fit="1"');
    expect(tag.entity.worldBounds.max).to.eql({ x: 0, y: 0, z: 0 });
  });
});
