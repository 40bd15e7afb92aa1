// Pictures as pixels: pdfLaTeX's through Poppler, ours through the browser, and how they differ.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { inScratchFolder } from "../../tools/judge/process.js";

/** @typedef {{ width: number, height: number, data: Uint8Array }} Raster three bytes a pixel */

/** Two programs put an edge up to this many pixels apart. */
const SLACK = 1;

/**
 * Of 255. A colour is wrong if no pixel within the slack comes this near to it. A rule that is half
 * a pixel too thick stays within it.
 */
const NEAR = 40;

/** Poppler moves letters and tiles to whole pixels, so it draws this many times finer. */
const FINER = 3;

/** The first page of pdfLaTeX's PDF, at `scale` pixels to the point. */
export function judgesRaster(file, scale) {
  return inScratchFolder((cwd) => {
    cpSync(dirname(file), cwd, { recursive: true });
    const run = (program, ...args) => execFileSync(program, args, { cwd });
    for (let pass = 0; pass < 2; pass++) {
      run("pdflatex", "-interaction=batchmode", "-halt-on-error", "-jobname=job", basename(file));
    }
    return pdfRaster(join(cwd, "job.pdf"), scale);
  });
}

export function pdfRaster(file, scale) {
  const args = ["-singlefile", "-r", String(FINER * scale * 72.27), file];
  const bytes = execFileSync("pdftoppm", args, { maxBuffer: Infinity });
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(bytes.toString("latin1", 0, 40));
  return shrink(Number(width), Number(height), bytes.subarray(header.length));
}

function shrink(fineWidth, fineHeight, fine) {
  const [width, height] = [fineWidth, fineHeight].map((side) => Math.floor(side / FINER));
  const sums = new Uint16Array(3 * width * height);
  for (let y = 0; y < height * FINER; y++) {
    const row = Math.floor(y / FINER) * width;
    for (let x = 0; x < width * FINER; x++) {
      const [to, from] = [3 * (row + Math.floor(x / FINER)), 3 * (y * fineWidth + x)];
      for (let channel = 0; channel < 3; channel++) sums[to + channel] += fine[from + channel];
    }
  }
  return { width, height, data: new Uint8Array(sums.map((sum) => sum / FINER ** 2)) };
}

/** Runs in the page: the pixels of the first opaque rectangle on a canvas, which is a sheet. */
function sheetOf(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const isOpaque = (x, y) => x < canvas.width && data[4 * (y * canvas.width + x) + 3] === 255;
  const first = data.findIndex((value, at) => at % 4 === 3 && value === 255) >> 2;
  const [left, top] = [first % canvas.width, Math.floor(first / canvas.width)];
  let [width, height] = [0, 0];
  while (isOpaque(left + width, top)) width++;
  while (isOpaque(left, top + height)) height++;
  const rows = Array.from({ length: height }, (_, row) => {
    const start = 4 * ((top + row) * canvas.width + left);
    const channels = data.subarray(start, start + 4 * width).filter((_, at) => at % 4 < 3);
    return String.fromCharCode(...channels);
  });
  return { width, height, text: btoa(rows.join("")) };
}

export async function sheetRaster(canvas) {
  const { width, height, text } = await canvas.evaluate(sheetOf);
  return { width, height, data: Buffer.from(text, "base64") };
}

/** Lays an SVG on white paper of the judge's size, at the place from which it was cropped. */
export async function svgRaster(page, svg, scale, { width, height }) {
  const canvas = await page.evaluateHandle(
    async ({ svg, scale, width, height }) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      let corner = new DOMMatrix();
      for (const selector of [":root > g", ":root > g > g", ":root > g > g > g"]) {
        const { e, f } = root.querySelector(selector).transform.baseVal[0].matrix;
        corner = corner.translate(e, f);
      }
      // How a picture's pixels are enlarged is a viewer's choice, and Poppler does not blur them.
      root.style.imageRendering = "pixelated";
      const text = new XMLSerializer().serializeToString(root);
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d");
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
      context.scale(scale, scale);
      const size = root.viewBox.baseVal;
      context.drawImage(image, -corner.e, -corner.f, size.width, size.height);
      return canvas;
    },
    { svg, scale, width, height },
  );
  return sheetRaster(canvas);
}

/** Averages each pixel with its neighbours: a hairline's shade depends on how it meets the pixels. */
function soften({ width, height, data }) {
  const blur = (from, step) =>
    from.map((value, at) => ((from[at - step] ?? value) + value + (from[at + step] ?? value)) / 3);
  return { width, height, data: blur(blur(new Uint8Array(data), 3), 3 * width) };
}

function hasNear(raster, x, y, channel, value) {
  let [least, most] = [255, 0];
  for (let row = y - SLACK; row <= y + SLACK; row++) {
    for (let column = x - SLACK; column <= x + SLACK; column++) {
      const other = raster.data[3 * (row * raster.width + column) + channel];
      [least, most] = [Math.min(least, other), Math.max(most, other)];
    }
  }
  return least - NEAR <= value && value <= most + NEAR;
}

/**
 * The pixels of either raster whose colour the other has nowhere near, as x and y, and the mean
 * difference of a channel. The paper's edge is left out.
 */
export function compare(...rasters) {
  const [one, other] = rasters.map(soften);
  const [width, height] = ["width", "height"].map((side) => Math.min(one[side], other[side]) - 3);
  const wrong = [];
  let sum = 0;
  for (let y = 3; y < height; y++) {
    for (let x = 3; x < width; x++) {
      let isWrong = false;
      for (let channel = 0; channel < 3; channel++) {
        const here = one.data[3 * (y * one.width + x) + channel];
        const there = other.data[3 * (y * other.width + x) + channel];
        sum += Math.abs(here - there);
        isWrong ||=
          Math.abs(here - there) > NEAR &&
          !(hasNear(other, x, y, channel, here) && hasNear(one, x, y, channel, there));
      }
      if (isWrong) wrong.push([x, y]);
    }
  }
  return { wrong, mean: sum / (3 * width * height) };
}
