import { spawn } from "node:child_process";

/**
 * Runs kanwu to its end, with no input.
 * @param {string} program
 * @param {string[]} args
 * @param {AbortSignal} [signal]
 * @returns {Promise<string | undefined>} The cause, if it failed.
 */
export function failureOf(program, args, signal) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { stdio: ["ignore", "ignore", "pipe"], windowsHide: true, signal });
    let errors = "";
    child.stderr.setEncoding("utf8").on("data", (text) => (errors += text));
    child.on("error", (error) => resolve(error.message));
    child.on("close", (code, killer) =>
      resolve(code === 0 ? undefined : errors.replace(/^kanwu: /, "").trim() || String(code ?? killer)),
    );
  });
}
