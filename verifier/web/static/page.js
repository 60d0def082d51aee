// Tabs, buttons and dropped files.
import { actions as onTheDrawing, openSpec, rebuild } from "./drawing.js";
import { actions as onFiles, batch, enterLot, lot } from "./files.js";
import { $ } from "./server.js";

const actions = { ...onTheDrawing, ...onFiles };
const tab = () => (["#lot", "#batch"].includes(location.hash) ? location.hash.slice(1) : "drawing");

async function attempt(action) {
  $("#alert").textContent = "";
  try {
    await action();
  } catch (error) {
    $("#alert").textContent = `✗ ${error.message}`;
  }
}

function showTab() {
  $("#alert").textContent = "";
  for (const section of document.querySelectorAll("[data-tab]")) section.hidden = section.dataset.tab !== tab();
  for (const link of document.querySelectorAll("header a")) {
    if ("lang" in link.dataset) link.hash = tab();
    else link.ariaCurrent = link.hash === `#${tab()}` ? "page" : null;
  }
  if (tab() === "lot") enterLot();
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-do]");
  if (!button || button.ariaBusy) return;
  button.ariaBusy = "true";
  await attempt(() => actions[button.dataset.do](button.dataset));
  button.ariaBusy = null;
});
document.addEventListener("input", () => ($("#alert").textContent = ""));
document.addEventListener("submit", (event) => event.preventDefault());

$("#spec-file").addEventListener("change", async ({ target }) => {
  if (target.files.length) await attempt(() => openSpec(target.files[0]));
  target.value = "";
});

// A file may be dropped anywhere: the browser would otherwise leave the page to show it.
for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    for (const zone of document.querySelectorAll(".drop")) zone.classList.toggle("over", kind === "dragover");
    if (kind !== "drop") return;
    const task = { lot, batch }[tab()];
    if (!task) return attempt(() => openSpec(event.dataTransfer.files[0]));
    task.input.files = event.dataTransfer.files;
    task.run();
  });
}

addEventListener("hashchange", showTab);
rebuild();
showTab();
