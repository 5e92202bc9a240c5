import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

const patienceMilliseconds = 60_000;

/**
 * Opens a file in code-server, in a new profile that has only the packaged extension.
 * @param {string} extension The .vsix file.
 * @param {string} text
 * @param {string} locale The display language.
 */
export async function openEditor(extension, text, locale = "en") {
  const home = mkdtempSync(join(tmpdir(), "kanwu-"));
  const project = join(home, "我的 文章");
  const file = join(project, "essay.md");
  mkdirSync(join(project, ".vscode"), { recursive: true });
  writeFileSync(file, text);

  const quiet = { "workbench.startupEditor": "none", "chat.disableAIFeatures": true, "editor.fontSize": 20 };
  mkdirSync(join(home, "data/User"), { recursive: true });
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(quiet));

  /** @param {Record<string, string>} settings */
  const configure = (settings) => writeFileSync(join(project, ".vscode/settings.json"), JSON.stringify(settings));
  configure({});

  // A hub that has no model stands in for the real one.
  const hub = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  await once(hub, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (hub.address());
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    KANWU_HOME: join(home, "kanwu"),
    HF_ENDPOINT: `http://127.0.0.1:${port}`,
    EXTENSIONS_GALLERY: "{}",
  };

  const profile = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
  execFileSync("code-server", [...profile, "--install-extension", extension], { env });

  /** @param {string[]} args For the program inside the installed extension. */
  const runKanwu = (args) => {
    const installed = readdirSync(join(home, "extensions")).find((name) => name.includes("kanwu")) ?? "";
    execFileSync(join(home, "extensions", installed, "server/kanwu"), args, { env, stdio: "pipe" });
  };

  const flags = ["--auth=none", "--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  if (locale !== "en") addLanguagePack(join(home, "data"), locale);
  flags.push(`--locale=${locale}`);
  const server = spawn("code-server", [...profile, ...flags, "--bind-addr=127.0.0.1:0"], { env, detached: true });
  const browser = await chromium.launch({
    executablePath: process.env.KANWU_BROWSER ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  });
  const close = async () => {
    await browser.close();
    if (server.pid && server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    hub.close();
    rmSync(home, { recursive: true, maxRetries: 5 });
  };

  try {
    const address = await addressOf(server);
    const page = await browser.newPage({ locale, viewport: { width: 1000, height: 480 } });
    page.setDefaultTimeout(patienceMilliseconds);
    await page.route(
      (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    const payload = JSON.stringify([["openFile", `vscode-remote://${new URL(address).host}${file}`]]);
    await page.goto(`${address}?folder=${encodeURIComponent(project)}&payload=${encodeURIComponent(payload)}`);
    return { page, project, configure, runKanwu, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * VS Code takes a display language only from a pack. This one translates nothing, so only extensions' own texts change.
 * @param {string} data
 * @param {string} locale
 */
function addLanguagePack(data, locale) {
  const vscode = join(data, "main.i18n.json");
  writeFileSync(vscode, JSON.stringify({ contents: {} }));
  const extensions = [{ extensionIdentifier: { id: "test.empty-pack" }, version: "1.0.0" }];
  const pack = { hash: "empty", extensions, translations: { vscode } };
  writeFileSync(join(data, "languagepacks.json"), JSON.stringify({ [locale]: pack }));
}

/**
 * @param {import("node:child_process").ChildProcessWithoutNullStreams} server
 * @returns {Promise<string>}
 */
function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr.resume();
    server.stdout.on("data", (text) => {
      const address = (log += text).match(/listening on (http:\S+\/)/)?.[1];
      if (address) resolve(address);
    });
    server.on("exit", () => reject(new Error(`code-server ended: ${log}`)));
  });
}
