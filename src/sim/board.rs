//! The simulated board: the wires between the host and the controllers, and the virtual clock.

use core::fmt;
use core::time::Duration;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

use super::chip::{Controller, World};
use super::conditions::{BusyWire, count_down};
use super::model::{Interface, Model};
use super::pins::{Fault, Levels, Selects, Wire};
use super::report::Rule;
use super::trace::Recorder;

/// A handle to the board. The simulator and each pin, SPI device and delay hold one.
#[derive(Clone)]
pub(super) struct SharedBoard(Arc<Mutex<Board>>);

impl SharedBoard {
    pub fn new(model: Model, interface: Interface) -> Self {
        Self(Arc::new(Mutex::new(Board::new(model, interface))))
    }

    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for SharedBoard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator").field("model", &self.lock().model.name).finish_non_exhaustive()
    }
}

/// The bits of an SPI word that is being shifted into or out of a controller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct ShiftRegister {
    bits: u32,
    count: u32,
    reply: Option<u8>,
}

#[derive(Debug)]
pub(super) struct Board {
    pub model: Model,
    interface: Interface,
    pub controllers: Vec<Controller>,
    pub world: World,
    pub recorder: Recorder,
    /// Which chip selects an `Output` pin is holding low.
    held: Selects,
    selects: Selects,
    is_data: bool,
    in_reset: bool,
    /// The level of the power pin, or `None` on a board that has no power pin.
    pub supply: Option<bool>,
    shift_registers: [ShiftRegister; 2],
    /// The number of bits in the current transaction so far, and the value that
    /// `Counts::pixel_bytes` had when the transaction began.
    transaction: (u64, u64),
    /// The deadline of each waiting future, keyed by the number of its timer.
    #[cfg(feature = "async")]
    pub timers: std::collections::BTreeMap<u64, Duration>,
}

impl Board {
    fn new(model: Model, interface: Interface) -> Self {
        Self {
            model,
            interface,
            controllers: (0..model.controllers)
                .map(|index| Controller::new(model, index))
                .collect(),
            world: World::default(),
            recorder: Recorder::default(),
            held: [false; 2],
            selects: [false; 2],
            is_data: false,
            in_reset: false,
            supply: None,
            shift_registers: [ShiftRegister::default(); 2],
            transaction: (0, 0),
            #[cfg(feature = "async")]
            timers: std::collections::BTreeMap::new(),
        }
    }

    /// Counts one SPI or pin operation, and returns an error if the test has injected a fault here.
    pub fn operation(&mut self, uses_bus: bool) -> Result<(), Fault> {
        self.world.counts.operations += 1;
        let conditions = &mut self.world.conditions;
        if count_down(&mut conditions.fail_operation) || uses_bus && conditions.bus_broken {
            Err(Fault)
        } else {
            Ok(())
        }
    }

    pub fn set(&mut self, wire: Wire, high: bool) {
        match wire {
            Wire::Select(index) => {
                let mut selects = self.selects;
                (selects[index], self.held[index]) = (!high, !high);
                self.select(selects);
            }
            Wire::DataCommand => self.is_data = high,
            Wire::Reset => {
                self.recorder.reset(high);
                let was_in_reset = core::mem::replace(&mut self.in_reset, !high);
                for controller in &mut self.controllers {
                    match (was_in_reset, high) {
                        (false, false) => controller.stop(&mut self.world),
                        (true, true) => controller.start(self.world.now),
                        _ => {}
                    }
                }
            }
            Wire::Power => {
                if self.supply.replace(high) != Some(false) && !high {
                    for controller in &mut self.controllers {
                        controller.lose_supply(&mut self.world);
                    }
                }
            }
        }
    }

    pub fn levels(&self) -> Levels {
        let [cs_high, cs2_high] = self.selects.map(|low| !low);
        Levels { reset_high: !self.in_reset, dc_high: self.is_data, cs_high, cs2_high }
    }

