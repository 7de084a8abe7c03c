//! Reads BUSY after a reset, with no command sent, to tell which family the chip belongs to.
//!
//! BUSY idles low on the SSD16xx-style chips, and high on all the others. Each family takes the other's
//! commands for something else: 12h is a soft reset on one, and a refresh on the other.

use std::fmt::{self, Display, Formatter};
use std::io;
use std::time::Duration;

use crate::catalogue::Entry;
use crate::error::{Error, Result};
use crate::wires::{Line, Pull, Wires};

/// RES# goes high, low and high again, and each level lasts this many milliseconds. The pulse is short
/// because a longer one cuts the supply on some Waveshare boards. The last time is ten times what a chip
/// is known to need, since a chip that is still busy would pass for the other family.
const RESET: [(bool, u64); 3] = [(true, 20), (false, 2), (true, 500)];
/// Reads 1 ms apart. Together they last longer than a period of mains hum.
const READS: u32 = 25;

/// BUSY's level with the host's pull-up and with its pull-down. `None` means that it kept changing.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    high_with_pull_up: Option<bool>,
    high_with_pull_down: Option<bool>,
}

pub fn read(wires: &Wires) -> io::Result<Reading> {
    wires.powered(|| {
        for (high, milliseconds) in RESET {
            wires.set(Line::Reset, high)?;
            wires.sleep(Duration::from_millis(milliseconds));
        }
        let high_with_pull_up = steady_level(wires, Pull::Up)?;
        let high_with_pull_down = steady_level(wires, Pull::Down)?;
        wires.pull_busy(None)?;
        Ok(Reading { high_with_pull_up, high_with_pull_down })
    })?
}

fn steady_level(wires: &Wires, pull: Pull) -> io::Result<Option<bool>> {
    wires.pull_busy(Some(pull))?;
    let mut highs: u32 = 0;
    for _ in 0..READS {
        wires.sleep(Duration::from_millis(1));
        highs += u32::from(wires.busy_is_high()?);
    }
    Ok((highs == 0 || highs == READS).then_some(highs == READS))
}

impl Reading {
    /// Fails unless the chip can be this panel's. The pull-up decides, since some boards need one.
    pub fn fits(self, panel: &Entry) -> Result<()> {
        let (what, advice) = match self.high_with_pull_up {
            Some(is_high) if is_high == panel.busy_idles_high => return Ok(()),
            None => ("the wire seems to be loose", "Check the BUSY wire and --busy."),
            Some(true) if self.follows_the_pull() => (
                "no panel answers, or its chip belongs to the other family",
                "Check the ribbon cable, the supply, the BUSY wire, and --board or the pin flags.",
            ),
            Some(true) => (
                "the chip belongs to the other family, or RES# did not wake it",
                "Compare --panel with the model on the ribbon cable, and check the RES# wire.",
            ),
            Some(false) => (
                "the chip belongs to the other family, or has no supply",
                "Compare --panel with the model on the ribbon cable, and check that cable.",
            ),
        };
        let (name, expected) = (panel.name, level(panel.busy_idles_high));
        Err(Error::new(
            format!("BUSY {self}, but on {name} it idles {expected}: {what}"),
            format!("No command was sent. {advice} To go on anyway, give --force."),
        ))
    }

    /// This is only a hint of a missing wire: some boards never drive BUSY high.
    pub fn follows_the_pull(self) -> bool {
        self.high_with_pull_up == Some(true) && self.high_with_pull_down == Some(false)
    }
}

impl Display for Reading {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.high_with_pull_up {
            None => f.write_str("keeps changing"),
            _ if self.follows_the_pull() => f.write_str("follows the pull-up and the pull-down"),
            Some(is_high) => write!(f, "idles {}", level(is_high)),
        }
    }
}

pub const fn level(is_high: bool) -> &'static str {
    if is_high { "high" } else { "low" }
}
