// The editor of the pack's files, with its mistakes and a preview of what it would change.
import { call, latest } from "./api.js";
import { $, differences, el, emit, isolated, on, plural, say, written } from "./dom.js";
import { request } from "./state.js";
import { openTab } from "./tabs.js";

const typingPause = 900; // milliseconds
const editor = $("editor");
const askPreview = latest("workbench/preview");
// drafts holds, for each file that was opened, its version and text on disk, and its text in the editor.
const drafts = new Map();
let pack = { files: [] };
let current = "";
let timer;
let lastKey = "";

const unsaved = (draft) => draft !== undefined && draft.text !== draft.saved;

// origin shows "file:line", as a button that opens the line if the file is in the pack.
export function origin(where) {
  const [, path, line] = where.match(/^(.*?)(?::(\d+))?$/s);
  const file = pack.files.find((f) => f.path === path);
  if (!file) return el("span", { className: "origin" }, where);
  return el("button", { className: "origin link", onclick: () => goTo(file.name, Number(line ?? 1)) }, line ? `${file.name}:${line}` : file.name);
}

async function goTo(name, line) {
  await open(name);
  openTab("rules");
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = (line - 3) * parseFloat(getComputedStyle(editor).lineHeight);
}

async function open(name) {
  current = $("file").value = name;
  try {
    const { text, version } = await call("workbench/read", { file: name });
    if (!unsaved(drafts.get(name))) drafts.set(name, { version, saved: text, text });
    $("insert-tab").hidden = !/\.tsv$/i.test(current);
    if (name !== current || editor.value === drafts.get(name).text && editor.name === name) return;
    Object.assign(editor, { name, value: drafts.get(name).text });
    report({}, unsaved(drafts.get(name)) ? "Not saved" : "");
  } catch (error) {
    report(error, error.message, "bad");
  }
}

const problemItem = ({ file, line, message }) =>
  el("li", {}, file && origin(line ? `${file}:${line}` : file), ...isolated(message));

function number(problems = []) {
  const path = pack.files.find((f) => f.name === current)?.path;
  const wrong = new Set(problems.filter((p) => p.file === path).map((p) => p.line));
  const gutter = document.createDocumentFragment();
  editor.value.split("\n").forEach((_, i) => gutter.append(el("div", { className: wrong.has(i + 1) ? "bad" : "" }, `${i + 1}`)));
  $("gutter").replaceChildren(gutter);
  $("gutter").scrollTop = editor.scrollTop;
}

function changeRow({ source, before, after, from, to }) {
  const cell = (label, lang, children) => {
    const td = el("td", written(lang), ...children);
    td.dataset.label = label;
    return td;
  };
  return el("tr", {},
    cell("Source", from, [source]),
    cell("Before", to, differences(before, after, "del")),
    cell("After", to, differences(after, before, "ins")));
}

const failureItem = ({ origin: where, got, want }) =>
  el("li", {}, origin(where), "The test expects ", el("bdi", {}, want), " and gets ", el("bdi", {}, got));

function report({ problems = [], failures = [], rows = [] }, message, mood) {
  number(problems);
  say($("rules-status"), message, mood);
  $("problems").replaceChildren(...problems.map(problemItem), ...failures.map(failureItem));
  const head = el("tr", {}, ...Object.entries({ Source: "from", Before: "to", After: "to" })
    .map(([name, side]) => el("th", { scope: "col", dir: written(rows[0]?.[side]).dir }, name)));
  const table = el("table", {}, el("thead", {}, head), el("tbody", {}, ...rows.map(changeRow)));
  $("changes").replaceChildren(...(rows.length ? [table] : []));
}

const summary = (error) => (error.problems?.length ? plural(error.problems.length, "mistake") : error.message);

async function preview() {
  clearTimeout(timer);
  say($("rules-status"), "Checking…");
  try {
    const answer = await askPreview({ ...request(), file: editor.name, text: editor.value });
    if (!answer) return;
    const changed = answer.rows.filter((row) => row.before !== row.after).length;
    const failed = answer.failures.length ? `, ${plural(answer.failures.length, "failing test")}` : "";
    const state = unsaved(drafts.get(current)) ? " Not saved." : "";
    report(answer, `No mistakes, ${plural(changed, "translation")} changed${failed}.${state}`, failed ? "" : "good");
  } catch (error) {
    report(error, summary(error), "bad");
  }
}

function dropPreview() {
  clearTimeout(timer);
  askPreview();
}

async function save() {
  dropPreview();
  const { name, value: text } = editor;
  const draft = drafts.get(name);
  if (!draft) return;
  say($("rules-status"), "Saving…");
  try {
    const { version } = await call("workbench/save", { file: name, text, version: draft.version });
    Object.assign(draft, { version, saved: text });
    report({}, "Saved, and in use.", "good");
    emit("changed");
  } catch (error) {
    report(error, `Not saved: ${summary(error)}`, "bad");
  }
}

function insertTab() {
  editor.focus();
  editor.setRangeText("\t", editor.selectionStart, editor.selectionEnd, "end");
  editor.dispatchEvent(new Event("input"));
}

editor.addEventListener("input", () => {
  const draft = drafts.get(editor.name);
  if (draft) draft.text = editor.value;
  number();
  dropPreview();
  timer = setTimeout(preview, typingPause);
});
editor.addEventListener("scroll", () => { $("gutter").scrollTop = editor.scrollTop; });
editor.addEventListener("keydown", (event) => {
  const separates = event.key === "Tab" && !event.shiftKey && !$("insert-tab").hidden && lastKey !== "Escape";
  const action = event.ctrlKey || event.metaKey ? { Enter: preview, KeyS: save }[event.code] : separates && insertTab;
  lastKey = event.key;
  if (!action) return;
  event.preventDefault();
  action();
});
$("preview").addEventListener("click", preview);
$("insert-tab").addEventListener("click", insertTab);
$("save").addEventListener("click", save);
$("revert").addEventListener("click", () => {
  dropPreview();
  drafts.delete(current);
  open(current);
});
$("file").addEventListener("change", () => {
  dropPreview();
  open($("file").value);
});
window.addEventListener("beforeunload", (event) => [...drafts.values()].some(unsaved) && event.preventDefault());

on("pack", (next) => {
  pack = next;
  $("pack-broken").hidden = pack.problems.length === 0;
  $("pack-problems").replaceChildren(...pack.problems.map(problemItem));
  $("file").replaceChildren(...pack.files.map((f) => el("option", { value: f.name }, f.name)));
  if (pack.files.length) open(pack.files.some((f) => f.name === current) ? current : pack.files[0].name);
});
