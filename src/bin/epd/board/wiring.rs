//! The flags that describe a board, and the wiring that they add up to.

use std::fmt::{self, Display, Formatter};
use std::path::PathBuf;

use crate::catalogue::Entry;
use crate::error::{Error, Result};

/// The SPI bus on a Raspberry Pi's header.
const HEADER_BUS: &str = "/dev/spidev0";
/// That bus's chip select pins, CE0 and CE1.
const HEADER_SELECTS: [u32; 2] = [8, 7];
const DEFAULT_HZ: u32 = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Board {
    /// Waveshare's HATs: D/C# 25, RES# 17, BUSY 24, PWR 18, at 4 MHz
    Waveshare,
    /// Pimoroni's Inky boards: D/C# 22, RES# 27, BUSY 17 with a pull-up, at 1 MHz
    Inky,
    /// Adafruit's bonnets: D/C# 22, RES# 27, BUSY 17, at 1 MHz
    Adafruit,
}

impl Board {
    /// The flags that the board stands for.
    fn flags(self) -> Args {
        let (dc, reset, busy, power, spi_hz) = match self {
            Self::Waveshare => (25, 17, 24, Some(18), 4_000_000),
            Self::Inky | Self::Adafruit => (22, 27, 17, None, 1_000_000),
        };
        Args {
            spi_hz: Some(spi_hz),
            dc: Some(OptionalPin(Some(dc))),
            reset: Some(reset),
            busy: Some(busy),
            power: Some(OptionalPin(power)),
            ..Args::default()
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[group(id = "wiring")]
#[command(about = None, long_about = None)]
#[command(next_help_heading = "Wiring (pins are BCM numbers, and override the board's)")]
pub struct Args {
    /// The board that holds the panel. Without one, give --dc, --reset, --busy and --power
    #[arg(long, ignore_case = true)]
    pub board: Option<Board>,
    /// The D/C# pin. Give `none` only if the board is set to 3-wire SPI
    #[arg(long, value_name = "PIN|none", value_parser = optional_pin)]
    dc: Option<OptionalPin>,
    /// The RES# pin
    #[arg(long, value_name = "PIN", value_parser = pin)]
    reset: Option<u32>,
    /// The BUSY pin
    #[arg(long, value_name = "PIN", value_parser = pin)]
    busy: Option<u32>,
    /// The pin that switches the panel's supply. Give `none` if the board has no PWR pin
    #[arg(long, value_name = "PIN|none", value_parser = optional_pin)]
    power: Option<OptionalPin>,
    /// The chip select pins, one for each controller. epd drives any that the kernel's SPI driver
    /// does not [default with a board: 8,7; without a board: kernel]
    #[arg(long, value_name = "PIN[,PIN]|kernel", value_parser = select_pins)]
    cs: Option<SelectPins>,
    /// The SPI bus: CS# is BUS.0, and CSB2 is BUS.1 [default: /dev/spidev0]
    #[arg(long, value_name = "BUS")]
    spi: Option<String>,
    /// The SPI clock [default: the board's, or 4000000]
    #[arg(long, value_name = "HERTZ", value_parser = clap::value_parser!(u32).range(1..))]
    spi_hz: Option<u32>,
    /// The GPIO chip [default: the header's, found by its label, or else /dev/gpiochip0]
    #[arg(long, value_name = "CHIP")]
    gpio: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct OptionalPin(Option<u32>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct SelectPins(Vec<u32>);

fn pin(word: &str) -> std::result::Result<u32, &'static str> {
    word.parse().map_err(|_| "a pin is a BCM number, such as 24")
}

fn optional_pin(word: &str) -> std::result::Result<OptionalPin, &'static str> {
    Ok(OptionalPin(if word == "none" { None } else { Some(pin(word)?) }))
}

fn select_pins(words: &str) -> std::result::Result<SelectPins, &'static str> {
    let pins = words.split(',').filter(|_| words != "kernel").map(pin);
    pins.collect::<std::result::Result<_, _>>().map(SelectPins)
}

/// How a panel is connected.
#[derive(Debug)]
pub struct Wiring {
    /// The path of the SPI bus. Its devices end in `.0` and `.1`.
    pub bus: String,
    pub controllers: usize,
    pub spi_hz: u32,
    pub gpio: Option<PathBuf>,
    /// A pin for each controller, to be driven as GPIO unless the kernel has it. It may be empty.
    pub selects: Vec<u32>,
    /// Whether `selects` came from a preset, and so are right only on a Raspberry Pi's header.
    pub selects_are_preset: bool,
    pub dc: Option<u32>,
    pub reset: u32,
    pub busy: u32,
    pub busy_needs_pull_up: bool,
    pub power: Option<u32>,
}

impl Args {
    /// It never guesses a pin, because a wrong one would drive against the chip's BUSY output.
    pub fn wiring(&self, panel: &Entry) -> Result<Wiring> {
        let preset = self.board.map(Board::flags).unwrap_or_default();
        let (Some(OptionalPin(dc)), Some(reset), Some(busy), Some(OptionalPin(power))) = (
            self.dc.or(preset.dc),
            self.reset.or(preset.reset),
            self.busy.or(preset.busy),
            self.power.or(preset.power),
        ) else {
            return Err(self.pins_missing());
        };
        let bus = self.spi.as_deref().unwrap_or(HEADER_BUS);
        let controllers = panel.controllers;
        let pins: Vec<u32> = [dc, Some(reset), Some(busy), power].into_iter().flatten().collect();
        let header_selects = &HEADER_SELECTS[..controllers];
        let selects_are_free = header_selects.iter().all(|select| !pins.contains(select));
        let selects = match &self.cs {
            Some(SelectPins(selects)) => selects,
            None if self.board.is_some() && bus == HEADER_BUS && selects_are_free => header_selects,
            None => &[],
        };
        if !selects.is_empty() && selects.len() != controllers {
            return Err(Error::new(
                format!("{} has {controllers} chip select(s), not {}", panel.name, selects.len()),
                "Give --cs one pin for each controller, with a comma between two.",
            ));
        }
        refuse_repeats(&[&pins, selects].concat())?;
        Ok(Wiring {
            bus: bus.to_owned(),
            controllers,
            spi_hz: self.spi_hz.or(preset.spi_hz).unwrap_or(DEFAULT_HZ),
            gpio: self.gpio.clone(),
            selects: selects.to_vec(),
            selects_are_preset: self.cs.is_none(),
            dc,
            reset,
            busy,
            // Pimoroni's own driver pulls BUSY up on its four-colour and Spectra boards.
            busy_needs_pull_up: self.board == Some(Board::Inky),
            power,
        })
    }

    fn pins_missing(&self) -> Error {
        if *self == Self::default() {
            return Error::new(
                "no board was given, and epd never guesses one: wrong pins could harm the panel",
                "Give --board waveshare, inky or adafruit, or all of --dc, --reset, --busy and \
                 --power. To try it without hardware, give --sim glass.png.",
            );
        }
        let flags = [
            ("--dc", self.dc.is_none()),
            ("--reset", self.reset.is_none()),
            ("--busy", self.busy.is_none()),
            ("--power", self.power.is_none()),
        ];
        let missing: Vec<&str> =
            flags.into_iter().filter_map(|(flag, is_missing)| is_missing.then_some(flag)).collect();
        Error::new(
            format!("without --board, every pin must be given. Missing: {}", missing.join(", ")),
            "Add them, or give --board. If the board has no PWR pin, give `--power none`.",
        )
    }
}

fn refuse_repeats(pins: &[u32]) -> Result<()> {
    match pins.iter().enumerate().find(|(place, pin)| pins[..*place].contains(pin)) {
        Some((_, pin)) => Err(Error::new(
            format!("GPIO {pin} is given to two of the panel's wires"),
            "Check the pin flags. A pin that they leave out is the board's; --help lists those.",
        )),
        None => Ok(()),
    }
}

impl Display for Wiring {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let optional = |pin: Option<u32>| pin.map_or("none".to_owned(), |pin| pin.to_string());
        write!(f, "{} at {} Hz, ", self.bus, self.spi_hz)?;
        write!(f, "D/C# {}, RES# {}, ", optional(self.dc), self.reset)?;
        write!(f, "BUSY {}, PWR {}", self.busy, optional(self.power))
    }
}
