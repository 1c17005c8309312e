// A plain static server on the loopback address, for tests and benchmarks.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
};

/**
 * Serves a folder under a sub-path, as a course's web space would.
 * @param {string} folder
 * @param {{compress?: boolean, headers?: Record<string, string>, charset?: string}} [options] whether to use gzip, as a
 *   public host does, what else the host says of every file, and the encoding that it claims for them
 * @returns {Promise<{url: string, requests: string[], close: () => void}>} with the paths that were asked for
 */
export async function serve(folder, { compress = false, headers = {}, charset } = {}) {
  /** @type {string[]} */
  const requests = [];
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  const prefix = "/course/notes/";
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? "/", "http://localhost").pathname);
    const file = join(folder, path.slice(prefix.length) || "index.html");
    const body = path.startsWith(prefix) ? await readFile(file).catch(() => null) : null;
    response.statusCode = body ? 200 : 404;
    requests.push(path);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.setHeader(
      "content-type",
      charset && type.startsWith("text/") ? `${type}; charset=${charset}` : type,
    );
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!body || !compress) return response.end(body);
    if (!packed.has(file)) packed.set(file, gzipSync(body));
    response.setHeader("content-encoding", "gzip");
    response.end(packed.get(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${prefix}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
