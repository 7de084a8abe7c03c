//! Linux's SPI devices and GPIO pins as a port.

use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

use embedded_hal::digital::OutputPin as _;
use embedded_hal::spi::SpiDevice;
use gpiocdev::Request;
use gpiocdev::line::{Bias, Value};
use gpiocdev_embedded_hal::OutputPin;
use linux_embedded_hal::SpidevDevice;
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};

use super::gpio::{Chip, Select, cannot_open};
use super::wiring::Wiring;
use crate::error::{Error, Result};
use crate::wires::{Line, Port, Pull};

struct Devices {
    /// One device for each controller, or one for both if both chip selects are driven as GPIO.
    spi: Vec<SpidevDevice>,
    /// The chip select of each controller, unless the kernel drives it.
    selects: [Option<OutputPin>; 2],
    dc: Option<OutputPin>,
    reset: OutputPin,
    power: Option<OutputPin>,
    /// This pin is claimed first and released last, so it keeps out an overlapping run.
    busy: Request,
    usual_pull: Pull,
    opened: Instant,
}

/// Claims the pins and sets up SPI. The panel stays asleep, or switched off.
pub fn open(wiring: &Wiring) -> Result<Box<dyn Port>> {
    let device_path = |number: usize| format!("{}.{number}", wiring.bus);
    // The most common mistake is that SPI is turned off, so that is found first.
    open_spi(&device_path(0))?;
    let chip = wiring.gpio.as_deref().map_or_else(Chip::find, Chip::open)?;

    let bias = wiring.busy_needs_pull_up.then_some(Bias::PullUp);
    let busy = chip.input(wiring.busy, ("BUSY", "--busy"), bias)?;
    let dc = wiring.dc.map(|pin| chip.output(pin, ("D/C#", "--dc"), false)).transpose()?;
    // A low RES# would wake a sleeping chip, and a high one would feed a chip that is switched off.
    let reset = chip.output(wiring.reset, ("RES#", "--reset"), wiring.power.is_none())?;
    let power = wiring.power.map(|pin| chip.output(pin, ("PWR", "--power"), false)).transpose()?;

    let mut selects: [Option<OutputPin>; 2] = [None, None];
    let mut device_numbers: [usize; 2] = [0, 1];
    if chip.is_pi_header() || !wiring.selects_are_preset {
        for (controller, &pin) in wiring.selects.iter().enumerate() {
            match chip.select(pin)? {
                Select::Ours(pin) => selects[controller] = Some(pin),
                Select::Kernel { device } => {
                    device_numbers[controller] = device.unwrap_or(controller)
                }
            }
        }
    }
    let device_count = if selects.iter().all(Option::is_some) { 1 } else { wiring.controllers };
    let mut spi = Vec::new();
    for &number in &device_numbers[..device_count] {
        let path = device_path(number);
        let mut device = open_spi(&path)?;
        // These settings are shared by all users of a device, so they wait until the pins are ours.
        set_up(&mut device, &path, wiring.spi_hz)?;
        spi.push(device);
    }
    // A Raspberry Pi starts with a pull-down on GPIO 9 to 27.
    let usual_pull = if wiring.busy_needs_pull_up { Pull::Up } else { Pull::Down };
    let opened = Instant::now();
    Ok(Box::new(Devices { spi, selects, dc, reset, power, busy, usual_pull, opened }))
}

fn open_spi(path: &str) -> Result<SpidevDevice> {
    let advice = if path.ends_with(".0") {
        "Turn SPI on with `sudo raspi-config nonint do_spi 0`, or give another bus, as in \
         `--spi /dev/spidev1`."
    } else {
        "This panel has two chip selects. Remove any `dtoverlay=spi0-0cs` or `spi0-1cs` from \
         /boot/firmware/config.txt, or give both pins with --cs."
    };
    SpidevDevice::open(path)
        .map_err(|error| cannot_open(Path::new(path), "spi", error.inner(), advice))
}

fn set_up(device: &mut SpidevDevice, path: &str, hertz: u32) -> Result<()> {
    let mut options = SpidevOptions::new();
    options.bits_per_word(8).max_speed_hz(hertz).mode(SpiModeFlags::SPI_MODE_0);
    device.configure(&options).map_err(|error| {
        Error::new(format!("cannot set up {path}: {error}"), "Check --spi and --spi-hz.")
    })
}

fn set(pin: Option<&mut OutputPin>, high: bool) -> io::Result<()> {
    pin.map_or(Ok(()), |pin| pin.set_state(high.into()).map_err(io::Error::other))
}

impl Port for Devices {
    fn has(&self, line: Line) -> bool {
        match line {
            Line::DataCommand => self.dc.is_some(),
            Line::Reset => true,
            Line::Power => self.power.is_some(),
        }
    }

    fn set(&mut self, line: Line, high: bool) -> io::Result<()> {
        match line {
            Line::DataCommand => set(self.dc.as_mut(), high),
            Line::Reset => set(Some(&mut self.reset), high),
            Line::Power => set(self.power.as_mut(), high),
        }
    }

    fn send(&mut self, controller: usize, bytes: &[u8]) -> io::Result<()> {
        let select = &mut self.selects[controller];
        let device = controller.min(self.spi.len() - 1);
        set(select.as_mut(), false)?;
        let sent = self.spi[device].write(bytes).map_err(io::Error::other);
        sent.and(set(select.as_mut(), true))
    }

    fn busy_is_high(&mut self) -> io::Result<bool> {
        Ok(self.busy.lone_value().map_err(io::Error::other)? == Value::Active)
    }

    fn pull_busy(&mut self, pull: Option<Pull>) -> io::Result<()> {
        let bias = match pull.unwrap_or(self.usual_pull) {
            Pull::Up => Bias::PullUp,
            Pull::Down => Bias::PullDown,
        };
        self.busy.reconfigure(self.busy.config().with_bias(bias)).map_err(io::Error::other)
    }

    fn sleep(&mut self, time: Duration) {
        std::thread::sleep(time);
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }
}
