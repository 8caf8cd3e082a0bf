// The packaging generates these modules, and puts their data into the bundles.

declare module "duckc:tables" {
  const tables: { dialects: Record<string, { extensions: string[]; lineComment: string }>; sheets: string[] };
  export default tables;
}

declare module "duckc:examples" {
  const examples: { name: string; dialect: string; text: string }[];
  export default examples;
}

declare module "duckc:release" {
  const release: { digest: string; files: string[] };
  export default release;
}
