// node main.js EXAMPLE FIRMWARE.elf FOLDER
// Runs an example on its board until it has shown two pictures. It writes FOLDER/EXAMPLE-1.trace, which
// ends after the first picture, and FOLDER/EXAMPLE-2.trace, which ends after the second.

import { readFileSync, writeFileSync } from 'node:fs';
import { GPIOPinState } from 'rp2040js';
import { Panel } from './panel.js';
import { Pico } from './pico.js';

// The GPIO numbers are those of each example's README.
const BOARDS = {
  'pico-embassy': {
    panel: { model: 'gdem1085z51', refreshMs: 20_000, selects: [17, 20], reset: 21, busy: 22 },
  },
  'pico-shared-bus': {
    panel: { model: 'gdew026z39', refreshMs: 12_000, selects: [17], dc: 20, reset: 21, busy: 22 },
    sensorSelect: 15,
    errorLed: 25,
  },
};
const [SCK, MOSI] = [18, 19];
const FUNCTION_SPI = 1;
const PICTURES = 2;
const LIMIT_MS = 300_000;

// A MAX6675 temperature sensor on the panel's bus. It reads hot only during a refresh, so a hot
// reading proves that the firmware used the bus while the panel was busy.
function thermocouple(pico, select, panel) {
  let reply = [];
  pico.chip.gpio[select].addListener((level) => {
    const celsius = panel.isRefreshing ? 345 : panel.traces.length === 0 ? 21 : 23;
    const word = celsius << 5;
    reply = level === GPIOPinState.Low ? [word >> 8, word & 0xff] : [];
  });
  return () => reply.shift();
}

function connectBus(pico, panel, sensorReply) {
  const { gpio, spi: [spi] } = pico.chip;
  spi.onTransmit = (byte) => {
    const [selected, reply] = [panel.selected, sensorReply()];
    if (selected && reply !== undefined) pico.fail('the panel and the sensor are both selected');
    if (spi.spiMode !== 0 || spi.dataBits !== 8) pico.fail('SPI is not in mode 0, with 8 bits');
    if ([SCK, MOSI].some((pin) => gpio[pin].functionSelect !== FUNCTION_SPI)) pico.fail('SPI has no pins');
    pico.after(8000 / spi.clockFrequency, () => {
      if (panel.selected !== selected) pico.fail('chip select has changed within a byte');
      if (selected) panel.take(byte);
      spi.completeTransmit(reply ?? 0);
    });
  };
}

const [example, firmware, folder] = process.argv.slice(2);
if (!(example in BOARDS) || !folder) {
  console.error(`usage: node main.js ${Object.keys(BOARDS).join('|')} FIRMWARE.elf FOLDER`);
  process.exit(2);
}
const board = BOARDS[example];
const pico = new Pico(readFileSync(firmware));
const panel = new Panel(pico, board.panel);
connectBus(pico, panel, board.sensorSelect ? thermocouple(pico, board.sensorSelect, panel) : () => {});
pico.chip.gpio[board.errorLed]?.addListener((level) => {
  if (level === GPIOPinState.High) pico.fail('the LED shows that a refresh has failed');
});
pico.after(LIMIT_MS, () => pico.fail(`only ${panel.traces.length} of ${PICTURES} pictures were sent`));

pico.runUntil(() => panel.traces.length >= PICTURES);
panel.traces.forEach((trace, index) => writeFileSync(`${folder}/${example}-${index + 1}.trace`, trace));
console.log(`${example}: ${PICTURES} pictures in ${(pico.ms / 1000).toFixed(1)} s of the Pico's time`);
