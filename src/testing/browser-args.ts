/**
 * Chromium flags that turn on WebGPU in software, for a machine without a GPU. All are needed:
 * without the Vulkan pair there is an adapter, but its device is lost on the first canvas frame.
 */
export const webgpuArgs: string[] = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--use-angle=swiftshader',
];
