// Calls the server, and asks for its key if it wants one. The key lasts as long as the tab.
import { $, emit } from "./dom.js";

export async function call(route, parameters = {}, signal = undefined) {
  const response = await fetch(route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...parameters, api_key: sessionStorage.getItem("key") }),
    signal,
  }).catch((error) => {
    throw signal?.aborted ? error : new Error("The server does not answer. Is qalib serve running?");
  });
  const body = await response.json();
  $("key-form").hidden = !body.needsKey;
  if (!response.ok) throw Object.assign(new Error(body.error), { problems: body.problems ?? [] });
  return body;
}

// latest returns a caller for which only the newest call counts: an overtaken one gives null.
export function latest(route) {
  let controller;
  return async (parameters) => {
    controller?.abort();
    const { signal } = (controller = new AbortController());
    try {
      const body = parameters && await call(route, parameters, signal);
      return signal.aborted ? null : body;
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    }
  };
}

$("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  sessionStorage.setItem("key", $("key").value);
  emit("changed");
});
