// A UC81xx-style panel as the Pico sees it. It drives BUSY, and records the wires as a trace.
// It does not check the commands. The trace has the real delays and no `wait` lines, so the simulator
// checks both the commands and their timing when it replays the trace.

import { GPIOPinState } from 'rp2040js';

const [POWER_OFF, POWER_ON, DEEP_SLEEP, REFRESH] = [0x02, 0x04, 0x07, 0x12];
// How long BUSY stays asserted. These times match the simulator's.
const [START_UP_MS, POWER_ON_MS, POWER_OFF_MS] = [1, 80, 30];
// A trace's delays are rounded down to whole milliseconds.
const MARGIN_MS = 1;
const IS_DATA = 0x100;

export class Panel {
  // A copy of the trace so far, taken at each deep sleep.
  traces = [];
  isRefreshing = false;

  #pico;
  #wiring;
  #lines;
  #lastEventMs = 0;
  #opcode;
  // The transaction in progress: which controllers it is for, and its bytes with the level of D/C#.
  #transaction;

  constructor(pico, wiring) {
    [this.#pico, this.#wiring, this.#lines] = [pico, wiring, [`panel ${wiring.model}`]];
    const { gpio } = pico.chip;
    gpio[wiring.busy].setInputValue(true);
    for (const pin of wiring.selects) gpio[pin].addListener(() => this.#endTransaction());
    gpio[wiring.reset].addListener((level) => this.#reset(level));
  }

  // The selected controllers, named as in a trace.
  get selected() {
    const [master, slave] = this.#wiring.selects.map((pin) => this.#level(pin) === GPIOPinState.Low);
    return master && slave ? 'both' : master ? 'cs1' : slave ? 'cs2' : undefined;
  }

  take(byte) {
    if (!this.#transaction) this.#noteDelay();
    this.#transaction ??= { to: this.selected, words: [] };
    const isData = 'dc' in this.#wiring && this.#level(this.#wiring.dc) === GPIOPinState.High;
    this.#transaction.words.push(isData ? byte | IS_DATA : byte);
    this.#lastEventMs = this.#pico.ms;
  }

  #level(pin) {
    return this.#pico.chip.gpio[pin].value;
  }

  #noteDelay() {
    const ms = Math.floor(this.#pico.ms - this.#lastEventMs);
    if (ms > 0) this.#lines.push(`delay ${ms}`);
    this.#lastEventMs = this.#pico.ms;
  }

  #reset(level) {
    if (level !== GPIOPinState.Low && level !== GPIOPinState.High) return;
    this.#noteDelay();
    this.#lines.push(`reset ${level === GPIOPinState.High ? 1 : 0}`);
    if (level === GPIOPinState.High) this.#work(START_UP_MS);
  }

  #endTransaction() {
    if (!this.#transaction) return;
    const { to, words } = this.#transaction;
    this.#transaction = undefined;

    let isFirst = true;
    for (const word of 'dc' in this.#wiring ? words : nineBitWords(words)) {
      const isData = (word & IS_DATA) !== 0;
      if (isFirst || !isData) this.#lines.push(`${isData ? 'data' : 'command'} ${to}`);
      isFirst = false;
      this.#lines[this.#lines.length - 1] += ` ${(word & 0xff).toString(16).padStart(2, '0')}`;
      if (!isData) this.#act(word);
      // Deep sleep takes one byte.
      if (isData && this.#opcode === DEEP_SLEEP) this.traces.push(`${this.#lines.join('\n')}\n`);
    }
  }

  #act(opcode) {
    this.#opcode = opcode;
    this.isRefreshing ||= opcode === REFRESH;
    const times = { [POWER_ON]: POWER_ON_MS, [POWER_OFF]: POWER_OFF_MS, [REFRESH]: this.#wiring.refreshMs };
    if (opcode in times) this.#work(times[opcode]);
  }

  // BUSY is low while the chip works.
  #work(ms) {
    const busy = this.#pico.chip.gpio[this.#wiring.busy];
    busy.setInputValue(false);
    this.#pico.after(ms + MARGIN_MS, () => {
      busy.setInputValue(true);
      this.isRefreshing = false;
    });
  }
}

// The bits that are left over are padding, which the chip drops.
function nineBitWords(bytes) {
  const bits = bytes.map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return (bits.match(/.{9}/g) ?? []).map((word) => parseInt(word, 2));
}