    /// Lowers the chip select of an SPI device.
    pub fn begin_transaction(&mut self, device: Selects) {
        self.select([0, 1].map(|index| self.selects[index] || device[index]));
    }

    /// Raises the chip select of an SPI device.
    pub fn end_transaction(&mut self, device: Selects) {
        self.select([0, 1].map(|index| self.held[index] || self.selects[index] && !device[index]));
    }

    /// Sets the chip selects. Any change ends the current transaction, and a controller whose chip
    /// select changes discards a partly received word.
    fn select(&mut self, selects: Selects) {
        if selects == self.selects {
            return;
        }
        let (counts, (bits, pixels_before)) = (&mut self.world.counts, self.transaction);
        if bits > 0 {
            counts.transactions += 1;
            counts.bytes += bits.div_ceil(8);
            counts.longest_transaction = counts.longest_transaction.max(bits.div_ceil(8));
            counts.pixel_transactions += u64::from(counts.pixel_bytes > pixels_before);
        }
        for index in (0..2).filter(|&index| selects[index] != self.selects[index]) {
            self.shift_registers[index] = ShiftRegister::default();
        }
        (self.selects, self.transaction) = (selects, (0, counts.pixel_bytes));
    }

    /// Sends `width` bits from the host to the selected controllers.
    pub fn write(&mut self, word: u16, width: u32) {
        self.transaction.0 += u64::from(width);
        self.shift_in(u32::from(word) & ((1 << width) - 1), width);
    }

    /// Clocks `width` bits while the host is reading, and returns the bits that were on SDA.
    pub fn exchange(&mut self, word: u16, width: u32) -> u16 {
        self.transaction.0 += u64::from(width);
        let bits = (0..width).rev().map(|place| word >> place & 1);
        let received = bits.fold(0, |received, bit| received << 1 | self.exchange_bit(bit));
        match self.world.conditions.sda_stuck {
            Some(high) => u16::from(high) * ((1 << width) - 1),
            None => received,
        }
    }

    fn word_bits(&self) -> u32 {
        8 + u32::from(self.interface == Interface::ThreeWire)
    }

    /// Whether a word is data rather than a command. On 4-wire SPI the D/C# pin decides. On 3-wire
    /// SPI `flag` decides, which is the bit that came before the byte.
    fn is_data(&self, flag: u32) -> bool {
        if self.interface == Interface::ThreeWire { flag & 1 == 1 } else { self.is_data }
    }

    /// Exchanges one bit. During a data byte, the first selected controller drives SDA if it has a
    /// reply to give.
    fn exchange_bit(&mut self, bit: u16) -> u16 {
        let Some(index) = self.selects.iter().position(|&low| low) else { return bit };
        let ShiftRegister { bits, count, .. } = self.shift_registers[index];
        let left = self.word_bits() - count;
        if left == 8 && self.is_data(bits) {
            self.shift_registers[index].reply =
                self.controllers.get(index).and_then(Controller::reply);
        }
        let reply = self.shift_registers[index].reply;
        self.shift_in(bit.into(), 1);
        reply.map_or(bit, |reply| u16::from(reply >> (left - 1) & 1))
    }

    fn shift_in(&mut self, bits: u32, width: u32) {
        if self.selects == [true; 2] && self.shift_registers[0] == self.shift_registers[1] {
            self.shift_into([true; 2], bits, width);
            self.shift_registers[1] = self.shift_registers[0];
            return;
        }
        for index in 0..2 {
            if self.selects[index] {
                self.shift_into([index == 0, index == 1], bits, width);
            }
        }
    }

