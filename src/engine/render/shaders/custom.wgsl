// What a custom shader may know of the point being shaded. These names are public.
struct Point {
  position: vec3f,
  worldPosition: vec3f,
  normal: vec3f,
  view: vec3f,
  uv: vec2f,
  color: vec4f,
}

var<private> time: f32;

fn customVertex(corner: Vertex) -> Vertex {
#if CUSTOM_VERTEX
  time = frame.time;
  readUniforms();
  return vertex(corner);
#else
  return corner;
#endif
}

fn customSurface(material: Surface, tint: vec4f) -> Surface {
#if CUSTOM_SURFACE
  time = frame.time;
  readUniforms();
  var result = surface(Point(pixel.local, pixel.world, smoothNormal, towardsEye(), uvSet0(), tint), material);
  result.color = max(result.color, vec3f());
  result.metallic = saturate(result.metallic);
  result.roughness = saturate(result.roughness);
  result.occlusion = saturate(result.occlusion);
  result.normal = unit(result.normal);
  return result;
#else
  return material;
#endif
}
