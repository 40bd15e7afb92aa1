export async function fetchBytes(url: URL, what: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Could not load ${what} from ${url.href} (${detail}).`, { cause });
  }
}

/** Not `compileStreaming`, which refuses a file that is served with the wrong type. */
export async function fetchModule(url: URL): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await fetchBytes(url, "the typesetter"));
}
