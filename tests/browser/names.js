// Overhears the names that are written on a canvas.

export function recordNames(page) {
  return page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { clearRect, fillText } = prototype;
    prototype.clearRect = function (...args) {
      this.canvas.names = [];
      clearRect.apply(this, args);
    };
    prototype.fillText = function (text, x, y, room) {
      const { width } = this.measureText(text);
      this.canvas.names?.push({ text, x, y, size: parseFloat(this.font), squeeze: room / width });
      fillText.call(this, text, x, y, room);
    };
  });
}

/** Those of the latest painting. A `squeeze` under 1 is how far the letters were narrowed. */
export const paintedNames = (canvas) => canvas.evaluate((it) => it.names);
