// The direction and the settings that every call carries.
import { $, written } from "./dom.js";

const languages = {
  en: { name: "English", other: "ar", prompt: "Type or paste English" },
  ar: { name: "Arabic", other: "en", prompt: "اكتب نصًا عربيًا أو الصقه" },
};

export const direction = { from: "", to: "" };

export function setDirection(from) {
  if (from === direction.from) return;
  const to = languages[from].other;
  Object.assign(direction, { from, to });
  for (const id of ["source", "mirror", "teach-source"]) Object.assign($(id), written(from));
  for (const id of ["target", "teach-target"]) Object.assign($(id), written(to));
  $("source-name").textContent = languages[from].name;
  $("target-name").textContent = languages[to].name;
  $("source").placeholder = languages[from].prompt;
  $("wording").hidden = to !== "ar";
}

export const request = () => ({
  q: $("source").value,
  source: direction.from,
  target: direction.to,
  you: $("you").value,
  me: $("me").value,
  digits: $("digits").value,
});
