//! `Simulator`, through which a test wires up a driver and inspects the result.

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

/// A simulated panel.
///
/// Its clones, and the pins, SPI devices and delays that it returns, all refer to the same panel.
/// To simulate a restart of the microcontroller, drop the driver and build a new one from the same
/// simulator.
///
/// The simulator keeps all traffic in memory, so its memory use grows with each refresh. Call
/// [`clear_history`](Self::clear_history) from time to time in a long run.
#[derive(Clone)]
pub struct Simulator(SharedBoard);

impl Simulator {
    /// Creates a panel that has just been powered up. It shows white, and its RAM holds noise.
    #[must_use]
    pub fn new(model: Model, interface: Interface) -> Self {
        Self(SharedBoard::new(model, interface))
    }

    /// Returns an SPI device that uses the chip select CS#.
    #[must_use]
    pub fn spi(&self) -> Spi {
        Spi { board: self.0.clone(), selects: [true, false] }
    }

    /// Returns an SPI device that uses CSB2, the chip select of a second controller.
    #[must_use]
    pub fn spi2(&self) -> Spi {
        Spi { board: self.0.clone(), selects: [false, true] }
    }

    /// Returns the SPI bus without a chip select, for use with [`cs`](Self::cs) and
    /// [`cs2`](Self::cs2).
    #[must_use]
    pub fn bus(&self) -> Bus {
        Bus(self.0.clone())
    }

    /// Returns the chip select pin, CS#.
    #[must_use]
    pub fn cs(&self) -> Output {
        self.output(Wire::Select(0))
    }

    /// Returns the second controller's chip select pin, CSB2.
    #[must_use]
    pub fn cs2(&self) -> Output {
        self.output(Wire::Select(1))
    }

    /// Returns the data/command pin, D/C#.
    #[must_use]
    pub fn dc(&self) -> Output {
        self.output(Wire::DataCommand)
    }

    /// Returns the reset pin, RES#.
    #[must_use]
    pub fn reset(&self) -> Output {
        self.output(Wire::Reset)
    }

    /// Returns a pin that switches the panel's supply. It starts low.
    ///
    /// Once you have called this, the panel is powered only while the pin is high.
    #[must_use]
    pub fn power_pin(&self) -> Output {
        let mut board = self.board();
        if board.supply.is_none() {
            board.set(Wire::Power, false);
        }
        self.output(Wire::Power)
    }

    /// Returns the BUSY pin.
    #[must_use]
    pub fn busy(&self) -> Busy {
        Busy(self.0.clone())
    }

    /// Returns a delay that advances the virtual clock instead of waiting.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    /// Returns the virtual time since the simulator was created. Clearing the history does not
    /// reset it.
    #[must_use]
    pub fn now(&self) -> Duration {
        self.board().world.now
    }

    /// Advances the virtual clock, for example to simulate the microcontroller sleeping.
    pub fn advance(&self, time: Duration) {
        self.board().delay(time);
    }

    /// Changes the [`Conditions`], such as the temperature, the supply voltage or an injected
    /// fault.
    pub fn adjust(&self, change: impl FnOnce(&mut Conditions)) {
        // The lock is not held while `change` runs, so that `change` can use the simulator.
        let mut conditions = self.board().world.conditions.clone();
        change(&mut conditions);
        self.board().world.conditions = conditions;
    }

    /// Returns a snapshot of what the panel shows. A new picture appears when its refresh ends.
    #[must_use]
    pub fn glass(&self) -> Glass {
        let board = self.board();
        Glass::from_rows(&board.model, |row| {
            board.controllers.iter().flat_map(move |controller| controller.glass_row(row))
        })
    }

    /// For this crate's tests: the shade of the border after the last refresh. Only the SSD16xx and
    /// six-colour chips model the border.
    #[doc(hidden)]
    #[must_use]
    pub fn border_shade(&self) -> Option<Shade> {
        self.board().controllers[0].border()
    }

    /// Returns the waveform of each refresh, oldest first. There is one entry for each refresh in
    /// [`Counts::refreshes`].
    #[must_use]
    pub fn waveforms(&self) -> Vec<WaveformKind> {
        self.board().world.waveforms.clone()
    }

    /// Returns the rules that have been broken so far.
    ///
    /// The list also includes what would be wrong if the traffic ended now, such as an incomplete
    /// command or a high voltage that is still on.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        let board = self.board();
        let pending_violations = board
            .controllers
            .iter()
            .flat_map(|controller| controller.pending_violations(&board.world));
        board.world.violations.iter().cloned().chain(pending_violations).collect()
    }

    /// Returns the power state of each controller, starting with the one on CS#.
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

    /// Returns the levels of RES#, D/C# and the chip selects.
    #[must_use]
    pub fn levels(&self) -> Levels {
        self.board().levels()
    }

    /// Returns statistics, such as the number of bytes, transactions and refreshes.
    #[must_use]
    pub fn counts(&self) -> Counts {
        self.board().world.counts
    }

    /// Returns a recording of everything that was sent to the panel.
    ///
    /// The recording includes all pixel data, and grows until you call
    /// [`clear_history`](Self::clear_history).
    #[must_use]
    pub fn trace(&self) -> Trace {
        let board = self.board();
        board.recorder.trace(board.model.name)
    }

    /// Clears the trace, the violations, the list of waveforms and the counts. The panel's picture
    /// and state do not change.
    ///
    /// This frees the memory of the trace, which otherwise grows with every refresh. For example,
    /// 5,000 updates of a 10.85" panel take 3.3 GB.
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
