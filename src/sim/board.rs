//! The wires between the host and the controllers, and the clock.

use core::time::Duration;
use std::vec::Vec;

use super::chip::{Controller, World};
use super::conditions::is_due;
use super::trace::Recorder;
use super::{BusyWire, Chip, Fault, Interface, Model, Rule, Violation};

/// Whether CS# and CSB2 are low.
pub(super) type Selects = [bool; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wire {
    Select(usize),
    DataCommand,
    Reset,
    Power,
}

/// A word on its way in or out, bit by bit.
#[derive(Debug, Default)]
struct Shifter {
    bits: u16,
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
    selects: Selects,
    is_data: bool,
    in_reset: bool,
    /// `None` on a board without a power pin.
    pub supply: Option<bool>,
    shifter: Shifter,
    /// Of this transaction: the bits so far, and the pixel count at its start.
    transaction: (u64, u64),
    /// The deadlines of the futures that are waiting, by their number.
    #[cfg(feature = "async")]
    pub timers: std::collections::BTreeMap<u64, Duration>,
}

impl Board {
    pub fn new(model: Model, interface: Interface) -> Self {
        Self {
            model,
            interface,
            controllers: (0..model.controllers)
                .map(|index| Controller::new(model, index))
                .collect(),
            world: World::default(),
            recorder: Recorder::default(),
            selects: [false; 2],
            is_data: false,
            in_reset: false,
            supply: None,
            shifter: Shifter::default(),
            transaction: (0, 0),
            #[cfg(feature = "async")]
            timers: std::collections::BTreeMap::new(),
        }
    }

    /// Counts an operation of the host's, and fails it if that is what the test wants.
    pub fn operation(&mut self, uses_bus: bool) -> Result<(), Fault> {
        self.world.counts.operations += 1;
        let conditions = &mut self.world.conditions;
        if is_due(&mut conditions.fail_operation) || uses_bus && conditions.bus_broken {
            Err(Fault)
        } else {
            Ok(())
        }
    }

    pub fn set(&mut self, wire: Wire, high: bool) {
        match wire {
            Wire::Select(index) => {
                let mut selects = self.selects;
                selects[index] = !high;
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
                        controller.stop(&mut self.world);
                        controller.lose_ram();
                    }
                }
            }
        }
    }

    /// Any change ends the transaction, and drops the bits of an unfinished word.
    pub fn select(&mut self, selects: Selects) {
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
        (self.selects, self.shifter, self.transaction) =
            (selects, Shifter::default(), (0, counts.pixel_bytes));
    }

    pub fn selects(&self) -> Selects {
        self.selects
    }

    /// Clocks `width` bits out of the host, and gives back what SDA carried.
    pub fn shift(&mut self, word: u16, width: u32, listening: bool) -> u16 {
        self.transaction.0 += u64::from(width);
        let heard = if self.interface == Interface::FourWire && width == 8 && !listening {
            self.word(self.is_data, word as u8);
            word
        } else {
            (0..width)
                .rev()
                .fold(0, |heard, bit| heard << 1 | self.shift_bit(word >> bit & 1, listening))
        };
        match self.world.conditions.sda_stuck {
            Some(high) => u16::from(high) * ((1 << width) - 1),
            None => heard,
        }
    }

    fn shift_bit(&mut self, bit: u16, listening: bool) -> u16 {
        let flag_bits = u32::from(self.interface == Interface::ThreeWire);
        let pin = self.is_data;
        let is_data = |bits: u16| if flag_bits == 1 { bits & 1 == 1 } else { pin };
        if self.shifter.count == flag_bits && listening && is_data(self.shifter.bits) {
            let selected = self.controllers.iter_mut().zip(self.selects).find(|(_, low)| *low);
            self.shifter.reply = selected.and_then(|(controller, _)| controller.reply());
        }
        let Shifter { bits, count, reply } = &mut self.shifter;
        (*bits, *count) = (*bits << 1 | bit, *count + 1);
        let heard = reply.map_or(bit, |reply| u16::from(reply >> (8 + flag_bits - *count) & 1));
        if *count == 8 + flag_bits {
            match core::mem::take(&mut self.shifter) {
                Shifter { reply: None, bits, .. } => self.word(is_data(bits >> 8), bits as u8),
                _ => {
                    if let Some((controller, _)) =
                        self.controllers.iter_mut().zip(self.selects).find(|(_, low)| *low)
                    {
                        controller.reply_taken(&mut self.world);
                    }
                }
            }
        }
        heard
    }

    fn word(&mut self, is_data: bool, byte: u8) {
        let deaf = match (self.supply, self.in_reset) {
            (Some(false), _) => Some("without supply"),
            (_, true) => Some("held in reset"),
            _ => None,
        };
        let mut is_pixels = false;
        for index in (0..self.controllers.len()).filter(|&index| self.selects[index]) {
            self.world.master_gives_clock = self.controllers[0].gives_clock();
            let controller = &mut self.controllers[index];
            if is_data {
                controller.data(&mut self.world, byte)
            } else {
                controller.command(&mut self.world, byte, deaf)
            }
            is_pixels |= controller.takes_pixels();
        }
        if !is_data && self.selects == [false, true] && self.controllers.len() == 1 {
            let (words, World { now: at, line, .. }) =
                ("this panel has no second controller".into(), &self.world);
            self.world.violations.push(Violation {
                rule: Rule::WhileAsleep,
                controller: 1,
                at: *at,
                line: *line,
                words,
            });
        }
        if self.selects != [false; 2] {
            if is_data {
                self.recorder.data(self.selects, byte, is_pixels)
            } else {
                self.recorder.command(self.selects, byte)
            }
        }
    }

    /// Lets the time of this many bits pass.
    pub fn clock_bits(&mut self, bits: u64) {
        let hertz = u64::from(self.world.conditions.spi_hz.max(1));
        self.advance(Duration::from_nanos(bits.saturating_mul(1_000_000_000) / hertz));
    }

    /// The host waits.
    pub fn delay(&mut self, time: Duration) {
        let idle = time.saturating_sub(self.work_left());
        self.world.counts.idle_wait = self.world.counts.idle_wait.saturating_add(idle);
        self.recorder.delay(time);
        self.advance(time);
    }

    /// How long until every controller has done its work.
    pub fn work_left(&self) -> Duration {
        self.controllers
            .iter()
            .map(|chip| chip.busy.1.saturating_sub(self.world.now))
            .max()
            .unwrap_or_default()
    }

    pub fn read_busy(&mut self) -> bool {
        self.recorder.busy_read(!self.work_left().is_zero());
        let busy = match self.world.conditions.busy {
            BusyWire::Working => {
                self.controllers.iter().any(|chip| chip.shows_busy(self.world.now))
            }
            BusyWire::StuckBusy => true,
            BusyWire::StuckIdle => false,
        };
        self.supply != Some(false) && busy == (self.model.chip == Chip::Ssd1619a)
    }

    fn advance(&mut self, time: Duration) {
        self.world.now = self.world.now.saturating_add(time);
        self.world.counts.time = self.world.counts.time.saturating_add(time);
        for controller in &mut self.controllers {
            controller.settle(self.world.now);
        }
    }
}
