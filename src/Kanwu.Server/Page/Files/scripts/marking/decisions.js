import { overlaps } from "../spans.js";
import { strings } from "../strings.js";

/**
 * A decision is its finding with a verdict. If it is approved, its first suggestion is the correction.
 * @typedef {import("../api.js").Finding} Finding
 */

/**
 * An essay's decisions, and among them the findings that still wait, in order.
 * A decision stays in view even when another mode no longer makes its finding.
 * @param {import("../api.js").Review} review
 * @param {Finding[]} decisions In order.
 */
export function merged({ text, findings }, decisions) {
  const valid = decisions.filter(({ offset, original }) => text.startsWith(original, offset));
  const taken = new Set(valid.flatMap(placesOf));
  const waiting = findings.filter((finding) => !placesOf(finding).some((place) => taken.has(place)));
  return [...valid, ...waiting].sort((a, b) => a.offset - b.offset);
}

/**
 * @param {Finding} finding
 * @param {string | null} replacement Null leaves the text as it is.
 * @returns {Finding}
 */
export function decided(finding, replacement) {
  const [best] = finding.suggestions;
  if (replacement === null || replacement === finding.original) return { ...finding, verdict: "rejected" };
  if (replacement === best?.text) return { ...finding, verdict: "approved" };
  const chosen = finding.suggestions.find(({ text }) => text === replacement) ?? { text: replacement, confidence: 1 };
  const others = finding.suggestions.filter(({ text }) => text !== replacement && text !== finding.original);
  const message = strings().ownReason(finding.original, replacement);
  return { ...finding, verdict: "approved", suggestions: [chosen, ...others], message, isOwn: true };
}

/**
 * Earlier decisions with new ones, which replace any that they overlap.
 * @param {Finding[]} earlier
 * @param {Finding[]} added
 */
export function including(earlier, added) {
  const kept = earlier.filter((old) => !added.some((decision) => overlaps(old, decision)));
  return [...kept, ...added].sort((a, b) => a.offset - b.offset);
}

/**
 * What the same mistake has in every essay: the same characters, in the same word.
 * @param {Finding} finding
 */
export function mistakeOf({ word, original }) {
  return `${word} ${original}`;
}

/**
 * A teacher's own mark is in no known word, and so is like no other.
 * @param {Finding} a
 * @param {Finding} b
 */
export function isSameMistake(a, b) {
  return a.word !== undefined && mistakeOf(a) === mistakeOf(b);
}

/**
 * Whether a finding still needs a decision.
 * @param {Finding} finding
 */
export function waits(finding) {
  return !finding.verdict;
}

/** @param {Finding} finding */
export function isApproved(finding) {
  return finding.verdict === "approved";
}

/** @param {Finding} finding */
function placesOf({ offset, length }) {
  return Array.from({ length }, (_, index) => offset + index);
}
