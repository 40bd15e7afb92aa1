// Drawn here, because no font is sure to have them.
const PATHS = {
  undo: "M7 3.5 3.5 7 7 10.5M3.5 7h7a4 4 0 0 1 0 8H8",
  redo: "M11 3.5 14.5 7 11 10.5M14.5 7h-7a4 4 0 0 0 0 8H10",
  menu: "M3 4.5h12M3 9h12M3 13.5h12",
};

const SVG = "http://www.w3.org/2000/svg";

export function icon(name: keyof typeof PATHS): SVGElement {
  const [svg, path] = [document.createElementNS(SVG, "svg"), document.createElementNS(SVG, "path")];
  svg.setAttribute("viewBox", "0 0 18 18");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}
