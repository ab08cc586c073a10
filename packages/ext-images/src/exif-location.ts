const GPS_DIRECTORY = 0x8825;
const LATITUDE = 2;
const ENTRY_BYTES = 12;

/** Whether an Exif block has a latitude. Many cameras write a GPS directory with none. */
export function hasLatitude(exif: Uint8Array): boolean {
  const tiff = exif.subarray(String.fromCharCode(...exif.subarray(0, 4)) === "Exif" ? 6 : 0);
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.byteLength);
  const littleEndian = tiff[0] === "I".charCodeAt(0);

  function lookUp(tag: number, directory: number): number | undefined {
    for (let index = 0; index < view.getUint16(directory, littleEndian); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (view.getUint16(entry, littleEndian) === tag) return view.getUint32(entry + 8, littleEndian);
    }
    return undefined;
  }

  try {
    const gps = lookUp(GPS_DIRECTORY, view.getUint32(4, littleEndian));
    return gps !== undefined && lookUp(LATITUDE, gps) !== undefined;
  } catch (error) {
    // Editors leave blocks that are cut short, and the picture is none the worse.
    if (error instanceof RangeError) return false;
    throw error;
  }
}
