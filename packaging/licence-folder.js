import { cpSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";

/**
 * Copies a package's own licence and notice files.
 * @param {string} source The package's folder.
 * @param {string} destination
 * @returns {boolean} Whether a licence was among them.
 */
export function copyLicenceFiles(source, destination) {
  const names = readdirSync(source).filter((name) => /^(licen[cs]e|notice|third-?party-?notices)/i.test(name));
  mkdirSync(destination, { recursive: true });
  for (const name of names) cpSync(join(source, name), join(destination, name), { recursive: true });
  return names.some((name) => /^licen/i.test(name));
}
