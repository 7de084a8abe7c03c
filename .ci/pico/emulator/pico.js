// A Raspberry Pi Pico: rp2040js, with the few additions that Rust firmware needs.

import { Simulator } from 'rp2040js';

const FLASH = 0x10000000;
// The firmware starts after the second-stage boot loader, which only sets up the flash.
const VECTOR_TABLE = FLASH + 0x100;
const TIMER = 0x40054000;
const TIMERAWL = 0x28;
const WATCHDOG = 0x40058000;
const CYCLE_NS = 8;
// A blocking delay spins on TIMERAWL, and would take minutes if a read did not let time pass.
const TIMER_READ_NS = 100_000;

// The package has no boot ROM. rp2040-hal finds the ROM's routines through the pointer at 18h.
const ROM_LOOKUP_POINTER = 0x18;
const ROM_LOOKUP = 0x100;
const ROM_MEMSET = 0x110;
const ROM_MEMCPY = 0x120;
const ROM_ROUTINES = { MS: ROM_MEMSET, S4: ROM_MEMSET, MC: ROM_MEMCPY, C4: ROM_MEMCPY };
const THUMB = 1;

export class Pico {
  #timerSpins = false;

  constructor(elf) {
    const { rp2040: chip, clock } = new Simulator();
    Object.assign(this, { chip, clock });
    loadSegments(elf, chip.flash);
    chip.bootrom[ROM_LOOKUP_POINTER / 4] = ROM_LOOKUP | THUMB;
    chip.core.VTOR = VECTOR_TABLE;
    chip.core.SP = chip.readUint32(VECTOR_TABLE);
    chip.core.PC = chip.readUint32(VECTOR_TABLE + 4) & ~THUMB;

    chip.logger = {
      debug() {},
      // Silence the warnings about registers that the emulator does not model.
      warn() {},
      // The emulator only logs SEV, so Embassy's executor would sleep for ever.
      info: (_, message) => (chip.core.eventRegistered ||= message === 'SEV'),
      error: (_, message) => this.fail(message),
    };
    chip.onBreak = () => this.fail('the firmware has panicked');
    chip.findPeripheral(WATCHDOG).onWatchdogTrigger = () => this.fail('the watchdog has fired');

    const timer = chip.findPeripheral(TIMER);
    const readTimer = timer.readUint32.bind(timer);
    timer.readUint32 = (offset) => {
      // Time does not advance inside an interrupt. Embassy's handler reads the time and then sets an
      // alarm, which would already be in the past.
      this.#timerSpins ||= offset === TIMERAWL && chip.core.IPSR === 0;
      return readTimer(offset);
    };
  }

  get ms() {
    return this.clock.nanos / 1e6;
  }

  after(ms, action) {
    this.clock.createAlarm(action).schedule(ms * 1e6);
  }

  fail(why) {
    throw new Error(`${why}, at ${this.ms.toFixed(1)} ms and PC ${this.chip.core.PC.toString(16)}h`);
  }

  runUntil(isDone) {
    const { chip, clock } = this;
    while (!isDone()) {
      if (chip.core.waiting) {
        clock.tick(clock.nanosToNextAlarm);
      } else if (chip.core.PC < FLASH) {
        this.#serveRom();
      } else {
        const cycles = chip.core.executeInstruction();
        clock.tick(this.#timerSpins ? TIMER_READ_NS : cycles * CYCLE_NS);
        this.#timerSpins = false;
      }
    }
  }

  #serveRom() {
    const { chip } = this;
    const { core } = chip;
    const [first, second, length] = core.registers;
    if (core.PC === ROM_LOOKUP) {
      const name = String.fromCharCode(second & 0xff, second >> 8);
      core.registers[0] = (ROM_ROUTINES[name] ?? this.fail(`the ROM lacks the routine ${name}`)) | THUMB;
    } else if (core.PC === ROM_MEMSET) {
      for (let i = 0; i < length; i++) chip.writeUint8(first + i, second);
    } else if (core.PC === ROM_MEMCPY) {
      for (let i = 0; i < length; i++) chip.writeUint8(first + i, chip.readUint8(second + i));
    } else {
      this.fail('the firmware has jumped into the ROM');
    }
    core.PC = core.LR & ~THUMB;
  }
}

// Loads the ELF segments at their physical addresses, as a debug probe does.
function loadSegments(elf, flash) {
  const PT_LOAD = 1;
  const [table, stride, count] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  for (let header = table; header < table + count * stride; header += stride) {
    const [type, offset, , address, size] = [0, 4, 8, 12, 16].map((at) => elf.readUInt32LE(header + at));
    if (type === PT_LOAD && size > 0) flash.set(elf.subarray(offset, offset + size), address - FLASH);
  }
}
