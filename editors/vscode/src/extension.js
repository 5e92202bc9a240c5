import { commands, workspace } from "vscode";
import { fixAll } from "./fix-all.js";
import { installReader } from "./reader.js";
import { Server } from "./server.js";

/** @type {Server | undefined} */
let running;

/** @param {import("vscode").ExtensionContext} context */
export function activate(context) {
  const program = context.asAbsolutePath(process.platform === "win32" ? "server/kanwu.exe" : "server/kanwu");
  const server = (running = new Server(program));
  context.subscriptions.push(
    commands.registerCommand("kanwu.fixAll", fixAll),
    commands.registerCommand("kanwu.installReader", async () => {
      if (await installReader(program)) await server.restart();
    }),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("kanwu") && server.restart()),
  );
  return server.restart();
}

export function deactivate() {
  return running?.stop();
}
