//! The handle that tests hold.

use core::time::Duration;
use std::sync::MutexGuard;
use std::vec::Vec;

use super::board::{Board, SharedBoard};
use super::conditions::Conditions;
use super::glass::Glass;
use super::model::{Interface, Model, WaveformKind};
use super::pins::{Levels, Wire};
use super::report::{Counts, Power, Violation};
use super::trace::{Recorder, Trace};
use super::wires::{Bus, Busy, Delay, Output, Spi};
use crate::Shade;

/// A simulated panel. Clones, and all the wires it hands out, share it.
///
/// Take the wires again for a new driver, to play a restart of the microcontroller.
#[derive(Clone)]
pub struct Simulator(SharedBoard);

impl Simulator {
    /// A panel with white glass and noise in its RAM, just after power-up.
    #[must_use]
    pub fn new(model: Model, interface: Interface) -> Self {
        Self(SharedBoard::new(model, interface))
    }

    /// The SPI device on CS#.
    #[must_use]
    pub fn spi(&self) -> Spi {
        Spi { board: self.0.clone(), selects: [true, false] }
    }

    /// The SPI device on CSB2.
    #[must_use]
    pub fn spi2(&self) -> Spi {
        Spi { board: self.0.clone(), selects: [false, true] }
    }

    /// The bare bus, for use with [`cs`](Self::cs) and [`cs2`](Self::cs2).
    #[must_use]
    pub fn bus(&self) -> Bus {
        Bus(self.0.clone())
    }

    /// CS#.
    #[must_use]
    pub fn cs(&self) -> Output {
        self.output(Wire::Select(0))
    }

    /// CSB2.
    #[must_use]
    pub fn cs2(&self) -> Output {
        self.output(Wire::Select(1))
    }

    /// D/C#.
    #[must_use]
    pub fn dc(&self) -> Output {
        self.output(Wire::DataCommand)
    }

    /// RES#.
    #[must_use]
    pub fn reset(&self) -> Output {
        self.output(Wire::Reset)
    }

    /// A power-enable pin. From the first call on, the panel has no supply unless it is high.
    #[must_use]
    pub fn power_pin(&self) -> Output {
        let mut board = self.board();
        if board.supply.is_none() {
            board.set(Wire::Power, false);
        }
        self.output(Wire::Power)
    }

    /// BUSY.
    #[must_use]
    pub fn busy(&self) -> Busy {
        Busy(self.0.clone())
    }

    /// A delay on the virtual clock.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    /// The virtual time since the simulator was made. Clearing the history does not restart it.
    #[must_use]
    pub fn now(&self) -> Duration {
        self.board().world.now
    }

    /// Lets virtual time pass, as while the microcontroller sleeps.
    pub fn advance(&self, time: Duration) {
        self.board().delay(time);
    }

    /// Sets the temperature, the supply, faults and more.
    pub fn adjust(&self, change: impl FnOnce(&mut Conditions)) {
        // Unlocked meanwhile, so that `change` may use the simulator.
        let mut conditions = self.board().world.conditions.clone();
        change(&mut conditions);
        self.board().world.conditions = conditions;
    }

    /// What the panel shows. A refresh counts from its end.
    #[must_use]
    pub fn glass(&self) -> Glass {
        let board = self.board();
        Glass::from_rows(&board.model, |row| {
            board.controllers.iter().flat_map(move |controller| controller.glass_row(row))
        })
    }

    /// For this crate's tests: the shade that an SSD16xx chip's last refresh drove the border to.
    #[doc(hidden)]
    #[must_use]
    pub fn border_shade(&self) -> Option<Shade> {
        self.board().controllers[0].border()
    }

    /// The waveform of each refresh that [`Counts::refreshes`] counts, the earliest first.
    #[must_use]
    pub fn waveforms(&self) -> Vec<WaveformKind> {
        self.board().world.waveforms.clone()
    }

    /// The rules broken so far, and those that would be if the traffic ended now.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        let board = self.board();
        let pending_violations = board
            .controllers
            .iter()
            .flat_map(|controller| controller.pending_violations(&board.world));
        board.world.violations.iter().cloned().chain(pending_violations).collect()
    }

    /// The state of each controller, the one on CS# first.
    #[must_use]
    pub fn power(&self) -> Vec<Power> {
        let board = self.board();
        let unsupplied = board.supply == Some(false);
        board
            .controllers
            .iter()
            .map(|controller| if unsupplied { Power::Off } else { controller.power() })
            .collect()
    }

    /// The levels of RES#, D/C# and the chip selects.
    #[must_use]
    pub fn levels(&self) -> Levels {
        self.board().levels()
    }

    /// Bytes, transactions and time.
    #[must_use]
    pub fn counts(&self) -> Counts {
        self.board().world.counts
    }

    /// All that went over the wires.
    #[must_use]
    pub fn trace(&self) -> Trace {
        let board = self.board();
        board.recorder.trace(board.model.name)
    }

    /// Starts the counts, the violations, the waveforms and the trace afresh. The panel is left as it is.
    pub fn clear_history(&self) {
        let mut board = self.board();
        (board.world.counts, board.recorder) = (Counts::default(), Recorder::default());
        board.world.violations.clear();
        board.world.waveforms.clear();
    }

    fn output(&self, wire: Wire) -> Output {
        Output { board: self.0.clone(), wire }
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock()
    }
}

impl core::fmt::Debug for Simulator {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.0.fmt(f)
    }
}
