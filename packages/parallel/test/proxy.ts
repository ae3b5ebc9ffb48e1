import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";

/**
 * A loopback proxy to a test's Redis. It resets a connection whose reply `resets` picks, and with
 * `tls` it is a TLS server with those options.
 */
export async function startProxy(target: number, { resets = (_reply) => false, tls = undefined }) {
  const sockets = new Set();
  const relay = (near) => {
    const far = connect(target, "127.0.0.1");
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket.on("error", () => {}).on("close", () => other.destroy()));
    }
    near.pipe(far);
    far.on("data", (reply) => (resets(String(reply)) ? near.resetAndDestroy() : near.write(reply)));
  };
  const server = tls ? createTlsServer(tls, relay) : createServer(relay);
  await once(server.listen(0, tls ? "localhost" : "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}
