import { MemorySystem } from "../engine/memory-system.js";
import { MAX_NESTING, serveParent } from "../engine/node-thread.js";

serveParent((command, onShown) => new MemorySystem(command, onShown, MAX_NESTING));
