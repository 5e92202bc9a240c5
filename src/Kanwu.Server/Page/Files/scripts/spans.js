/**
 * @typedef {{offset: number, length: number}} Span
 * @typedef {Span & {text: string}} Edit Replaces the span with the text.
 */

/**
 * The one edit that turns a text into another.
 * @param {string} before
 * @param {string} after
 * @returns {Edit}
 */
export function editBetween(before, after) {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { offset: head, length: before.length - tail - head, text: after.slice(head, after.length - tail) };
}

/**
 * @param {Span} a
 * @param {Span} b
 */
export function overlaps(a, b) {
  return a.offset < b.offset + b.length && b.offset < a.offset + a.length;
}

/**
 * The spans where they stand after some edits, without those that the edits changed.
 * @template {Span} Kind
 * @param {Kind[]} spans In order.
 * @param {Edit[]} edits In order.
 * @returns {Kind[]}
 */
export function shifted(spans, edits) {
  let next = 0;
  let shift = 0;
  return spans.flatMap((span) => {
    for (; next < edits.length && edits[next].offset + edits[next].length <= span.offset; next++)
      shift += edits[next].text.length - edits[next].length;
    const isChanged = next < edits.length && edits[next].offset < span.offset + span.length;
    return isChanged ? [] : [{ ...span, offset: span.offset + shift }];
  });
}

/**
 * The whole sentences in which a text differs from an earlier version.
 * @param {string} before
 * @param {string} after
 * @returns {Span}
 */
export function changedSentences(before, after) {
  const edit = editBetween(before, after);
  const endsSentence = (/** @type {string} */ character) => "。！？\n".includes(character);
  let [start, end] = [edit.offset, edit.offset + edit.text.length];
  while (start > 0 && !endsSentence(after[start - 1])) start--;
  while (end < after.length && !endsSentence(after[end])) end++;
  return { offset: start, length: end - start };
}

/**
 * Cuts a text at its spans: plain strings, and what `render` makes of each span.
 * @template {Span} Kind
 * @template Piece
 * @param {string} text
 * @param {Kind[]} spans In order, and not overlapping.
 * @param {(span: Kind) => Piece} render
 */
export function interleave(text, spans, render) {
  let copied = 0;
  const pieces = spans.flatMap((span) => {
    const plain = text.slice(copied, span.offset);
    copied = span.offset + span.length;
    return [plain, render(span)];
  });
  return [...pieces, text.slice(copied)];
}

/**
 * A span with a few characters on each side, within its clause.
 * @param {string} text
 * @param {Span} span
 * @param {number} reach
 * @returns {import("./api.js").Excerpt}
 */
export function excerpt(text, { offset, length }, reach) {
  const end = offset + length;
  const before = text.slice(Math.max(0, offset - reach), offset);
  const after = text.slice(end, end + reach);
  return {
    before: before.replace(/^.*[\n。！？，；：「“]|^\p{Cs}/su, ""),
    original: text.slice(offset, end),
    after: after.replace(/[\n。！？，；：」”].*|\p{Cs}$/su, ""),
  };
}

/**
 * The edit that puts a replacement in a finding's place. A line break or space inside the word stays where it is.
 * @param {string} text
 * @param {import("./api.js").Finding} finding
 * @param {string} replacement
 * @returns {Edit}
 */
export function correcting(text, { offset, length, original }, replacement) {
  if (length === original.length) return { offset, length, text: replacement };
  const pending = [...replacement];
  const kept = text.slice(offset, offset + length).replace(/\S/gu, () => pending.shift() ?? "");
  return { offset, length, text: kept + pending.join("") };
}
