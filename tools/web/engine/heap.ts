// A Heap reads and writes the module's memory. That memory moves when it grows, so no view of it is kept. An
// address above 2 GiB arrives as a negative number, which `>>> 0` makes unsigned.

export class Heap {
  /** The memory is set only once the instance exists, because the instance's imports need this object. */
  memory!: WebAssembly.Memory;

  bytes(start: number, size: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, start >>> 0, size >>> 0);
  }

  view(start: number): DataView {
    return new DataView(this.memory.buffer, start >>> 0);
  }

  word(address: number): number {
    return this.view(address).getUint32(0, true);
  }

  setWord(address: number, value: number): void {
    this.view(address).setUint32(0, value, true);
  }

  /** The text ends at the first zero byte, as a string does in C. */
  text(start: number): string {
    const rest = new Uint8Array(this.memory.buffer, start >>> 0);
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  }
}
