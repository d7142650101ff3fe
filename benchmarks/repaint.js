/**
 * Milliseconds from a click to the end of the first frame that shows the new step.
 * @param {[HTMLElement, boolean]} given The button, and whether the page calls `painted` itself.
 */
async ([button, reports]) => {
  const began = performance.now();
  const drawn = reports && new Promise((painted, failed) => {
    Object.assign(window, { painted });
    setTimeout(() => failed(new Error("nothing was painted")), 15_000);
  });
  button.click();
  await drawn;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - began;
};
