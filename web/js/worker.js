// Runs the solver's program. The first message is that program; the rest wait until it listens.
self.onmessage = async (/** @type {MessageEvent<ArrayBuffer>} */ first) => {
  /** @type {string[]} */
  const waiting = [];
  self.onmessage = (event) => waiting.push(event.data);
  Object.assign(self, { waiting });
  try {
    const go = new Go();
    const { instance } = await WebAssembly.instantiate(first.data, go.importObject);
    await go.run(instance);
  } finally {
    self.postMessage(null); // it has died
  }
};
