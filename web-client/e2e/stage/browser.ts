import type { LaunchOptions } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";

/** Not localhost, so that the browser withholds what it withholds from a command post on plain http. */
export const host = "muster.test";

/** A name under localhost counts as secure, so it is allowed a service worker. */
export const secureHost = "muster.localhost";

const modules = fileURLToPath(new URL("../../node_modules", import.meta.url));

export function launchOptions(): LaunchOptions {
  const args = [
    `--host-resolver-rules=MAP ${host} 127.0.0.1, MAP ${secureHost} 127.0.0.1, MAP * ~NOTFOUND`,
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
  ];
  const executablePath = process.env.MUSTER_TEST_CHROMIUM ?? installedChromium();
  if (executablePath) return { args, executablePath };
  if (process.platform === "linux" && process.arch === "x64") return { args, ...packagedChromium() };
  return { args, channel: process.platform === "win32" ? "msedge" : "chrome" };
}

function installedChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return ["chromium-headless-shell", "chromium"]
    .flatMap((program) => folders.map((folder) => join(folder, program)))
    .find((file) => existsSync(file));
}

/** For a machine with none of its own: the Chromium in @sparticuz/chromium, with its libraries and a font. */
function packagedChromium(): LaunchOptions {
  const home = join(modules, ".cache", "chromium");
  const fontConfig = join(home, "muster-fonts.conf");
  if (!existsSync(fontConfig)) {
    const unpack = (name: string) => brotliDecompressSync(readFileSync(join(modules, "@sparticuz/chromium/bin", name)));
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, "chromium"), unpack("chromium.br"), { mode: 0o755 });
    for (const archive of ["al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"]) {
      execFileSync("tar", ["-xf", "-", "-C", home], { input: unpack(archive) });
    }
    // Written last: it marks the folder as complete.
    writeFileSync(
      fontConfig,
      `<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>`,
    );
  }
  return {
    executablePath: join(home, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: join(home, "lib"), FONTCONFIG_FILE: fontConfig },
  };
}
