// Builds the page's elements. Strings always become text nodes, never markup.

export const $ = (id) => document.getElementById(id);

export function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

export const written = (lang) => ({ lang, dir: lang === "ar" ? "rtl" : "ltr" });

// An Arabic run, isolated, cannot carry the brackets and digits round it out of their order.
const arabicRun = /(\p{scx=Arabic}[\p{scx=Arabic}\p{M} ]*(?<! ))/u;

export const isolated = (text) => text.split(arabicRun).map((part, i) => (i % 2 ? el("bdi", {}, part) : part));

export const gloss = (source, target, { from, to }) =>
  el("span", { className: "gloss" },
    el("bdi", written(from), source),
    el("span", { className: "gives" }, target ? el("bdi", written(to), target) : el("span", { className: "quiet" }, "nothing")));

// differences marks the words of a text that are outside the longest sequence that it shares with the other text.
export function differences(text, other, tag) {
  const [words, others] = [text.match(/\S+/g) ?? [], other.match(/\S+/g) ?? []];
  // shared[i][j] is the length of that sequence for the words from i on and the others from j on.
  const shared = Array.from({ length: words.length + 1 }, () => new Uint16Array(others.length + 1));
  for (let i = words.length - 1; i >= 0; i--) {
    for (let j = others.length - 1; j >= 0; j--) {
      shared[i][j] = words[i] === others[j] ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }
  let [i, j] = [-1, 0];
  return text.split(/(\s+)/).map((word) => {
    if (!word.trim()) return word;
    i++;
    while (j < others.length && word !== others[j] && shared[i][j + 1] > shared[i + 1][j]) j++;
    if (word !== others[j]) return el(tag, {}, word);
    j++;
    return word;
  });
}

// abridged keeps, of a long text's parts, the marked words and a few on each side of them.
export function abridged(parts) {
  const [long, reach] = [24, 6]; // parts, of which every other is a space
  const marked = parts.flatMap((part, i) => (typeof part === "string" ? [] : [i]));
  if (parts.length <= long || marked.length === 0) return parts;
  const near = (i) => marked.some((at) => Math.abs(at - i) <= reach);
  return parts.map((part, i) => (near(i) ? part : (i === 0 || near(i - 1)) && " … "));
}

export function say(element, message, mood = "") {
  element.className = mood;
  element.replaceChildren(...isolated(message));
}

// slicer returns a function that takes a span of UTF-8 bytes, as the server counts them, out of a text.
export function slicer(text) {
  const [bytes, decoder] = [new TextEncoder().encode(text), new TextDecoder()];
  return ({ start, end }) => decoder.decode(bytes.subarray(start, end));
}

export const plural = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

// The parts of the page talk through events: text, translated, pick, offer, changed, pack and tab.
const bus = new EventTarget();
export const emit = (name, detail) => bus.dispatchEvent(new CustomEvent(name, { detail }));
export const on = (name, listener) => bus.addEventListener(name, (event) => listener(event.detail));
