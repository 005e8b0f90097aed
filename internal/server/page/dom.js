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

// differences marks the words of a text that the other text lacks.
export function differences(text, other, tag) {
  const others = new Set(other.split(/\s+/));
  return text.split(/(\s+)/).map((word) => (word.trim() && !others.has(word) ? el(tag, {}, word) : word));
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
