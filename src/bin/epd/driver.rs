//! The only code that is compiled for each panel. It is kept small, since it decides the build time.

use std::convert::Infallible;
use std::io;

use gooddisplay_epd::sim::{Interface, Simulator};
use gooddisplay_epd::{Cause, Epd, Panel, Row, Source, panels};

use crate::catalogue::{Entry, Refresh, for_each_panel};
use crate::error::{Error, Result};
use crate::wires::{WireLink, Wires};

type Driver<'a, P> =
    Epd<P, WireLink<'a, <P as Panel>::Controllers>, &'a Wires, &'a Wires, &'a Wires>;
type Outcome = std::result::Result<(), gooddisplay_epd::Error<io::Error>>;

/// Shows a packed frame with a full, quick or grey refresh. Returns the bytes that the driver asked
/// for, in its order.
pub fn show(wires: &Wires, refresh: Refresh, frame: &[u8]) -> Result<Vec<u8>> {
    let mut picture = Packed::new(frame);
    macro_rules! call {
        ($P:ident, full) => {
            call!($P, Full, show)
        };
        ($P:ident, quick) => {
            call!($P, Quick, show_quick)
        };
        ($P:ident, grey) => {
            call!($P, Grey, show_grey)
        };
        ($P:ident, fast) => {};
        ($P:ident, $refresh:ident, $show:ident) => {
            if wires.panel().name == panels::$P::NAME && refresh == Refresh::$refresh {
                run(wires, &mut || driver(panels::$P, wires).$show(picture.as_source()))?;
                return Ok(picture.asked_for);
            }
        };
    }
    macro_rules! each_refresh {
        ($P:ident, $controllers:ident, [$($refresh:ident),*]) => {
            call!($P, full);
            $(call!($P, $refresh);)*
        };
    }
    for_each_panel!(each_refresh);
    Err(lacks(wires.panel(), refresh))
}

/// Goes from one packed frame to another with a fast refresh.
pub fn update(wires: &Wires, old: &[u8], new: &[u8]) -> Result<()> {
    let (mut old, mut new) = (Packed::new(old), Packed::new(new));
    macro_rules! call {
        ($P:ident, $controllers:ident, [$(quick,)? fast $(, grey)?]) => {
            if wires.panel().name == panels::$P::NAME {
                let mut epd = driver(panels::$P, wires);
                return run(wires, &mut || epd.update(old.as_source(), new.as_source()));
            }
        };
        ($($without_fast:tt)*) => {};
    }
    for_each_panel!(call);
    Err(lacks(wires.panel(), Refresh::Fast))
}

/// As [`show`], on a new simulator.
pub fn show_on_simulator(
    panel: &'static Entry,
    refresh: Refresh,
    frame: &[u8],
) -> Result<(Simulator, Vec<u8>)> {
    let simulator = Simulator::new(panel.model(), Interface::FourWire);
    let asked_for = show(&Wires::new(panel, Box::new(simulator.clone())), refresh, frame)?;
    Ok((simulator, asked_for))
}

/// The error for a refresh that the panel does not have.
pub fn lacks(panel: &Entry, refresh: Refresh) -> Error {
    Error::new(
        format!("{} has no {refresh} refresh", panel.name),
        format!("Leave out --{refresh}. `epd panels` lists the refreshes of each panel."),
    )
}

/// The error for a pin that fails outside a call of the driver.
pub fn pin_failed(error: io::Error) -> Error {
    Error::new(format!("a GPIO pin failed: {error}"), "Look for the cause with `dmesg`.")
}

fn driver<P: Panel>(panel: P, wires: &Wires) -> Driver<'_, P> {
    Epd::new(panel, wires.link(), wires, wires, wires)
}

fn run(wires: &Wires, call: &mut dyn FnMut() -> Outcome) -> Result<()> {
    let Err(error) = wires.powered(call).map_err(pin_failed)? else { return Ok(()) };
    let (cause, advice) = match &error.cause {
        Cause::Bus(cause) => (
            format!("the SPI bus failed: {cause}"),
            "Check --spi and --spi-hz, and look for the cause with `dmesg`.",
        ),
        cause @ Cause::NeverBusy => (
            cause.to_string(),
            "Check --panel, and --board or the pin flags. With `dtoverlay=spi0-0cs`, pin flags \
             need `--cs 8` as well.",
        ),
        // The library's own message also names an option that the command does not have.
        Cause::Timeout => (
            "timed out with BUSY still asserted".into(),
            "Check the ribbon cable, the supply, and the BUSY and RES# wires. Then check --panel, \
             and --board or the pin flags.",
        ),
        cause => (cause.to_string(), "Check --panel, and --board or the pin flags."),
    };
    Err(Error::new(format!("{} failed while {}: {cause}", wires.panel().name, error.stage), advice))
}

/// A packed frame that notes the bytes which the driver asks for.
struct Packed<'a> {
    frame: &'a [u8],
    asked_for: Vec<u8>,
}

impl<'a> Packed<'a> {
    const fn new(frame: &'a [u8]) -> Self {
        Self { frame, asked_for: Vec::new() }
    }

    fn as_source<P: Panel>(&mut self) -> &mut dyn Source<P, Error = Infallible> {
        self
    }

    fn copy(&mut self, offset: usize, bytes: &mut [u8]) {
        bytes.copy_from_slice(&self.frame[offset..][..bytes.len()]);
        self.asked_for.extend_from_slice(bytes);
    }
}

impl<P: Panel> Source<P> for Packed<'_> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> std::result::Result<(), Infallible> {
        self.copy(row.offset() as usize, bytes);
        Ok(())
    }
}
