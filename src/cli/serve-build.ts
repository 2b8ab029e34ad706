import { realpath } from "node:fs/promises";
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import { extname, join, relative, sep } from "node:path";
import sirv from "sirv";
import { InputError } from "../core/errors";
import { ADDRESSED_FILES, readdressed } from "./manifest-address";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

const TLS_HANDSHAKE = 0x16;
const HEADERS = new Map([
  ["Cache-Control", "no-cache"],
  ["X-Content-Type-Options", "nosniff"],
  // Excel on the web fetches functions.json from its own origin.
  ["Access-Control-Allow-Origin", "*"],
]);

/** Serves a build on loopback. One port speaks HTTP for a browser and, given a certificate, HTTPS for Excel. */
export async function serveBuild(
  folder: string,
  port: number,
  certificate?: Certificate,
): Promise<{ port: number; server: Server }> {
  const respond = responder(await realpath(folder));
  const answer = (request: IncomingMessage, response: ServerResponse): void =>
    void respond(request, response).catch(() => response.destroy());
  const plain = createHttpServer(answer);
  const secure = certificate && createHttpsServer(certificate, answer);

  const server = createServer((socket: Socket) => {
    socket.on("error", () => socket.destroy());
    socket.once("data", (first: Buffer) => {
      const handler = first[0] === TLS_HANDSHAKE ? secure : plain;
      if (!handler) return void socket.destroy();
      socket.pause().unshift(first);
      handler.emit("connection", socket);
      process.nextTick(() => socket.resume());
    });
  });

  return new Promise((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      const reason = code === "EADDRINUSE" ? "it is in use" : message;
      reject(new InputError(`Cannot serve on port ${port}: ${reason}. Choose another with --port.`));
    });
    server.listen(port, "127.0.0.1", () => resolve({ port: (server.address() as AddressInfo).port, server }));
  });
}

/** Links are resolved first, so that none leads out of the build. */
async function nameInBuild(root: string, url: string): Promise<string | undefined> {
  try {
    const path = decodeURIComponent(new URL(url, "http://localhost").pathname).replace(/\/$/, "/index.html");
    const file = await realpath(join(root, path));
    return file.startsWith(root + sep) ? relative(root, file) : undefined;
  } catch {
    return undefined;
  }
}

function responder(root: string): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  // With `dev` it reads the folder at each request, so a rebuild shows at once.
  const files = sirv(root, { dev: true, extensions: [] });
  return async (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    const name = await nameInBuild(root, request.url ?? "");
    if (name === undefined) return void response.writeHead(404).end("Not found");
    for (const [header, value] of HEADERS) response.setHeader(header, value);
    if (ADDRESSED_FILES.includes(name)) {
      response.setHeader("Content-Type", `application/${extname(name).slice(1)}; charset=utf-8`);
      return void response.end(readdressed(root, name, { url: `https://localhost:${request.socket.localPort}/` }));
    }
    // Only the file that was checked is asked for, and whole: sirv throws on a range that runs backwards.
    request.url = encodeURI(`/${name.replaceAll(sep, "/")}`);
    delete request.headers.range;
    files(request, response);
  };
}
