// three.js with a Mesh for each thing. `#renderer` is three-webgl.js or three-webgpu.js.
import { PMREMGenerator, prepareForManyLights } from '#renderer';
import * as THREE from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import * as layout from './layout.js';
import { addDaylight, createStage, keepStill } from './three-stage.js';

const { SPIN, LAMP, colorOf, placeOf } = layout;
const surface = (color) => new THREE.MeshStandardMaterial({ color, roughness: 0.5 });

export async function boxes(scene) {
  const { count, spinning = 0, bobbing } = scene;
  const { world, show } = await createStage(scene);
  addDaylight(world);
  const geometry = new THREE.BoxGeometry(0.6, 0.6, 0.6);
  const moving = [];
  for (let index = 0; index < count; index++) {
    const box = new THREE.Mesh(geometry, surface(colorOf(index)));
    box.position.set(...placeOf(index, count));
    if (bobbing || index >= count - spinning) moving.push(box);
    else keepStill(box);
    world.add(box);
  }
  if (moving.length === 0) return show();
  if (!bobbing) return show((seconds) => moving.forEach((box) => (box.rotation.y = SPIN * seconds)));
  const heights = Float32Array.from(moving, (box) => box.position.y);
  return show((seconds) => {
    for (let index = 0; index < count; index++) {
      moving[index].position.y = heights[index] + layout.bob(seconds, index);
    }
  });
}

export async function studio(scene) {
  const { renderer, world, show } = await createStage(scene);
  world.environment = new PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
  world.add(new THREE.Mesh(new THREE.BoxGeometry(0.6, 0.6, 0.6), surface(colorOf(0))));
  return show();
}

export async function modelUnderSky(scene) {
  const [gltf, sky, { world, show }] = await Promise.all([
    new GLTFLoader().loadAsync(scene.src),
    new HDRLoader().loadAsync(scene.sky),
    createStage(scene),
  ]);
  sky.mapping = THREE.EquirectangularReflectionMapping;
  world.environment = world.background = sky;
  world.add(gltf.scene);
  return show((seconds) => (gltf.scene.rotation.y = SPIN * seconds));
}

export async function model(scene) {
  const [gltf, { world, show }] = await Promise.all([
    new GLTFLoader().loadAsync(scene.src),
    createStage(scene),
  ]);
  addDaylight(world);
  gltf.scene.traverse((node) => node !== gltf.scene && keepStill(node));
  world.add(gltf.scene);
  return show((seconds) => (gltf.scene.rotation.y = SPIN * seconds));
}

export async function crowd(scene) {
  const { src, count, scale, clip } = scene;
  const [gltf, { world, show }] = await Promise.all([new GLTFLoader().loadAsync(src), createStage(scene)]);
  addDaylight(world);
  const mixer = new THREE.AnimationMixer(world);
  const animation = THREE.AnimationClip.findByName(gltf.animations, clip);
  for (let index = 0; index < count; index++) {
    const copy = clone(gltf.scene);
    copy.position.set(...placeOf(index, count, true));
    copy.scale.setScalar(scale);
    mixer.clipAction(animation, copy).setEffectiveTimeScale(layout.paceOf(index, count)).play();
    world.add(copy);
  }
  return show((seconds) => mixer.update(seconds - mixer.time));
}

export async function lamps(scene) {
  const { world, show } = await createStage(scene, prepareForManyLights);
  const white = surface('white');
  const floor = new THREE.PlaneGeometry(layout.FLOOR_SIZE, layout.FLOOR_SIZE).rotateX(-Math.PI / 2);
  const balls = new THREE.InstancedMesh(
    new THREE.SphereGeometry(0.5, 16, 8),
    surface('white'),
    layout.BALLS.length,
  );
  layout.BALLS.forEach((place, index) =>
    balls.setMatrixAt(index, new THREE.Matrix4().makeTranslation(...place)),
  );
  world.add(keepStill(new THREE.Mesh(floor, white)), keepStill(balls));
  const places = Array.from({ length: scene.count }, (_, index) => layout.lampPlaceOf(index, scene.count));
  const lights = places.map((place, index) => {
    const light = new THREE.PointLight(colorOf(index), LAMP.candela, LAMP.range);
    light.position.set(...place);
    return light;
  });
  world.add(...lights);
  return show((seconds) => {
    const offset = layout.bob(seconds);
    lights.forEach((light, index) => (light.position.x = places[index][0] + offset));
  });
}
