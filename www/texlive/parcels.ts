// A project may hold a hundred megabytes, so the worker is sent only the files that it lacks.
import type { Request } from "../engine/calls";
import type { Project } from "../engine/work";

type Content = string | Uint8Array;

/** Null stands for a file that is as in the last request. */
type Parcel = Record<string, Content | null>;

/** Where the project is among the arguments of a call that has one. */
const PROJECT = 5;

/** Each end has one, and both see the same requests in the same order. */
export class Parcels {
  #last: Record<"files" | "saved", Parcel> = { files: {}, saved: {} };

  pack(request: Request): Request {
    return this.#convert(request, (content, last) => [content === last ? null : content, content]);
  }

  unpack(request: Request): Request {
    return this.#convert(request, (content, last) => [content ?? last, content ?? last]);
  }

  #convert(
    request: Request,
    each: (content: Content | null, last: Content | null) => [Content | null, kept: Content | null],
  ): Request {
    const project = request.args[PROJECT] as Project | undefined;
    if (!project) return request;
    const [files, saved] = (["files", "saved"] as const).map((part) => {
      const entries = Object.entries(project[part] ?? {}).map(
        ([path, content]) => [path, ...each(content, this.#last[part][path] ?? null)] as const,
      );
      this.#last[part] = Object.fromEntries(entries.map(([path, , kept]) => [path, kept]));
      return Object.fromEntries(entries.map(([path, given]) => [path, given]));
    });
    const args = [...request.args];
    args[PROJECT] = { name: project.name, files, saved };
    return { call: request.call, args };
  }
}