    fn shift_into(&mut self, to: Selects, bits: u32, width: u32) {
        let (index, word_bits) = (usize::from(!to[0]), self.word_bits());
        let mut shifter = self.shift_registers[index];
        (shifter.bits, shifter.count) = (shifter.bits << width | bits, shifter.count + width);
        while shifter.count >= word_bits {
            shifter.count -= word_bits;
            let word = shifter.bits >> shifter.count;
            shifter.bits &= (1 << shifter.count) - 1;
            match shifter.reply.take() {
                Some(_) => self.controllers[index].reply_taken(&mut self.world),
                None => self.word(to, self.is_data(word >> 8), word as u8),
            }
        }
        self.shift_registers[index] = shifter;
    }

    /// Delivers a complete word to the selected controllers, and records it.
    fn word(&mut self, to: Selects, is_data: bool, byte: u8) {
        let disabled = match (self.supply, self.in_reset) {
            (Some(false), _) => Some("unpowered"),
            (_, true) => Some("held in reset"),
            _ => None,
        };
        let mut is_pixels = false;
        for index in (0..self.controllers.len()).filter(|&index| to[index]) {
            if index == 1 && !(is_data && self.controllers[1].takes_pixels()) {
                self.world.master_outputs_clock = self.controllers[0].outputs_clock();
            }
            let controller = &mut self.controllers[index];
            if is_data {
                controller.data(&mut self.world, byte)
            } else {
                controller.command(&mut self.world, byte, disabled)
            }
            is_pixels |= controller.takes_pixels();
        }
        if !is_data && to == [false, true] && self.controllers.len() == 1 {
            self.world.report(1, Rule::WhileAsleep, "this panel has no second controller".into());
        }
        if is_data {
            self.recorder.data(to, byte, is_pixels)
        } else {
            self.recorder.command(to, byte)
        }
    }

    /// Advances the clock by the time that this many bits take on SPI.
    pub fn clock_bits(&mut self, bits: u64) {
        let hertz = u64::from(self.world.conditions.spi_hz.max(1));
        self.advance(Duration::from_nanos(bits.saturating_mul(1_000_000_000) / hertz));
    }

    /// Advances the clock while the host waits.
    pub fn delay(&mut self, time: Duration) {
        let idle = time.saturating_sub(self.work_left());
        self.world.counts.idle_wait = self.world.counts.idle_wait.saturating_add(idle);
        self.recorder.delay(time);
        self.advance(time);
    }

    /// The time until no controller is busy any more.
    pub fn work_left(&self) -> Duration {
        self.controllers
            .iter()
            .map(|chip| chip.busy().end.saturating_sub(self.world.now))
            .max()
            .unwrap_or_default()
    }

    /// Counts one read of BUSY, and returns whether the test has asked for this read to be wrong.
    pub fn busy_read_is_wrong(&mut self) -> bool {
        self.world.counts.busy_looks += 1;
        count_down(&mut self.world.conditions.wrong_busy_look)
    }

    /// Returns whether BUSY is high now.
    pub fn read_busy(&mut self) -> bool {
        self.recorder.busy_read(!self.work_left().is_zero());
        let now = self.world.now;
        let in_spike = self.world.conditions.busy_spikes.iter().any(|spike| spike.contains(&now));
        self.busy_without_spikes(now) != in_spike
    }

    /// Returns whether BUSY is high at `time`, ignoring spikes. `time` must not be before the last
    /// command.
    pub fn busy_without_spikes(&self, time: Duration) -> bool {
        let busy = match self.world.conditions.busy {
            BusyWire::Working => self.controllers.iter().any(|chip| chip.shows_busy(time)),
            BusyWire::StuckBusy => true,
            BusyWire::StuckIdle => false,
            BusyWire::Humming => return self.world.conditions.hum(time).0,
        };
        self.supply != Some(false) && busy == self.controllers[0].busy_is_high()
    }

    fn advance(&mut self, time: Duration) {
        self.world.now = self.world.now.saturating_add(time);
        self.world.counts.time = self.world.counts.time.saturating_add(time);
        for controller in &mut self.controllers {
            controller.advance_to(self.world.now);
        }
    }
}
