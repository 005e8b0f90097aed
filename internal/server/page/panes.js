// Draws the source and the translation word by word, and lights up what belongs together in both.
import { $, el, emit, on, slicer } from "./dom.js";

// A piece is a word or a gap of one pane. Its start and end count UTF-8 bytes, as the server's offsets do. A word is
// never cut at a clitic, because some browsers do not join Arabic letters across elements.
const piecePattern = /[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}]+)*|\s+|[^\p{L}\p{M}\p{N}\s]+/gu;
const encoder = new TextEncoder();
const overlap = (a, b) => a.start < b.end && b.start < a.end;

let translation;
let pieces = { source: [], target: [] };
let picked = null;

function cut(text, side) {
  let end = 0;
  return [...text.matchAll(piecePattern)].map(({ 0: word, index }) => {
    const start = end;
    end += encoder.encode(word).length;
    const links = translation.alignment.filter((link) => overlap(link[side], { start, end }));
    const sources = side === "source" ? [{ start, end }] : ownSources(links);
    const chunk = translation.chunks.findIndex((c) => sources.some((span) => overlap(c, span)));
    return { side, start, end, index, word, sources, chunk, links, element: el("span", {}, word) };
  });
}

// A link that a template added may point at its whole chunk, so it counts only for a word that has no other.
function ownSources(links) {
  const own = links.filter((link) => !link.added);
  return (own.length ? own : links).map((link) => link.source);
}

function markUnknown() {
  const spelling = slicer(translation.asked.q);
  for (const piece of [...pieces.source, ...pieces.target]) {
    const words = ownSources(piece.links).map(spelling);
    const unknown = words.find((word) => translation.unknown.includes(word));
    if (unknown === undefined) continue;
    piece.element.classList.add("unknown");
    piece.element.classList.toggle("name", translation.names.includes(unknown));
    piece.element.title = translation.names.includes(unknown) ? "Unknown name, transliterated" : "Unknown word, copied";
  }
}

function draw(next) {
  const same = next && next.asked.q === translation?.asked.q;
  const kept = same && picked;
  translation = next;
  pieces = { source: next ? cut(next.asked.q, "source") : [], target: next ? cut(next.text, "target") : [] };
  // A gap inside a chunk's translation belongs to the chunk.
  pieces.target.forEach((piece, i, all) => {
    if (piece.chunk < 0 && all[i - 1]?.chunk === all[i + 1]?.chunk) piece.chunk = all[i - 1]?.chunk ?? -1;
  });
  $("target").replaceChildren(...pieces.target.map((piece) => piece.element));
  if (next?.asked.q === $("source").value) {
    markUnknown();
    $("mirror").replaceChildren(...pieces.source.map((piece) => piece.element));
  }
  pick(kept && pieces[kept.side].find((piece) => piece.start === kept.start));
}

function light(chunk, sources = []) {
  for (const piece of [...pieces.source, ...pieces.target]) {
    const linked = piece.word.trim() !== "" && piece.sources.some((a) => sources.some((b) => overlap(a, b)));
    piece.element.classList.toggle("in-chunk", chunk >= 0 && piece.chunk === chunk);
    piece.element.classList.toggle("linked", linked);
  }
}

const isWord = (piece) => piece && piece.chunk >= 0 && piece.word.trim() !== "";
const lightPiece = (piece) => light(piece?.chunk ?? -1, piece?.sources);

// hover lights a chunk, or with no chunk the picked word again.
export const hover = (chunk) => (chunk === undefined ? lightPiece(picked) : light(chunk));

function pick(piece) {
  picked = isWord(piece) ? piece : null;
  lightPiece(picked);
  emit("pick", picked && { chunk: picked.chunk, sources: picked.sources, word: picked.word });
}

function pieceAt(event, side) {
  const under = document.elementsFromPoint(event.clientX, event.clientY);
  return pieces[side].find((piece) => isWord(piece) && under.includes(piece.element));
}

function pickAtCaret() {
  const caret = $("source").selectionStart;
  pick(pieces.source.find((p) => isWord(p) && p.element.isConnected && p.index <= caret && caret <= p.index + p.word.length));
}

function step(event) {
  const words = pieces.target.filter(isWord);
  const [back, forward] = $("target").dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const at = words.indexOf(picked);
  const next = { [back]: Math.max(at - 1, 0), [forward]: Math.min(at + 1, words.length - 1), Home: 0, End: words.length - 1, Escape: -1 };
  if (!Object.hasOwn(next, event.key) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  pick(words[next[event.key]]);
}

for (const side of ["source", "target"]) {
  $(side).addEventListener("pointermove", (event) => lightPiece(pieceAt(event, side) ?? picked));
  $(side).addEventListener("pointerleave", () => hover());
}
$("source").addEventListener("click", pickAtCaret);
$("source").addEventListener("keyup", (event) => /^(Arrow|Home|End)/.test(event.key) && pickAtCaret());
$("target").addEventListener("click", (event) => pick(pieces.target.find((piece) => piece.element === event.target)));
$("target").addEventListener("keydown", step);

on("text", () => $("mirror").replaceChildren($("source").value));
on("translated", draw);
