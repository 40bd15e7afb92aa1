// Paths within a project: parts joined by "/", from its root.

export const baseOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** With its last "/", or empty at the root. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

export const withoutExtension = (path: string): string => path.replace(/\.[^./]+$/, "");

export const extensionOf = (path: string): string =>
  path.slice(withoutExtension(path).length + 1).toLowerCase();

/** Whether it names a file under the root, in the one way that it can be named. */
export function isPlainPath(path: string): boolean {
  const isPlain = (part: string): boolean => !/^\.{0,2}$|[\\\0]/.test(part);
  return path.split("/").every(isPlain) && !/^[a-z]:/i.test(path);
}

/** Follows "." and "..". Gives nothing for a path that is absolute, or climbs out of the root. */
export function resolved(path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  const plain = parts.join("/");
  return !path.startsWith("/") && isPlainPath(plain) ? plain : undefined;
}

/** What systems and tools leave in a folder, and no document reads. */
export function isLitter(path: string): boolean {
  return /(^|\/)(__MACOSX|\.git|\.svn|\.hg|node_modules|\.DS_Store|Thumbs\.db|\._[^/]*)(\/|$)/.test(
    path,
  );
}

/** The folders that hold every one of the paths, with the last "/". */
export function enclosingFolder(paths: string[]): string {
  let folder = folderOf(paths[0] ?? "");
  while (!paths.every((path) => path.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder;
}

let collator: Intl.Collator | undefined;

/** Puts chapter2 before chapter10. */
export function byName(one: string, other: string): number {
  return (collator ??= new Intl.Collator("en", { numeric: true })).compare(one, other);
}
