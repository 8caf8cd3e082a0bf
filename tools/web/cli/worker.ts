import { serveParent } from "../engine/node-thread.js";
import { nodeSystem } from "./node-system.js";

serveParent(() => nodeSystem);
