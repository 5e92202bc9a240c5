const crcTable = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const version = 20;
const namesAreUtf8 = 0x800;

/**
 * A zip archive of files, stored as they are: office files are compressed already.
 * @param {File[]} files
 */
export async function zip(files) {
  const [entries, directory] = /** @type {Blob[][]} */ ([[], []]);
  let offset = 0;
  for (const file of files) {
    const name = new TextEncoder().encode(file.name);
    const facts = [
      shorts(version, namesAreUtf8, 0, ...dosTime(new Date())),
      longs(checksum(new Uint8Array(await file.arrayBuffer())), file.size, file.size),
      shorts(name.length, 0),
    ];
    const entry = new Blob([longs(0x04034b50), ...facts, name, file]);
    directory.push(new Blob([longs(0x02014b50), shorts(version), ...facts, shorts(0, 0, 0), longs(0, offset), name]));
    entries.push(entry);
    offset += entry.size;
  }
  const index = new Blob(directory);
  const end = [longs(0x06054b50), shorts(0, 0, files.length, files.length), longs(index.size, offset), shorts(0)];
  return new Blob([...entries, index, ...end], { type: "application/zip" });
}

/** @param {Uint8Array} bytes */
export function checksum(bytes) {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** @param {Date} now */
function dosTime(now) {
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  return [time, ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate()];
}

// Typed arrays are little-endian wherever a browser runs, as zip wants.
/** @param {number[]} values */
function shorts(...values) {
  return Uint16Array.from(values);
}

/** @param {number[]} values */
function longs(...values) {
  return Uint32Array.from(values);
}
