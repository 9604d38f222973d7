// Runs the program as the solver. The first message is the program; the rest wait until it listens.
self.onmessage = async (/** @type {MessageEvent<WebAssembly.Module>} */ first) => {
  /** @type {unknown[]} */
  const waiting = [];
  self.onmessage = (event) => waiting.push(event.data);
  Object.assign(self, { waiting });
  // Ebitengine never runs here, but its packages set up a canvas as they load. This stand-in absorbs that.
  /** @type {() => void} */
  const absent = new Proxy(() => {}, { get: () => absent, apply: () => absent, set: () => true });
  Object.assign(self, { window: absent, document: absent, Document: class { get hidden() { return true; } } });
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(first.data, go.importObject));
  } finally {
    self.postMessage(null); // it has died
  }
};
