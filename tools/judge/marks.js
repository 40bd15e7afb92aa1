// Comparing and ordering marks.

/** @param {string} mark */
export function placeOf(mark) {
  const [page, x, y] = mark.split("\t", 4).slice(1).map(Number);
  return { page, x, y };
}

/** In reading order. @param {string[]} marks */
export function sorted(marks) {
  return marks
    .map((mark) => ({ mark, ...placeOf(mark) }))
    .sort((a, b) => a.page - b.page || a.y - b.y || a.x - b.x)
    .map(({ mark }) => mark);
}

/** The marks of each baseline, in reading order. @param {string[]} marks */
export function baselines(marks) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const mark of sorted(marks)) {
    const { page, y } = placeOf(mark);
    const key = `${page} ${y}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(mark);
  }
  return [...groups.values()];
}

/** The marks that `others` lacks, counting repeats. @param {string[]} marks @param {string[]} others */
export function without(marks, others) {
  const left = new Map();
  for (const mark of others) left.set(mark, (left.get(mark) ?? 0) + 1);
  return marks.filter((mark) => {
    const matches = left.get(mark) ?? 0;
    left.set(mark, matches - 1);
    return matches <= 0;
  });
}

/** The topmost mark that each side has alone, or nothing if they agree.
 * @param {string[]} want @param {string[]} got */
export function difference(want, got) {
  const [missing, extra] = [without(want, got), without(got, want)];
  if (missing.length + extra.length === 0) return undefined;
  const topmost = (/** @type {string[]} */ marks) =>
    sorted(marks)[0]?.replaceAll("\t", " ") ?? "nothing";
  return `${missing.length} of ${want.length} marks off; want [${topmost(missing)}], got [${topmost(extra)}]`;
}
