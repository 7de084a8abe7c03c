//! Finds the GPIO chip and claims its pins, and explains why either fails.

use std::io;
use std::path::{Path, PathBuf};

use gpiocdev::line::{Bias, Value};
use gpiocdev::request::{Builder, Request};
use gpiocdev_embedded_hal::OutputPin;

use crate::error::{Error, Result};

/// What Linux calls the chip behind the 40-pin header: up to the Pi 3, on the Pi 4, and on the Pi 5.
const HEADER_LABELS: [&str; 3] = ["pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"];
/// How the labels of the Pi 5's internal banks start. Before Linux 6.6.45 they are numbered first.
const INTERNAL_LABEL: &str = "gpio-brcmstb";
const FIRST_CHIP: &str = "/dev/gpiochip0";
const NAME_THE_CHIP: &str = "Run `gpiodetect`, and give the header's chip with --gpio.";

/// One of the panel's wires, for messages: its name, and the flag that sets its pin.
pub type Role = (&'static str, &'static str);

/// Who drives a chip select pin.
pub enum Select {
    Ours(OutputPin),
    /// `device` is the number of the SPI device that lowers the pin, if the kernel tells.
    Kernel {
        device: Option<usize>,
    },
}

pub struct Chip {
    device: gpiocdev::Chip,
    info: gpiocdev::chip::Info,
}

impl Chip {
    pub fn open(path: &Path) -> Result<Self> {
        Self::try_open(path).map_err(|error| cannot_open(path, "gpio", &error, NAME_THE_CHIP))
    }

    /// The chip behind a Raspberry Pi's header, whose number varies. On another computer, the first.
    pub fn find() -> Result<Self> {
        let mut first: Option<Self> = None;
        let mut forbidden: Option<PathBuf> = None;
        for path in gpiocdev::chip::chips().unwrap_or_default() {
            match Self::try_open(&path) {
                Ok(chip) if chip.is_pi_header() => return Ok(chip),
                Ok(chip) if path == Path::new(FIRST_CHIP) => first = Some(chip),
                Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
                    forbidden.get_or_insert(path);
                }
                _ => {}
            }
        }
        match (first, forbidden) {
            (Some(chip), _) if !chip.info.label.starts_with(INTERNAL_LABEL) => Ok(chip),
            // A chip that cannot be opened shows no label, so it may well be the header's.
            (_, Some(path)) => Self::open(&path),
            (Some(_), None) => Err(Error::new(
                format!(
                    "the header's GPIO chip was not found, and {FIRST_CHIP} is an internal one"
                ),
                NAME_THE_CHIP,
            )),
            (None, None) => Self::open(Path::new(FIRST_CHIP)),
        }
    }

    fn try_open(path: &Path) -> io::Result<Self> {
        let device = gpiocdev::Chip::from_path(path).map_err(as_io_error)?;
        Ok(Self { info: device.info().map_err(as_io_error)?, device })
    }

    pub fn is_pi_header(&self) -> bool {
        HEADER_LABELS.contains(&self.info.label.as_str())
    }

    pub fn input(&self, pin: u32, role: Role, bias: Option<Bias>) -> Result<Request> {
        let request = self.request(pin).as_input().with_bias(bias).request();
        request.map_err(|error| self.cannot_claim(pin, role, &error))
    }

    pub fn output(&self, pin: u32, role: Role, high: bool) -> Result<OutputPin> {
        let level = if high { Value::Active } else { Value::Inactive };
        let request = self.request(pin).as_output(level).request().map_err(Into::into);
        request.and_then(OutputPin::try_from).map_err(|error| self.cannot_claim(pin, role, &error))
    }

    /// Claims a chip select pin, unless the kernel's SPI driver has it.
    ///
    /// The kernel normally does. With `dtoverlay=spi0-0cs`, which Pimoroni asks for, it does not,
    /// and the SPI device alone would select nothing.
    pub fn select(&self, pin: u32) -> Result<Select> {
        let error = match self.output(pin, ("chip select", "--cs"), true) {
            Ok(pin) => return Ok(Select::Ours(pin)),
            Err(error) => error,
        };
        // The SPI driver's pins have a name such as `spi0 CS0`, or none.
        let holder = self.holder(pin).unwrap_or_else(|| "kernel".into());
        if pin >= self.info.num_lines || !holder.starts_with("spi") && holder != "kernel" {
            return Err(error);
        }
        let device = holder.split_once(" CS").and_then(|(_, number)| number.parse().ok());
        Ok(Select::Kernel { device })
    }

    fn request(&self, pin: u32) -> Builder {
        let mut builder = Request::builder();
        // An overlapping run shows this name in its error message.
        let consumer = format!("epd (process {})", std::process::id());
        builder.on_chip(self.device.path()).with_consumer(consumer).with_line(pin);
        builder
    }

    /// The name that a pin's holder gave to the kernel.
    fn holder(&self, pin: u32) -> Option<String> {
        let line = self.device.line_info(pin).ok()?;
        Some(line.consumer).filter(|name| !name.is_empty())
    }

    fn cannot_claim(&self, pin: u32, (wire, flag): Role, error: &dyn std::error::Error) -> Error {
        let chip = self.device.path().display();
        if pin >= self.info.num_lines {
            return Error::new(
                format!("{chip} has no GPIO {pin} for {wire}: it has {} pins", self.info.num_lines),
                format!("Give {flag} the pin's BCM number, or name another chip with --gpio."),
            );
        }
        match self.holder(pin) {
            Some(holder) => Error::new(
                format!("another program holds GPIO {pin} ({wire}): `{holder}`"),
                "Try again when it has ended, or stop it. If it is a kernel driver, remove its \
                 overlay from /boot/firmware/config.txt.",
            ),
            None => Error::new(
                format!("cannot claim GPIO {pin} ({wire}) of {chip}: {error}"),
                "Try again, or run `gpioinfo` to see whether another program uses that pin.",
            ),
        }
    }
}

/// The error for a device that members of `group` can open.
pub fn cannot_open(path: &Path, group: &str, error: &io::Error, advice: &str) -> Error {
    let path = path.display();
    match error.kind() {
        io::ErrorKind::NotFound => Error::new(format!("{path} does not exist"), advice),
        io::ErrorKind::PermissionDenied => Error::new(
            format!("no permission for {path}"),
            format!("Run `sudo usermod -aG {group} $USER`, and log in again."),
        ),
        _ => Error::new(format!("cannot open {path}: {error}"), advice),
    }
}

fn as_io_error(error: gpiocdev::Error) -> io::Error {
    match error {
        gpiocdev::Error::Os(errno) => io::Error::from_raw_os_error(errno.0),
        other => io::Error::other(other),
    }
}
