// Watches the page from outside, so that what is measured is what ships.
const probe = {
  draws: 0,
  /** Milliseconds spent in each animation frame that drew. @type {number[]} */
  frames: [],
  /** The main thread's longest task, in milliseconds. The browser reports none under 50. */
  longestTask: 0,
  /** The most milliseconds by which a timer was late, behind one task or a queue of them. */
  longestWait: 0,

  /**
   * Watches until something is done, and for some milliseconds more.
   * @param {number} milliseconds
   * @param {() => boolean} done
   */
  async watch(milliseconds, done = () => true) {
    Object.assign(probe, { draws: 0, frames: [], longestTask: 0, longestWait: 0 });
    const began = performance.now();
    for (let end = Infinity; performance.now() < end; ) {
      if (end === Infinity && done()) end = performance.now() + milliseconds;
      const last = performance.now();
      await new Promise((wake) => setTimeout(wake, 20));
      probe.longestWait = Math.max(probe.longestWait, performance.now() - last - 20);
    }
    const seconds = (performance.now() - began) / 1000;
    const { draws, frames, longestTask, longestWait } = probe;
    return { seconds, draws, frames, longestTask, longestWait };
  },

  /**
   * Milliseconds from an action until the headline says some words.
   * @param {() => void} action
   * @param {string} words
   * @returns {Promise<number>}
   */
  until(action, words) {
    const began = performance.now();
    action();
    return new Promise((done) => {
      const look = () => {
        if (window.trains.result() && document.getElementById("headline")?.textContent?.includes(words)) {
          probe.onAnswer = () => {};
          done(performance.now() - began);
        }
      };
      probe.onAnswer = look;
      look();
    });
  },
  onAnswer() {},

  /** @param {string} key */
  press: (key) => document.getElementById("stage")?.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })),
};

{
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) probe.longestTask = Math.max(probe.longestTask, task.duration);
  }).observe({ type: "longtask" });

  const draw = WebGL2RenderingContext.prototype.drawElements;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    probe.draws++;
    draw.apply(this, args);
  };

  const request = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const began = performance.now();
      const draws = probe.draws;
      callback(time);
      if (probe.draws > draws) probe.frames.push(performance.now() - began);
    });

  const listen = Worker.prototype.addEventListener;
  /** @param {string} type @param {any} listener */
  Worker.prototype.addEventListener = function (type, listener) {
    listen.call(this, type, listener);
    listen.call(this, type, () => probe.onAnswer());
  };
}
