// This worker runs the module for the playground, and for the extension in VS Code for the web.
import { expose } from "comlink";
import { Engine } from "./engine.js";
import { MemorySystem } from "./memory-system.js";

/** A page cannot choose the size of a worker's stack, and Chromium's overflows at about 600 levels. */
const MAX_NESTING = 200;

expose(new Engine((command, onShown) => new MemorySystem(command, onShown, MAX_NESTING)));
