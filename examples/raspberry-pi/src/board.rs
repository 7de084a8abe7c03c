//! The Pi's SPI devices and GPIO lines, and what to do when they cannot be opened.

use std::error::Error;
use std::fs::OpenOptions;
use std::io::ErrorKind;

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, SpidevDevice};

/// The defaults are those of Waveshare's HATs, in BCM numbers.
pub struct Board {
    spi: String,
    spi_hz: u32,
    gpio: String,
    dc: Option<u32>,
    reset: u32,
    busy: u32,
    power: u32,
}

impl Default for Board {
    fn default() -> Self {
        Self {
            spi: "/dev/spidev0".into(),
            spi_hz: 4_000_000,
            gpio: "/dev/gpiochip0".into(),
            dc: Some(25),
            reset: 17,
            busy: 24,
            power: 18,
        }
    }
}

impl Board {
    pub const USAGE: &str =
        "  --spi BUS                      (default /dev/spidev0; CS# is BUS.0, CSB2 is BUS.1)
  --spi-hz HERTZ                 (default 4000000)
  --gpio CHIP                    (default /dev/gpiochip0)
  --dc PIN|none                  (default 25; none selects 3-wire SPI)
  --reset PIN                    (default 17)
  --busy PIN                     (default 24)
  --power PIN                    (default 18; it may be left unwired)";

    /// Says whether the flag is one of the board's.
    pub fn set(&mut self, flag: &str, value: &str) -> Result<bool, String> {
        let number = || value.parse().map_err(|_| format!("{flag} takes a number, not `{value}`"));
        match flag {
            "--spi" => self.spi = value.into(),
            "--spi-hz" => self.spi_hz = number()?,
            "--gpio" => self.gpio = value.into(),
            "--dc" if value == "none" => self.dc = None,
            "--dc" => self.dc = Some(number()?),
            "--reset" => self.reset = number()?,
            "--busy" => self.busy = number()?,
            "--power" => self.power = number()?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub fn spi(&self, chip_select: u8) -> Result<SpidevDevice, String> {
        let path = format!("{}.{chip_select}", self.spi);
        check_access(
            &path,
            "spi",
            "turn SPI on with `sudo raspi-config nonint do_spi 0`, or give --spi",
        )?;
        let options = SpidevOptions::new()
            .bits_per_word(8)
            .max_speed_hz(self.spi_hz)
            .mode(SpiModeFlags::SPI_MODE_0)
            .build();
        let mut device =
            SpidevDevice::open(&path).map_err(|error| format!("cannot open {path}: {error}"))?;
        device
            .configure(&options)
            .map_err(|error| format!("cannot set {path} up: {error}; check --spi and --spi-hz"))?;
        Ok(device)
    }

    pub fn dc(&self) -> Result<Option<CdevPin>, String> {
        self.dc.map(|pin| self.line(pin, "--dc", LineRequestFlags::OUTPUT, 0)).transpose()
    }

    pub fn reset(&self) -> Result<CdevPin, String> {
        self.line(self.reset, "--reset", LineRequestFlags::OUTPUT, 1)
    }

    pub fn busy(&self) -> Result<CdevPin, String> {
        self.line(self.busy, "--busy", LineRequestFlags::INPUT, 0)
    }

    pub fn power(&self) -> Result<CdevPin, String> {
        self.line(self.power, "--power", LineRequestFlags::OUTPUT, 1)
    }

    fn line(
        &self,
        pin: u32,
        flag: &str,
        direction: LineRequestFlags,
        level: u8,
    ) -> Result<CdevPin, String> {
        check_access(
            &self.gpio,
            "gpio",
            "run `gpiodetect`, and give the header's chip with --gpio",
        )?;
        let request = || -> Result<CdevPin, Box<dyn Error>> {
            Ok(CdevPin::new(Chip::new(&self.gpio)?.get_line(pin)?.request(
                direction,
                level,
                "gooddisplay-epd",
            )?)?)
        };
        request().map_err(|error| {
            format!("cannot use GPIO {pin} of {}: {error}; see with `gpioinfo` what holds it, or give {flag}", self.gpio)
        })
    }
}

fn check_access(path: &str, group: &str, if_missing: &str) -> Result<(), String> {
    let opened = OpenOptions::new().read(true).write(true).open(path);
    opened.map(drop).map_err(|error| match error.kind() {
        ErrorKind::NotFound => format!("{path} does not exist: {if_missing}"),
        ErrorKind::PermissionDenied => format!(
            "no permission for {path}: run `sudo usermod -aG {group} $USER`, and log in again"
        ),
        _ => format!("cannot open {path}: {error}"),
    })
}
