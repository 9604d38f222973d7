// Gives Ebitengine the browser that it assumes. Check each of these when upgrading it.
(() => {
  "use strict";

  // It polls for gamepads at every frame, which throws under a permissions policy and warns without HTTPS.
  Object.defineProperty(navigator, "getGamepads", { value: () => null });
  // It takes a navigator.keyboard to have getLayoutMap. The page reads keys itself.
  Object.defineProperty(navigator, "keyboard", { value: undefined });

  const context = window.WebGL2RenderingContext?.prototype;
  if (!context) return;
  const { getExtension, readPixels } = context;

  // It enables this extension only once, and would go on using it in a new context. It waits for shaders either way.
  /** @param {string} name */
  context.getExtension = function (name) {
    return name === "KHR_parallel_shader_compile" ? null : Reflect.apply(getExtension, this, [name]);
  };

  // After a lost context it reads back every texture, to write it again (see game/recover.go). A texture that is
  // gone cannot be bound, and reads as white: the one that Ebitengine cannot draw afresh is white.
  /** @param {unknown[]} parameters */
  context.readPixels = function (...parameters) {
    const pixels = parameters.at(-1);
    if (pixels instanceof Uint8Array && !this.getParameter(this.FRAMEBUFFER_BINDING)) pixels.fill(255);
    else Reflect.apply(readPixels, this, parameters);
  };
})();
