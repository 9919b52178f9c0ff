// These watch the real WebGPU objects from outside. They change nothing that they do.

/** Every device that the page has made, in order. */
export const devices = [];
/** The buffers and textures that have been made and not destroyed. */
export const liveResources = new Set();

export function spyOn(owner, name, after) {
  const original = owner[name];
  owner[name] = function (...args) {
    const result = original.apply(this, args);
    after(result, this, args);
    return result;
  };
  return () => (owner[name] = original);
}

spyOn(GPUAdapter.prototype, 'requestDevice', (request) => request.then((device) => devices.push(device)));
for (const name of ['createBuffer', 'createTexture'])
  spyOn(GPUDevice.prototype, name, (made) => liveResources.add(made));
for (const { prototype } of [GPUBuffer, GPUTexture])
  spyOn(prototype, 'destroy', (_, resource) => liveResources.delete(resource));
