// A path is followed from the camera, against the way that light goes.
struct Path {
  ray: Ray,
  throughput: vec3f,
  // Where it was last scattered, and the density of its direction. Clear glass changes neither.
  scatteredAt: vec3f,
  density: f32,
  // How often it has been scattered, other than by glass.
  bounces: f32,
  // It has only gone through glass, unreflected, so what it ends on is the background and not the environment.
  seesBackground: bool,
  // It has only met mirrors and glass, so the denoiser is yet to hear of a colour.
  isGuiding: bool,
  // For each metre, of the volume that it is in.
  absorption: vec3f,
  // Which of red, green and blue it carries. Negative while that is all three.
  channel: f32,
}

// Glass may bend and reflect a path this many times besides its bounces.
const MAX_GLASS_STEPS = 16;
// No step of a path uses more pairs of random numbers than this.
const PAIRS_PER_STEP = 16;
// After this many steps, a path that carries little may end, and the others count for more.
const SURE_STEPS = 3;
// Light that has come by way of several surfaces counts for at most this, times the root of the sample's number.
// That keeps rare, bright paths from showing as specks, and the limit vanishes as the picture converges.
const MAX_INDIRECT = 8.0;

// `light` is after exposure.
fn gather(light: vec3f, isDirect: bool) {
  let limit = select(MAX_INDIRECT * sqrt(f32(slice.cellSamples + 1)), MAX_LIGHT, isDirect);
  let safe = clamp(light, vec3f(), vec3f(1e30));
  finding.light += safe * min(limit / max(largest(safe), 1e-20), 1);
}

fn guideBy(path: ptr<function, Path>, color: vec3f) {
  if ((*path).isGuiding) {
    finding.albedo += (*path).throughput * saturate(color);
  }
  (*path).isGuiding = false;
}

// The next surface that stops the ray. A see-through one does so as often as it is opaque.
fn nextSurface(start: Ray) -> Hit {
  var ray = start;
  var hit: Hit;
#if ALPHA
  var number = randomPair().x;
#endif
  for (var layer = 0; layer < MAX_LAYERS; layer++) {
    hit = nearestHit(ray, Search());
#if ALPHA
    if (hit.object != NO_OBJECT && hasFlag(hit.object, BLENDS | MASKED) && !chooses(&number, colorAt(hit).a)) {
      ray.near = justPast(hit);
      continue;
    }
#endif
    break;
  }
  return hit;
}

fn gatherSurroundings(path: ptr<function, Path>, isDirect: bool) {
  let direction = (*path).ray.direction;
  var light = environmentRadiance(direction) * (frame.exposure * misWeight((*path).density, environmentDensity(direction)));
#if GLASS
  if ((*path).seesBackground) {
#if PICTURED_BACKGROUND
    light = backgroundLight(direction);
#else
    light = vec3f();
    finding.behind += (*path).throughput;
#endif
  }
#endif
  gather((*path).throughput * light, isDirect);
  guideBy(path, light);
}

fn gatherEmission(path: ptr<function, Path>, surface: Surface, step: i32) {
#if EMITTERS
  let hit = pixel.hit;
  if (largest(surface.emissive) <= 0 || !(hit.front || hasFlag(hit.object, DOUBLE_SIDED))) {
    return;
  }
  let weight = misWeight((*path).density, emitterDensity(hit, pixel.place, (*path).scatteredAt));
  var light = (*path).throughput * surface.emissive * (frame.exposure * weight);
#if CLEARCOAT
  // Only for the camera, since the emitters' own samples know nothing of coats.
  light *= select(1, 1 - coat.albedo, step == 0);
#endif
  gather(light, step < 2);
  finding.albedo += select(vec3f(), light, (*path).isGuiding);
#endif
}

