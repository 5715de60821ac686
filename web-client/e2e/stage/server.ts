import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { host } from "./browser";

const jar = process.env.MUSTER_TEST_JAR ?? fileURLToPath(new URL("../../../app/target/muster.jar", import.meta.url));
const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";

/** The real jar, serving a folder of its own. */
export class Server {
  /** All that it has printed since it last started. */
  output = "";
  private port = 0;
  private process?: ChildProcess;
  private readonly data = mkdtempSync(join(tmpdir(), "muster-e2e-"));

  /** With no password, the server starts as on a first run and prints a set-up link. */
  constructor(private readonly adminPassword?: string) {}

  /** Where the browser finds it. */
  get origin() {
    return `http://${host}:${this.port}`;
  }

  /** Where Node finds it. */
  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  /** After a `kill`, starts again on the same folder and port. */
  async start() {
    if (!existsSync(jar)) throw new Error(`${jar} is missing: run ./muster build`);
    const args = [
      "-Xmx256m",
      "-XX:TieredStopAtLevel=1",
      "-jar",
      jar,
      "serve",
      "--data",
      this.data,
      "--port",
      String(this.port),
    ];
    const child = spawn(java, args, { env: { ...process.env, MUSTER_ADMIN_PASSWORD: this.adminPassword } });
    this.process = child;
    this.output = "";
    this.port = await new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        const ready = /Muster is ready at http:\/\/[^:]+:(\d+)\s/.exec(this.output);
        if (ready) resolve(Number(ready[1]));
      };
      child.stdout.on("data", read);
      child.stderr.on("data", read);
      child.on("error", reject);
      child.on("exit", () => reject(new Error(`The server stopped before it was ready:\n${this.output}`)));
    });
  }

  async kill() {
    if (this.process?.kill("SIGKILL")) await once(this.process, "exit");
    this.process = undefined;
  }

  async dispose() {
    await this.kill();
    rmSync(this.data, { recursive: true, force: true, maxRetries: 5 });
  }
}
