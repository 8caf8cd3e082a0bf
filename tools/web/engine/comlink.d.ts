// Comlink ships the types of its adapter under another name than the adapter's own.
declare module "comlink/dist/esm/node-adapter.mjs" {
  export default function nodeEndpoint(port: object): import("comlink").Endpoint;
}
