import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

/** @param {string} path */
const read = (path) => readFileSync(join(import.meta.dirname, "..", path), "utf8");

/** @param {string} path */
const keysOf = (path) => new Set(Object.keys(JSON.parse(read(path))));

/**
 * @param {string} text
 * @param {RegExp} pattern
 */
const capturesOf = (text, pattern) => new Set([...text.matchAll(pattern)].map((match) => match[1]));

test("every language has each text of the manifest", () => {
  for (const file of ["package.nls.json", "package.nls.zh-tw.json", "package.nls.zh-cn.json"])
    assert.deepEqual(keysOf(file), capturesOf(read("package.json"), /"%(.+?)%"/g));
});

test("every message is translated", () => {
  const source = readdirSync(join(import.meta.dirname, "../src")).map((name) => read(`src/${name}`));
  for (const language of ["zh-tw", "zh-cn"])
    assert.deepEqual(keysOf(`l10n/bundle.l10n.${language}.json`), capturesOf(source.join(), /l10n\.t\("(.+?)"/g));
});

test("the extension has the version of the program inside it", () => {
  assert.equal(
    JSON.parse(read("package.json")).version,
    read("../../Directory.Build.props").match(/<Version>(.+)</)?.[1],
  );
});
