import { byId, showCover } from "./dom.js";

const RETRY_MILLISECONDS = 700;
let token = new URLSearchParams(location.search).get("token");

/** A request that failed. Its status is 0 if there was no answer. */
export class RequestError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Takes the token out of the address bar, which players may be looking at, and keeps it for this tab. */
export function concealToken() {
  if (token) {
    sessionStorage.setItem("token", token);
    sessionStorage.setItem("link", location.href);
    history.replaceState(null, "", location.pathname);
  }
  token = sessionStorage.getItem("token");
}

/**
 * @param {string} path
 * @param {Record<string, string | number | boolean>} query
 */
export function url(path, query = {}) {
  const pairs = Object.entries(token ? { ...query, token } : query).map(([key, value]) => [key, String(value)]);
  return pairs.length > 0 ? `/api/${path}?${new URLSearchParams(pairs)}` : `/api/${path}`;
}

/** The link by which this tab came, if it names the table's certificate, as the Android app needs. */
export function pinnedLink() {
  return [location.href, sessionStorage.getItem("link")].find((link) => link?.includes("#pin="));
}

/**
 * This page at another address of the same table.
 * @param {string} origin
 */
export function linkTo(origin) {
  return origin + location.pathname + (token ? `?${new URLSearchParams({ token })}` : "");
}

/**
 * A GET, or a POST if there is a body.
 * @param {string} address
 * @param {object} [body] a file, or what to send as JSON
 * @param {AbortSignal} [signal]
 */
export async function request(address, body, signal) {
  const sent = body && { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(address, { ...sent, signal }).catch(() => {
    throw new RequestError(0, "the server is not answering");
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({ error: `the server answered ${response.status}` }));
    throw new RequestError(response.status, refusal.error);
  }
  return response;
}

/**
 * @param {string} path
 * @param {object} [body]
 */
export async function call(path, body) {
  return (await request(url(path), body)).json();
}

/**
 * Hands on each new state of a resource, through any restart of the server. A hidden tab lets go of its connection,
 * since a browser has only six for each server.
 * @param {string} path
 * @param {(state: any) => Promise<string | number>} show resolves with the revision that it has shown
 */
export async function follow(path, show) {
  let after = "";
  for (;;) {
    if (document.hidden && after) {
      await new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));
    }
    const waiting = new AbortController();
    document.addEventListener("visibilitychange", () => waiting.abort(), { signal: waiting.signal });
    try {
      const response = await request(url(path, { after }), undefined, waiting.signal);
      if (response.status !== 204) {
        after = String(await show(await response.json()));
      }
      byId("offline").hidden = true;
    } catch (failure) {
      if (failure instanceof RequestError && (failure.status === 401 || failure.status === 403)) {
        showCover("This link does not open this page. Use the one that the table printed, or scan its QR code.");
        return;
      }
      if (!waiting.signal.aborted) {
        if (!(failure instanceof RequestError)) {
          reportError(failure);
        }
        byId("offline").hidden = false;
        after = "";
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      }
    }
    waiting.abort();
  }
}
