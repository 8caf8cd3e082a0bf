// This script makes the three packages of build/web from the module. Its argument is the root of the clone.
import { packExtension } from "./extension.js";
import { packForNpm } from "./npm.js";
import { packPlayground } from "./playground.js";

await packPlayground(await packForNpm());
await packExtension();
