// The form that adds a correction to the pack.
import { call } from "./api.js";
import { $, emit, on, say } from "./dom.js";
import { request } from "./state.js";
import { openTab } from "./tabs.js";

// The form follows the translation until someone puts something of their own in it.
let following = true;

function fill(source, target) {
  $("teach-source").value = source.trim();
  $("teach-target").value = target.trim();
}

async function send(event) {
  event.preventDefault();
  say($("teach-status"), "Teaching…");
  try {
    await call("suggest", { ...request(), q: $("teach-source").value, s: $("teach-target").value, one_way: !$("both-ways").checked });
    say($("teach-status"), "Taught, and in use.", "good");
    following = true;
    emit("changed");
  } catch (error) {
    say($("teach-status"), error.message, "bad");
  }
}

$("teach-form").addEventListener("submit", send);
$("teach-form").addEventListener("input", () => { following = false; });
$("teach-form").addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.tagName !== "TEXTAREA" || event.isComposing) return;
  event.preventDefault();
  $("teach-form").requestSubmit();
});

on("offer", ([source, target]) => {
  following = false;
  fill(source, target);
  say($("teach-status"), "");
  openTab("teach");
  $("teach-tab").focus(); // where focus stays if the server is read-only
  $("teach-target").focus();
});
on("text", () => {
  following = true;
  say($("teach-status"), "");
});
on("translated", (translation) => following && fill(translation?.asked.q ?? "", translation?.text ?? ""));
