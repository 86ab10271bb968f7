/** @import { Requests } from "./types.js" */

export const CONFLICT = 409;
export const SUPERSEDED = 410;
export const DRAFT_NEEDED = 428;

/** Tells the server which tab this is, also after a reload. */
const page = sessionStorage.getItem("page") ?? crypto.randomUUID();
sessionStorage.setItem("page", page);

export class Rejection extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {unknown} error @param {number} status */
export const isRejection = (error, status) => error instanceof Rejection && error.status === status;

/**
 * @template {keyof Requests} K
 * @param {K} operation
 * @param {Requests[K][0]} request
 * @returns {Promise<Requests[K][1]>}
 */
export async function call(operation, request) {
  const response = await fetch(`api/${operation}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...request, page }),
  }).catch(() => {
    throw new Error(
      "The playground does not answer. If it has stopped, copy what you have not saved before you leave this page.",
    );
  });
  if (!response.ok) {
    throw new Rejection(response.status, await response.text());
  }
  /** @type {unknown} */
  const answer = await response.json();
  return /** @type {Requests[K][1]} */ (answer);
}
