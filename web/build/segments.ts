// Go's linker splits a program's data around every run of zeros, into some 70,000 segments.
// Their addresses compress badly and zeros well, so as one segment the download is smaller.

const headerBytes = 8;
const dataSection = 11;
const [i32Const, end] = [0x41, 0x0b];

/** A LEB128 number at its full width of five bytes, which reads the same signed or not. */
function wide(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

export function joinDataSegments(program: Buffer): Buffer {
  let at = headerBytes;
  function number(): number {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = program.readUInt8(at) >= 0x80;
      value += (program.readUInt8(at++) & 0x7f) * 2 ** shift;
    }
    return value;
  }
  function expect(byte: number): void {
    if (program[at++] !== byte)
      throw new Error("the Go linker's data section has a form that this build does not know");
  }

  let start = at;
  while (program.readUInt8(at++) !== dataSection) {
    const size = number();
    at += size;
    start = at;
  }
  number();
  const segments = Array.from({ length: number() }, () => {
    expect(0);
    expect(i32Const);
    const address = number();
    expect(end);
    const size = number();
    at += size;
    return { address, bytes: program.subarray(at - size, at) };
  });
  const image = Buffer.alloc(segments.reduce((top, { address, bytes }) => Math.max(top, address + bytes.length), 0));
  for (const { address, bytes } of segments) bytes.copy(image, address);
  const head = [1, 0, i32Const, 0, end, ...wide(image.length)];
  const section = Buffer.from([dataSection, ...wide(head.length + image.length), ...head]);
  return Buffer.concat([program.subarray(0, start), section, image, program.subarray(at)]);
}
