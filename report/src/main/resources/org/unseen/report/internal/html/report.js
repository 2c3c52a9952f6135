"use strict";
// Gives each figure buttons that save it. The tables are plain links, which need no script.
(() => {
  const DOTS_PER_INCH = 300;
  const MAX_CANVAS_SIDE = 16000;

  function save(blob, name) {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  function asSvg(svg) {
    return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  }

  async function asPng(svg) {
    const { width, height } = svg.viewBox.baseVal;
    const scale = Math.min(DOTS_PER_INCH / 72, MAX_CANVAS_SIDE / height);
    const image = Object.assign(new Image(), { src: URL.createObjectURL(asSvg(svg)) });
    await image.decode();
    const canvas = document.createElement("canvas");
    canvas.width = Math.round(scale * width);
    canvas.height = Math.round(scale * height);
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    URL.revokeObjectURL(image.src);
    return withResolution(await new Promise(done => canvas.toBlob(done)), 72 * scale);
  }

  // A pHYs chunk after the header gives the picture its size in a manuscript.
  function withResolution(png, dotsPerInch) {
    const HEADER_LENGTH = 33;
    const chunk = new DataView(new ArrayBuffer(21));
    const dotsPerMetre = Math.round(dotsPerInch / 0.0254);
    [9, 0x70485973, dotsPerMetre, dotsPerMetre].forEach((word, i) => chunk.setUint32(4 * i, word));
    chunk.setUint8(16, 1);
    chunk.setUint32(17, crc32(new Uint8Array(chunk.buffer, 4, 13)));
    return new Blob([png.slice(0, HEADER_LENGTH), chunk, png.slice(HEADER_LENGTH)], { type: "image/png" });
  }

  function crc32(bytes) {
    let crc = ~0;
    for (const byte of bytes) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc >>> 0;
  }

  for (const figure of document.querySelectorAll("figure")) {
    const svg = figure.querySelector("svg");
    const table = figure.querySelector(".save a");
    for (const [format, convert] of [["svg", asSvg], ["png", asPng]]) {
      const button = Object.assign(document.createElement("button"), { textContent: format.toUpperCase() });
      button.setAttribute("aria-label", `Save ${figure.id}.${format}`);
      button.addEventListener("click", async () => save(await convert(svg), `${figure.id}.${format}`));
      table.before(button);
    }
  }
})();
