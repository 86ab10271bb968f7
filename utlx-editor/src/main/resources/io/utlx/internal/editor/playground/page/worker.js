// Starts Monaco's worker from a file, since the page's policy allows none from a blob.
Object.assign(self, { MonacoEnvironment: { baseUrl: new URL(".", location.href).href } });
/** @type {{importScripts(path: string): void}} */ (/** @type {unknown} */ (self)).importScripts(
  "vs/base/worker/workerMain.js",
);
