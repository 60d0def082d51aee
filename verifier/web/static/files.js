// The lot audit and the part list: a file goes in, and a report comes back.
import { $, ask, download, soon, turns } from "./server.js";
import { remember, texts, typed } from "./state.js";

function fileTask({ route, input, result, buttons, options, request }) {
  const nextTurn = turns();
  const note = (text, className) =>
    result.replaceChildren(Object.assign(document.createElement("p"), { textContent: text, className, role: "status" }));

  function outdate() {
    for (const button of buttons) button.disabled = true;
    if (input.files.length) note(document.body.dataset.working, "");
    else result.replaceChildren();
    return nextTurn();
  }

  async function run() {
    const isLatest = outdate();
    if (!input.files.length) return;
    try {
      const html = await (await ask(route, ...request("html"))).text();
      if (!isLatest()) return;
      result.replaceChildren(...new DOMParser().parseFromString(html, "text/html").body.childNodes);
      result.querySelector(".verdict").role = "status";
      for (const button of buttons) button.disabled = false;
    } catch (error) {
      if (isLatest()) note(error.message, "problem");
    }
  }

  const runSoon = soon(run, 400);
  input.addEventListener("change", run);
  remember(options, () => (outdate(), runSoon()));
  return { input, run, save: (form) => download(route, ...request(form)) };
}

function withFiles(body, input) {
  for (const file of input.files) body.append(input.id, file);
  return body;
}

export const lot = fileTask({
  route: "audit",
  input: $("#measurements"),
  result: $("#lot-result"),
  buttons: [$("[data-do=lotPdf]")],
  options: $("#lot-options"),
  request(form) {
    const body = new FormData($("#lot-options"));
    body.append("typed", typed());
    return [withFiles(body, $("#measurements")), { form }];
  },
});

export const batch = fileTask({
  route: "batch",
  input: $("#parts"),
  result: $("#batch-result"),
  buttons: [$("[data-do=batchPdf]"), $("[data-do=batchCsv]")],
  options: $("#batch-options"),
  request: (form) => [
    withFiles(new FormData(), $("#parts")),
    { form, ...Object.fromEntries(new FormData($("#batch-options"))) },
  ],
});

// The drawing may have changed since the lot was last judged.
export function enterLot() {
  const name = ["number", "revision", "title"].map((key) => texts()[`drawing.${key}`]).filter(Boolean);
  $("#lot-drawing").textContent = [$("#type").selectedOptions[0].text, ...name].join(" · ");
  lot.run();
}

export const actions = {
  lotPdf: () => lot.save("pdf"),
  lotSheet: () => lot.save("sheet"),
  batchPdf: () => batch.save("pdf"),
  batchCsv: () => batch.save("csv"),
};
