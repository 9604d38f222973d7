// Fetches the page's program, starts it, and lends it what only a script can do.
(() => {
  "use strict";

  /** @param {string} id */
  const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const progress = /** @type {HTMLProgressElement} */ (element("progress"));
  element("app").toggleAttribute("data-embed", new URLSearchParams(location.search).has("embed"));
  const framed = window !== window.top;
  document.documentElement.toggleAttribute("data-framed", framed);

  /** @type {(value: void) => void} */
  let want;
  /**
   * A page may hold many frames, so each starts only when it comes into sight or a script needs it.
   * @type {Promise<void>}
   */
  const wanted = new Promise((resolve) => {
    want = resolve;
    if (!framed) resolve();
    const inSight = (/** @type {IntersectionObserverEntry} */ entry) => entry.isIntersecting;
    new IntersectionObserver((entries) => entries.some(inSight) && resolve()).observe(element("app"));
  });

  /** @type {App | undefined} */
  let app;
  /** @type {(value: void) => void} */
  let announceReady;
  /** @type {(reason: Error) => void} */
  let announceFailure;
  /** @type {Promise<void>} */
  const ready = new Promise((resolve, reject) => {
    announceReady = resolve;
    announceFailure = reject;
  });

  /**
   * The page shows every failure itself, so a caller need not handle one.
   * @template T
   * @param {Promise<T>} promise
   */
  function quiet(promise) {
    promise.catch(() => {});
    return promise;
  }

  function needed() {
    want();
    return app;
  }

  /** @param {string} text */
  async function load(text) {
    if (!app) await window.trains.ready;
    const fault = app?.load(String(text));
    if (fault) throw new Error(fault);
  }

  quiet(ready);
  window.trains = {
    get ready() {
      want();
      return ready;
    },
    load: (text) => quiet(load(text)),
    text: () => needed()?.text() ?? "",
    result: () => JSON.parse(needed()?.result() ?? "null"),
    project: (point) => needed()?.project(Array.from(point, Number)) ?? null,
  };

  /** @param {string} message */
  function fail(message) {
    element("loading").hidden = false;
    element("loading").toggleAttribute("data-failed", true);
    element("loading-text").textContent = message;
    element("headline").textContent = "Not running";
    progress.hidden = true;
    announceFailure(new Error(message));
  }

  /** The program is stored gzipped, so that it is small from any host. Some hosts unpack it on the way. */
  async function download() {
    const { src = "", size } = element("program").dataset;
    const response = await fetch(src);
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    let received = 0;
    const counter = new TransformStream({
      transform(chunk, controller) {
        received += chunk.length;
        progress.value = Math.min(1, received / Number(size));
        controller.enqueue(chunk);
      },
    });
    const [glance, file] = response.body.pipeThrough(counter).tee();
    const reader = glance.getReader();
    const gzipped = (await reader.read()).value?.[0] === 0x1f;
    quiet(reader.cancel());
    return new Response(gzipped ? file.pipeThrough(new DecompressionStream("gzip")) : file).arrayBuffer();
  }

  /** @param {WebAssembly.Module} program */
  function workerStarter(program) {
    const source = [element("go-runtime").textContent ?? "", element("worker-source").textContent ?? ""];
    const address = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
    return () => {
      const worker = new Worker(address);
      worker.postMessage(program);
      return worker;
    };
  }

  function lack() {
    if (typeof WebAssembly !== "object") return "WebAssembly";
    if (typeof DecompressionStream !== "function") return "DecompressionStream";
    const context = document.createElement("canvas").getContext("webgl2");
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    return context ? "" : "WebGL 2";
  }

  let forbidden = false;
  document.addEventListener("securitypolicyviolation", (event) => {
    forbidden ||= event.disposition === "enforce" && event.effectiveDirective === "connect-src";
  });

  function downloadAdvice() {
    if (forbidden) return "The host's Content Security Policy must allow it, in connect-src.";
    if (location.protocol === "file:") return "Serve this folder over HTTP, or use the single-file page.";
    if (origin === "null") return "A sandboxed frame needs allow-same-origin, or a host that allows any origin.";
    return "Check your connection, then reload.";
  }

  async function start() {
    const missing = lack();
    if (missing) {
      const advice = "Try a current Chrome, Edge, Firefox or Safari.";
      return fail(`This page needs ${missing}, which this browser lacks or has switched off. ${advice}`);
    }
    let bytes;
    try {
      bytes = await download();
    } catch (error) {
      await new Promise((resolve) => setTimeout(resolve)); // word of a policy's refusal follows the failure
      return fail(`The download failed (${error instanceof Error ? error.message : error}). ${downloadAdvice()}`);
    }
    element("loading-text").textContent = "Starting…";
    const go = new Go();
    const { instance, module } = await WebAssembly.instantiate(bytes, go.importObject);
    window.latticeTrainsLoader = {
      startWorker: workerStarter(module),
      connect(started) {
        app = started;
        announceReady();
      },
    };
    await go.run(instance);
    fail("The page has stopped. Reload it: your last finished edit is in the address.");
  }

  wanted.then(start).catch((error) => fail(`The page could not start (${error}). Try reloading it.`));
})();
