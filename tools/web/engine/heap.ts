// The module's memory. It moves when it grows, so no view of it is kept. An address above 2 GiB
// arrives as a negative number, which `>>> 0` mends.

export class Heap {
  /** Set once the instance exists, which needs this object for its imports. */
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

  /** Up to a zero byte. */
  text(start: number): string {
    const rest = new Uint8Array(this.memory.buffer, start >>> 0);
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  }
}
