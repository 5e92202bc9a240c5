// Fills the licences/ of a published folder with Kanwu's own, and those of every package in its lib/.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyLicenceFiles } from "./licence-folder.js";

const repository = join(import.meta.dirname, "..");
const published = process.argv[2];
const licences = join(published, "licences");

/** @type {{libraries: Record<string, {type: string}>}} */
const { libraries } = JSON.parse(readFileSync(join(published, "lib/Kanwu.Cli.deps.json"), "utf8"));
/** @type {{packageFolders: Record<string, unknown>}} */
const { packageFolders } = JSON.parse(
  readFileSync(join(repository, "artifacts/obj/Kanwu.Cli/project.assets.json"), "utf8"),
);

mkdirSync(licences, { recursive: true });
copyFileSync(join(repository, "LICENSE"), join(licences, "Kanwu.txt"));
copyFileSync(join(repository, "src/Kanwu.Model/NOTICE.md"), join(licences, "Kanwu-model.md"));
for (const [library, { type }] of Object.entries(libraries)) {
  if (type !== "project") credit(library.replace(/^runtimepack\./, ""));
}

/** @param {string} library A package's name and version, with a slash between. */
function credit(library) {
  const [name] = library.split("/");
  const source = Object.keys(packageFolders)
    .map((folder) => join(folder, library.toLowerCase()))
    .find((folder) => existsSync(folder));
  if (!source) throw new Error(`${library} is in no package folder.`);

  const manifest = readFileSync(join(source, `${name.toLowerCase()}.nuspec`), "utf8");
  /** @param {string} element */
  const field = (element) => manifest.match(new RegExp(`<${element}(?: [^>]*)?>([^<]+)`))?.[1];
  const destination = join(licences, name);
  if (!copyLicenceFiles(source, destination)) {
    const text = join(import.meta.dirname, "licences", `${field("license")}.txt`);
    if (!existsSync(text)) throw new Error(`${library} has no licence file, and ${text} is missing.`);
    copyFileSync(text, join(destination, "LICENSE.txt"));
  }

  const address = manifest.match(/<repository [^>]*url="([^"]+)/)?.[1] ?? field("projectUrl");
  const lines = [library, `By ${field("authors")}`, field("copyright"), address && `Source: ${address}`];
  writeFileSync(join(destination, "ABOUT.txt"), `${lines.filter(Boolean).join("\n")}\n`);
}
