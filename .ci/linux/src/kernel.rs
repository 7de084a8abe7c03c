//! What a Raspberry Pi's kernel would answer to each request of `preload.c`.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use crate::hat::Hat;

const ENOENT: i32 = 2;
const EIO: i32 = 5;
const EACCES: i32 = 13;
const EBUSY: i32 = 16;
const EINVAL: i32 = 22;

const PINS: u32 = 54;

/// A number and a name, or an errno.
type Reply = Result<(u128, String), i32>;
const DONE: Reply = Ok((0, String::new()));

pub struct Kernel {
    pub hat: Hat,
    /// The number and label of each GPIO chip. The last one is behind the header.
    pub chips: Vec<(u32, &'static str)>,
    /// How many chip selects the SPI driver has: 2, or fewer with `dtoverlay=spi0-1cs` or `spi0-0cs`.
    pub selects: usize,
    /// The user may not open the devices whose path starts with this.
    pub forbidden: Option<&'static str>,
    /// The name of whoever holds each pin, other than the SPI driver.
    pub holders: BTreeMap<u32, String>,
    /// Fails every SPI transfer.
    pub bus_is_broken: bool,
    /// The clock of the last SPI transfer.
    pub last_hertz: Option<u32>,
    /// The mode, bits and hertz of each SPI device. Like a pull, they outlast the program.
    spi_settings: BTreeMap<(String, String), u32>,
    pulled_up: BTreeSet<u32>,
}

impl Kernel {
    pub fn new(hat: Hat) -> Self {
        Self {
            hat,
            chips: vec![(1, "raspberrypi-exp-gpio"), (0, "pinctrl-bcm2711")],
            selects: 2,
            forbidden: None,
            holders: BTreeMap::new(),
            bus_is_broken: false,
            last_hertz: None,
            spi_settings: BTreeMap::new(),
            pulled_up: BTreeSet::new(),
        }
    }

    /// The paths of all the devices.
    pub fn devices(&self) -> Vec<String> {
        let spi = (0..self.selects.max(1)).map(|select| format!("/dev/spidev0.{select}"));
        self.chips.iter().map(|&(number, _)| chip_path(number)).chain(spi).collect()
    }

    /// The line that answers a request. `claimed` has the pins that the asking process holds.
    pub fn answer(&mut self, request: &str, claimed: &mut BTreeSet<u32>) -> String {
        match self.perform(&request.split(' ').collect::<Vec<&str>>(), claimed) {
            Ok((number, name)) => format!("0 {number} {name}\n"),
            Err(errno) => format!("{errno} 0\n"),
        }
    }

    fn perform(&mut self, request: &[&str], claimed: &mut BTreeSet<u32>) -> Reply {
        match *request {
            ["find" | "open", path] if !self.devices().iter().any(|device| device == path) => {
                return Err(ENOENT);
            }
            ["open", path] if self.forbidden.is_some_and(|start| path.starts_with(start)) => {
                return Err(EACCES);
            }
            ["find" | "open" | "close", _] => {}
            ["describe", path] => {
                let chip = self.chips.iter().find(|&&(number, _)| chip_path(number) == path);
                return Ok((PINS.into(), chip.unwrap().1.into()));
            }
            ["holder", "pin", pin] => {
                return Ok((0, self.holder(number(pin))?.unwrap_or_default()));
            }
            ["claim", chip, "pin", pin, setting, ref consumer @ ..] => {
                assert_eq!(chip, chip_path(self.chips.last().unwrap().0), "not the header's chip");
                if self.holder(number(pin))?.is_some() {
                    return Err(EBUSY);
                }
                self.holders.insert(number(pin), consumer.join(" "));
                claimed.insert(number(pin));
                self.set(number(pin), setting);
            }
            ["close", "pin", pin] => {
                self.holders.remove(&number(pin));
                claimed.remove(&number(pin));
            }
            ["set", "pin", pin, setting] => self.set(number(pin), setting),
            ["get", "pin", pin] => {
                let is_high = self.hat.is_high(number(pin), self.pulled_up.contains(&number(pin)));
                return Ok((is_high.into(), String::new()));
            }
            [setting @ ("mode" | "bits" | "hertz"), path, value] => {
                self.spi_settings.insert((path.into(), setting.into()), number(value));
            }
            ["write", ..] if self.bus_is_broken => return Err(EIO),
            ["write", path, ref bytes @ ..] => {
                self.write(path, &bytes.iter().map(|byte| number(byte)).collect::<Vec<u8>>());
            }
            ["sleep", time] => self.hat.panel.advance(Duration::from_nanos(number(time))),
            ["clock"] => return Ok((self.hat.panel.now().as_nanos(), String::new())),
            _ => panic!("unknown request {request:?}"),
        }
        DONE
    }

    fn holder(&self, pin: u32) -> Result<Option<String>, i32> {
        match self.own_selects().iter().position(|&select| select == pin) {
            _ if pin >= PINS => Err(EINVAL),
            Some(select) => Ok(Some(format!("spi0 CS{select}"))),
            None => Ok(self.holders.get(&pin).cloned()),
        }
    }

    fn own_selects(&self) -> &'static [u32] {
        &[8, 7][..self.selects]
    }

    fn set(&mut self, pin: u32, setting: &str) {
        match setting {
            "high" | "low" => self.hat.drive(pin, setting == "high"),
            "up" => _ = self.pulled_up.insert(pin),
            "down" => _ = self.pulled_up.remove(&pin),
            _ => assert_eq!(setting, "input"),
        }
    }

    fn write(&mut self, path: &str, bytes: &[u8]) {
        let [mode, bits, hertz] = ["mode", "bits", "hertz"]
            .map(|setting| self.spi_settings[&(path.to_owned(), setting.to_owned())]);
        assert_eq!((mode, bits), (0, 8), "the mode and word size of {path}");
        self.last_hertz = Some(hertz);
        // Without a chip select of its own, the device clocks the bytes out and selects nothing.
        let select = self.own_selects().get(usize::from(path.ends_with(".1")));
        let select = select.filter(|pin| self.hat.pins.selects.contains(pin));
        select.inspect(|&&pin| self.hat.drive(pin, false));
        self.hat.clock_out(bytes, hertz);
        select.inspect(|&&pin| self.hat.drive(pin, true));
    }
}

fn chip_path(number: u32) -> String {
    format!("/dev/gpiochip{number}")
}

fn number<T: std::str::FromStr<Err: std::fmt::Debug>>(word: &str) -> T {
    word.parse().unwrap()
}
