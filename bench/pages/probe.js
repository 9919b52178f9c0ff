// Runs before any script of a page, and watches every engine from outside in the same way.
// It wraps only calls that come a few times a frame, so that it costs no engine more than another.
(() => {
  const FRAME_MILLISECONDS = 1000 / 60;
  const nextFrame = requestAnimationFrame.bind(window);
  const later = setTimeout.bind(window);
  const sleep = (milliseconds) => new Promise((resolve) => later(resolve, milliseconds));

  function afterCall(owner, name, listener) {
    const original = owner[name];
    owner[name] = function (...parameters) {
      const result = original.apply(this, parameters);
      listener(result, this);
      return result;
    };
  }

  const queues = new Set();
  const contexts = new Set();
  let drew = false;
  afterCall(GPUQueue.prototype, 'submit', (_, queue) => queues.add(queue));
  afterCall(GPUCanvasContext.prototype, 'getCurrentTexture', () => (drew = true));
  for (const name of ['clear', 'clearBufferfv']) {
    afterCall(WebGL2RenderingContext.prototype, name, (_, gl) => {
      contexts.add(gl);
      drew = true;
    });
  }

  /** Resolves when the GPU has finished all that was sent to it. `gl.finish()` does not wait in Chromium. */
  function gpuDone() {
    const fence = async (gl) => {
      const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
      gl.flush();
      while (gl.getSyncParameter(sync, gl.SYNC_STATUS) !== gl.SIGNALED) {
        if (gl.isContextLost()) throw new Error('The WebGL context was lost.');
        await sleep(2);
      }
      gl.deleteSync(sync);
    };
    return Promise.all([
      ...[...queues].map((queue) => queue.onSubmittedWorkDone()),
      ...[...contexts].map(fence),
    ]);
  }

  // Animation frames pass through a gate. Once it is shut they run only inside `frames()`, so that
  // counts are exact, and their timestamps step evenly, so that the engines' pictures can be compared.
  let waiting = new Map();
  let lastHandle = 0;
  let open = true;
  let scheduled = false;
  let clock = 0;
  let callbacks = 0;

  function runWaiting(now) {
    const due = waiting;
    waiting = new Map();
    clock = now;
    for (const callback of due.values()) {
      callbacks++;
      callback(now);
    }
  }

  function schedule() {
    if (!open || scheduled || waiting.size === 0) return;
    scheduled = true;
    nextFrame((now) => {
      scheduled = false;
      if (open) runWaiting(now);
    });
  }

  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastHandle, callback);
    schedule();
    return lastHandle;
  };
  window.cancelAnimationFrame = (handle) => void waiting.delete(handle);

  for (const name of ['setTimeout', 'setInterval', 'requestIdleCallback']) {
    const original = window[name].bind(window);
    window[name] = (callback, ...rest) =>
      original(
        (...parameters) => {
          callbacks++;
          callback(...parameters);
        },
        ...rest,
      );
  }

  let announce;
  window.probe = {
    gpuDone,

    /** Resolves with the milliseconds from navigation until the first picture is on screen. */
    shown: new Promise((resolve) => (announce = resolve)),

    /** The page hands over its scene: a promise of the function that sets it moving. */
    watch(building) {
      performance.mark('bench-main-thread');
      announce(
        building.then(async (play) => {
          open = false;
          this.play = play;
          await new Promise(nextFrame);
          await gpuDone();
          if (!drew) throw new Error('The page drew nothing.');
          return performance.now();
        }),
      );
    },

    /** Lets real animation frames run until so many have drawn. Resolves with the time of the call. */
    frames: (wanted) =>
      new Promise((resolve) => {
        const start = performance.now();
        let count = 0;
        drew = false;
        nextFrame(function tick() {
          runWaiting(clock + FRAME_MILLISECONDS);
          if (drew) count++;
          drew = false;
          // A timer, so that the browser's own work for the last frame is inside the measurement.
          if (count === wanted) later(() => resolve(start));
          else nextFrame(tick);
        });
      }),

    /** Opens the gate, and tells what ran in the given time. */
    async idle(milliseconds) {
      open = true;
      schedule();
      callbacks = 0;
      drew = false;
      let frames = 0;
      const end = performance.now() + milliseconds;
      while (performance.now() < end) {
        await new Promise(nextFrame);
        if (drew) frames++;
        drew = false;
      }
      return { frames, callbacks };
    },
  };
})();
