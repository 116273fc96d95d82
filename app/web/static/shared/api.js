import { t } from "./text.js";

export class ApiError extends Error {
  /** `status` is 0 when the server was not reached. */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** A path that does not start with a slash is one of the console's. */
export function address(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== "" && value !== null);
  const search = given.length ? `?${new URLSearchParams(given)}` : "";
  return `${path.startsWith("/") ? "" : "/console/api/"}${path}${search}`;
}

export async function api(method, path, body) {
  const request = { method, body };
  if (body && !(body instanceof Blob)) {
    request.body = JSON.stringify(body);
    request.headers = { "Content-Type": "application/json" };
  }
  const response = await fetch(address(path), request).catch(() => {
    throw new ApiError(0, t("error.unreachable"));
  });
  if (response.ok) return response.status === 204 ? null : response.json();
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(response.status, problem.detail ?? `HTTP ${response.status}`);
}

export const get = (path, query) => api("GET", address(path, query));
