// This service worker caches the page's files, so that the page opens without a network.
import release from "duckc:release";

/**
 * TypeScript's types for service workers conflict with the DOM's, so the few that are used are declared here.
 */
interface WaitingEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const scope = self as unknown as {
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  addEventListener(name: "install" | "activate" | "fetch", listener: (event: WaitingEvent) => void): void;
};

// One host may serve several playgrounds, and all of them share its caches.
const prefix = `duckc ${scope.registration.scope} `;
const cacheName = prefix + release.digest;

async function keepFiles(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(release.files.map((name) => new Request(name, { cache: "no-cache" })));
  await scope.skipWaiting();
}

async function dropEarlierReleases(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
}

async function answer(request: Request): Promise<Response> {
  const address = new URL(request.url);
  const kept = await caches.match(address.origin + address.pathname.replace(/\/index\.html$/, "/"), {
    cacheName,
  });
  return kept ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(keepFiles()));
scope.addEventListener("activate", (event) => event.waitUntil(dropEarlierReleases()));
scope.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
