// Shows the graph of each sentence, drawn by the server, while its tab is open.
import { latest } from "./api.js";
import { $, el, on, written } from "./dom.js";

const ask = latest("workbench/graph");
const leastScale = 0.5; // a picture opens fitted unless that makes it smaller than this
let translation;
let addresses = [];

function figure({ source, svg }, i) {
  const address = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  addresses.push(address);
  const image = el("img", { src: address, alt: `The chunk graph of: ${source}` });
  // With the source's direction, a wide picture opens at its first word.
  const picture = el("div", { className: "picture", tabIndex: 0, role: "group", ariaLabel: "Graph", dir: written(translation.from).dir }, image);
  const fit = el("button", { className: "link", hidden: true }, "Fit to width");
  fit.onclick = () => { fit.textContent = picture.classList.toggle("fit") ? "Full size" : "Fit to width"; };
  image.onload = () => {
    fit.hidden = image.naturalWidth <= picture.clientWidth;
    if (!fit.hidden && picture.clientWidth >= leastScale * image.naturalWidth) fit.click();
  };
  return el("figure", {},
    el("figcaption", {},
      el("span", written(translation.from), source),
      fit,
      el("a", { href: address, download: `graph-${i + 1}.svg` }, "Save SVG")),
    picture);
}

function show(build) {
  addresses.forEach((address) => URL.revokeObjectURL(address));
  addresses = [];
  $("graphs").replaceChildren(...build());
}

async function draw() {
  if ($("graph").hidden) return;
  const note = (text, className) => show(() => [el("p", { className }, text)]);
  try {
    const answer = await ask(translation?.asked);
    if (answer) show(() => answer.graphs.map(figure));
    if (answer === undefined) note("Translate something to see the graph that was searched.", "quiet");
  } catch (error) {
    note(error.message, "bad");
  }
}

on("translated", (next) => {
  translation = next;
  draw();
});
on("tab", draw);