// Gathers the light that reaches a surface directly, and sends the path on from there.
fn scatter(path: ptr<function, Path>, surface: Surface, lobes: Lobes, step: i32) {
  let randoms = randomPair();
  var number = randoms.x;
  var intoGlass = vec3f();
#if GLASS
  intoGlass = transmitted;
#endif
  let chances = lobeChances(lobes, intoGlass * lobes.belowCoats, (*path).bounces == 0);
  gather((*path).throughput * directLight(lobes, chances, intoGlass) * frame.exposure, step == 0);
  if (chances.diffuse + chances.back > 0.3 || lobes.roughness > 0.15) {
    guideBy(path, (lobes.diffuse + lobes.single + lobes.multiple + intoGlass) * lobes.belowCoats + (1 - lobes.belowCoats) / 2);
  }

#if GLASS
  if (chooses(&number, chances.glass)) {
    (*path).throughput *= intoGlass * (lobes.belowCoats / chances.glass);
    (*path).ray.direction = directionIntoGlass(lobes, refractiveIndexFor(path), vec2f(number, randoms.y));
    (*path).density = select(0, (*path).density, hasFlag(pixel.hit.object, CLEAR));
    (*path).absorption = select((*path).absorption, material.absorption, hasFlag(pixel.hit.object, VOLUME));
    return;
  }
#endif
  let scattered = scatterOff(lobes, chances, vec2f(number, randoms.y));
  (*path).throughput *= scattered.weight;
  (*path).ray.direction = scattered.direction;
  (*path).scatteredAt = pixel.place.position;
  (*path).density = scattered.density;
  (*path).bounces += 1;
  (*path).seesBackground = false;
}

#if GLASS
// Returns whether the path has met the far side of a volume, and has been reflected there or has left it.
fn scatterInsideGlass(path: ptr<function, Path>, surface: Surface) -> bool {
  var number = randomPair().x;
  if (pixel.hit.front || !hasFlag(pixel.hit.object, VOLUME) || !chooses(&number, material.transmission * (1 - surface.metallic))) {
    return false;
  }
  let direction = directionFromInside(surface, refractiveIndexFor(path), randomPair(), number);
  (*path).ray.direction = direction;
  (*path).density = 0;
  let leaves = dot(direction, pixel.place.normal) > 0;
  (*path).absorption = select(material.absorption, vec3f(), leaves);
  (*path).seesBackground &= leaves;
  return true;
}
#endif

// Follows the light that leaves a lit surface towards the camera. `share` is how much of the pixel it stands for.
fn followPath(cameraRay: Ray, firstHit: Hit, share: f32) {
  var path = Path(cameraRay, vec3f(share), vec3f(), 0, 0, true, true, vec3f(), -1);
  var hit = firstHit;
  for (var step = 0; step <= i32(shot.bounces) + MAX_GLASS_STEPS; step++) {
    dimension = u32(step + 1) * PAIRS_PER_STEP;
    let surface = readSurface(hit, -path.ray.direction);
    if (step == 0) {
      finding.normal = surface.normal * share;
    }
#if GLASS
    // Beer's law. The far side of a volume says what the ray was in, even if it has left another meanwhile.
    let isFarSide = !hit.front && hasFlag(hit.object, VOLUME);
    path.throughput *= exp(-select(path.absorption, material.absorption, isFarSide) * hit.distance);
    // What is left of such a side is opaque, and the BSDF need not guess how thick a volume is.
    material.thickness = 0;
#endif
#if UNLIT_OBJECTS
    if (hasFlag(hit.object, UNLIT)) {
      let light = select(surface.color, lightShownAs(saturate(surface.color)), path.seesBackground);
      gather(path.throughput * light, true);
      guideBy(&path, light);
      break;
    }
#endif
    var wasInsideGlass = false;
#if GLASS
    wasInsideGlass = scatterInsideGlass(&path, surface);
    material.transmission = select(material.transmission, 0, isFarSide);
#endif
    if (!wasInsideGlass) {
      let lobes = lobesOf(surface, -path.ray.direction);
      gatherEmission(&path, surface, step);
      if (path.bounces >= shot.bounces) {
#if GLASS
        if (!passesClearGlass(&path, lobes)) {
          break;
        }
#else
        break;
#endif
      } else {
        scatter(&path, surface, lobes, step);
      }
    }

    let survival = select(min(largest(path.throughput) / share, 1), f32(largest(path.throughput) > 0), step < SURE_STEPS);
    if (!(randomPair().x < survival)) {
      break;
    }
    path.throughput /= survival;
    path.ray = Ray(leaving(pixel.place, path.ray.direction), path.ray.direction, 0, ENDLESS);
    hit = nextSurface(path.ray);
    if (hit.object == NO_OBJECT) {
      gatherSurroundings(&path, step == 0);
      break;
    }
  }
}

#if GLASS
// For a path that has had all its bounces. Lights' samples count on it to go on through clear glass, as they do.
fn passesClearGlass(path: ptr<function, Path>, lobes: Lobes) -> bool {
  (*path).throughput *= transmitted * lobes.belowCoats;
  return hasFlag(pixel.hit.object, CLEAR);
}
#endif
