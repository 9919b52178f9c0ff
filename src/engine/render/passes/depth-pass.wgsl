@fragment fn fragmentMain(in: Varyings, @builtin(front_facing) front: bool) {
  beginPixel(in, front);
  // What is partly see-through covers that share of the map.
  if (readSurface().opacity < ditherAt(in.clip.xy)) {
    discard;
  }
}
