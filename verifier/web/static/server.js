// Talks to the server. It does all the judging, and escapes all the HTML that it sends.
export const $ = (selector) => document.querySelector(selector);

export async function ask(route, body, query = {}) {
  const search = new URLSearchParams({ lang: document.documentElement.lang, ...query });
  const offline = () => new Error(document.body.dataset.offline);
  const response = await fetch(`page/${route}?${search}`, body ? { method: "POST", body } : {}).catch(() => null);
  if (response?.ok) return response;
  const answer = await response?.json().catch(() => null);
  if (!answer?.errors) throw offline();
  const label = (field) => document.getElementsByName(field)[0]?.labels[0]?.firstChild.textContent.trim() || field;
  const lines = answer.errors.map(({ field, line, message }) => [label(field) ?? line, message].filter(Boolean).join(": "));
  throw new Error(lines.join("\n"));
}

export async function download(route, body, query) {
  const response = await ask(route, body, query);
  const link = document.createElement("a");
  link.download = response.headers.get("Content-Disposition").split('"')[1];
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Each call gives a test of whether it is still the latest, so that a slow answer never overwrites a newer one.
export function turns() {
  let latest = 0;
  return () => {
    const own = ++latest;
    return () => own === latest;
  };
}

export function soon(action, milliseconds) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
