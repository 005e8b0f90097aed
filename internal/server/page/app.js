// Keeps the translation in step with the text, the direction and the pack.
import { call, latest } from "./api.js";
import { $, abridged, differences, el, emit, isolated, on, say, written } from "./dom.js";
import { direction, request, setDirection } from "./state.js";
import "./graph.js";
import "./panes.js";
import "./rules.js";
import "./tabs.js";
import "./teach.js";
import "./why.js";

const typingPause = 150; // milliseconds
const alternatives = 3;
const ask = latest("workbench/translate");
let timer;
let shown = null;

function fail(error) {
  $("failure").hidden = !error;
  say($("failure"), error?.message ?? "", "notice bad");
}

async function translate() {
  clearTimeout(timer);
  const asked = request();
  try {
    const answer = await ask(asked.q.trim() ? { ...asked, alternatives } : undefined);
    if (answer === null) return;
    show(answer && { ...answer, asked });
  } catch (error) {
    show();
    fail(error);
  }
}

function show(translation) {
  shown = translation;
  fail(null);
  $("panes").ariaBusy = "false";
  $("verdict").hidden = !shown;
  $("copy").textContent = "Copy";
  $("alternatives").replaceChildren(...(shown?.alternatives ?? []).map((text) =>
    el("li", {}, el("button", {
      ...written(shown.to), title: "Teach this alternative", onclick: () => emit("offer", [shown.asked.q, text]),
    }, ...abridged(differences(text, shown.text, "em"))))));
  $("others").hidden = !shown?.alternatives;
  if (shown) {
    const unknown = [...new Set(shown.unknown)];
    $("confidence").textContent = `Confidence ${Math.round(100 * shown.confidence)}%`;
    $("unknown").replaceChildren(...isolated(unknown.length ? `Unknown: ${unknown.join(", ")}` : ""));
  }
  emit("translated", shown);
}

function textChanged(pause) {
  $("panes").ariaBusy = "true";
  emit("text");
  clearTimeout(timer);
  timer = setTimeout(translate, pause);
}

let firstLoad = true;

async function reload() {
  try {
    const pack = await call("workbench/pack");
    if (firstLoad) for (const [id, value] of Object.entries(pack.defaults)) $(id).value = value;
    firstLoad = false;
    $("pack-name").textContent = pack.folder ? `Corrections go to ${pack.folder}` : "Read-only";
    for (const note of document.querySelectorAll(".read-only")) note.hidden = Boolean(pack.folder);
    for (const controls of document.querySelectorAll(".writes")) controls.disabled = !pack.folder;
    emit("pack", pack);
    await translate();
  } catch (error) {
    fail(error);
  }
}

$("source").addEventListener("input", () => {
  // A text with letters of the other language alone turns the direction.
  const text = $("source").value;
  const [arabic, latin] = [/(?=\p{L})\p{sc=Arabic}/u.test(text), /\p{sc=Latin}/u.test(text)];
  if (arabic !== latin) setDirection(arabic ? "ar" : "en");
  textChanged(typingPause);
});
$("swap").addEventListener("click", () => {
  if (shown?.asked.q === $("source").value) $("source").value = shown.text;
  setDirection(direction.to);
  textChanged(0);
});
$("wording").addEventListener("change", translate);
$("correct").addEventListener("click", () => emit("offer", [shown.asked.q, shown.text]));
$("copy").hidden = !navigator.clipboard;
$("copy").addEventListener("click", () =>
  navigator.clipboard.writeText(shown.text).then(() => { $("copy").textContent = "Copied"; }, fail));
on("changed", reload);
// The pack may have been edited in another window.
window.addEventListener("focus", reload);

setDirection("en");
reload();
