// Writes the VS Code extension as one script into a folder, with the licences of the packages inside it.
import { build } from "esbuild";
import { join } from "node:path";
import { copyLicenceFiles } from "./licence-folder.js";

const repository = join(import.meta.dirname, "..");
const extension = process.argv[2];

const { metafile } = await build({
  absWorkingDir: repository,
  entryPoints: ["editors/vscode/src/extension.js"],
  outfile: join(extension, "extension.js"),
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

for (const input of Object.keys(metafile.inputs)) {
  const [folder, name] = input.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/) ?? [];
  if (folder && !copyLicenceFiles(join(repository, folder), join(extension, "licences", name)))
    throw new Error(`${name} has no licence file.`);
}
