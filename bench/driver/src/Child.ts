import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";

/** A server in a process of its own, which ends with the driver at the latest. */
export class Child {
  private constructor(
    private readonly child: ChildProcess,
    /** The first group of the line with which it said that it was ready. */
    readonly address: string,
  ) {}

  static start(command: string[], ready: RegExp, env: Record<string, string> = {}): Promise<Child> {
    const [program = "", ...args] = command;
    const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "inherit"] });
    process.on("exit", () => child.kill("SIGKILL"));
    return new Promise((resolve, reject) => {
      let output = "";
      child.stdout.on("data", function listen(chunk: Buffer) {
        output += chunk.toString();
        const line = ready.exec(output);
        if (!line) return;
        child.stdout.off("data", listen).resume();
        resolve(new Child(child, line[1] ?? ""));
      });
      child.on("error", reject).on("exit", () => reject(new Error(`${program} ended before it was ready:\n${output}`)));
    });
  }

  get pid(): string {
    return String(this.child.pid);
  }

  async stop(): Promise<void> {
    if (this.child.kill()) await once(this.child, "exit");
  }
}
