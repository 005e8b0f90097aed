// Shows the examples, templates and entries behind each chunk, and behind the picked word.
import { $, el, emit, gloss, isolated, on, slicer } from "./dom.js";
import { hover } from "./panes.js";
import { origin } from "./rules.js";

const stepsBehindWord = 4; // the rest are under its chunk
let translation;

const within = (inner, outer) => outer.start <= inner.start && inner.end <= outer.end;
const alike = (a, b) => a?.start === b.start && a.end === b.end;

// A long rule shows its first line, and the rest while it has the focus.
const longRule = 40; // characters
const rule = (text, where) =>
  el("span", { className: "rule" },
    el("code", text.length > longRule ? { tabIndex: 0 } : {}, ...isolated(text)), where && origin(where));

// outcome returns the words of the translation that come from a step's source. The step's own target also holds
// what other steps passed into it, such as a verb's subject.
function outcome(step) {
  const slice = slicer(translation.text);
  const spans = translation.alignment.filter((link) => within(link.source, step)).map((link) => link.target);
  return spans.map((span, i) => {
    const gap = i > 0 ? slice({ start: spans[i - 1].end, end: span.start }) : "";
    return (/\p{L}/u.test(gap) ? " … " : gap) + slice(span);
  }).join("");
}

// rows gives one row to each run of steps that cover the same source.
function rows(steps, indent) {
  const list = el("ol");
  const depths = [];
  steps.forEach((step, i) => {
    if (!alike(steps[i - 1], step)) {
      while (depths.at(-1) >= step.depth) depths.pop();
      const row = el("li", { className: "step" }, gloss(step.source, outcome(step), translation), el("div"));
      if (indent) row.style.setProperty("--depth", depths.length);
      depths.push(step.depth);
      list.append(row);
    }
    list.lastChild.lastChild.append(rule(step.rule || "Copied as it is", step.origin));
  });
  return list;
}

function chunkCard(chunk, i) {
  const steps = translation.steps.filter((step) => within(step, chunk));
  const summary = el("summary", {}, gloss(chunk.source, chunk.target, translation),
    rule(chunk.dummy ? "Dummy: no template or example covers this" : chunk.template, chunk.origin));
  const card = el("details", { className: chunk.dummy ? "chunk dummy" : "chunk" }, summary);
  card.addEventListener("toggle", () => card.append(rows(steps, true)), { once: true });
  for (const name of ["pointerenter", "focusin"]) card.addEventListener(name, () => hover(i));
  for (const name of ["pointerleave", "focusout"]) card.addEventListener(name, () => hover());
  return card;
}

// correctable returns the source and the translation of the first step that wrote whole words with no gap. Less, such
// as a stem without its suffix, would make a wrong correction.
function correctable(steps) {
  const words = (text) => ` ${text.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(" ")} `;
  const step = steps.find((s) => words(translation.text).includes(words(outcome(s)))) ?? steps.at(-1);
  return [step.source, outcome(step)];
}

function showWord(picked) {
  [...$("chunks").querySelectorAll(".chunk")].forEach((card, i) => card.classList.toggle("in-chunk", i === picked?.chunk));
  $("keys").hidden = Boolean(picked);
  const behind = (step) => picked.sources.some((span) => within(span, step) || within(step, span));
  // The innermost step comes first, since it is mostly the entry that chose the word.
  const steps = picked ? translation.steps.filter(behind).reverse() : [];
  if (steps.length === 0) return $("word").replaceChildren();
  const innermost = steps.filter((step, i) => !alike(steps[i - 1], step)).slice(0, stepsBehindWord);
  $("word").replaceChildren(
    el("div", { className: "heading" },
      el("h2", {}, "Behind this word"),
      el("button", { className: "link", onclick: () => emit("offer", correctable(steps)) }, "Correct it")),
    rows(innermost, false));
}

on("translated", (next) => {
  translation = next;
  const fired = [...new Map(next?.rules.map((r) => [r.origin, rule(r.name, r.origin)])).values()];
  $("chunks").replaceChildren(...(next ? [el("h2", {}, "Chunks"), ...next.chunks.map(chunkCard)] : []));
  $("fired").replaceChildren(...(fired.length ? [el("h2", {}, "Then rewritten by"), ...fired] : []));
});
// The panes pick a word as soon as they are drawn, which may be before this panel has heard of the translation.
on("pick", (picked) => queueMicrotask(() => showWord(picked)));
