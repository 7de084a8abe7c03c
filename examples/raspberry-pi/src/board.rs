//! The Pi's SPI devices and GPIO lines, and what to do when they cannot be opened.

use std::error::Error;
use std::fs::OpenOptions;
use std::io::ErrorKind;

use linux_embedded_hal::gpio_cdev::{self, Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, SpidevDevice};

/// What Linux calls the chip behind the 40-pin header: up to the Pi 3, on the Pi 4, and on the Pi 5.
const HEADER_LABELS: [&str; 3] = ["pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"];
/// How the labels of the Pi 5's internal banks start. Before Linux 6.6.45 they are numbered first.
const INTERNAL_LABEL: &str = "gpio-brcmstb";
const FIRST_CHIP: &str = "/dev/gpiochip0";

/// The defaults are those of Waveshare's HATs, in BCM numbers.
pub struct Board {
    spi: String,
    spi_hz: u32,
    gpio: Option<String>,
    dc: Option<u32>,
    reset: u32,
    busy: u32,
    power: Option<u32>,
}

impl Default for Board {
    fn default() -> Self {
        Self {
            spi: "/dev/spidev0".into(),
            spi_hz: 4_000_000,
            gpio: None,
            dc: Some(25),
            reset: 17,
            busy: 24,
            power: Some(18),
        }
    }
}

impl Board {
    pub const USAGE: &str =
        "  --spi BUS                      (default /dev/spidev0; CS# is BUS.0, CSB2 is BUS.1)
  --spi-hz HERTZ                 (default 4000000)
  --gpio CHIP                    (default: the header's, found by its label, else /dev/gpiochip0)
  --dc PIN|none                  (default 25; none selects 3-wire SPI)
  --reset PIN                    (default 17)
  --busy PIN                     (default 24)
  --power PIN|none               (default 18; give none if the board has no PWR pin)";

    /// Says whether the flag is one of the board's.
    pub fn set(&mut self, flag: &str, value: &str) -> Result<bool, String> {
        let number = || value.parse().map_err(|_| format!("{flag} takes a number, not `{value}`"));
        match flag {
            "--spi" => self.spi = value.into(),
            "--spi-hz" => self.spi_hz = number()?,
            "--gpio" => self.gpio = Some(value.into()),
            "--dc" if value == "none" => self.dc = None,
            "--dc" => self.dc = Some(number()?),
            "--reset" => self.reset = number()?,
            "--busy" => self.busy = number()?,
            "--power" if value == "none" => self.power = None,
            "--power" => self.power = Some(number()?),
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

    pub fn power(&self) -> Result<Option<CdevPin>, String> {
        self.power.map(|pin| self.line(pin, "--power", LineRequestFlags::OUTPUT, 1)).transpose()
    }

    fn line(
        &self,
        pin: u32,
        flag: &str,
        direction: LineRequestFlags,
        level: u8,
    ) -> Result<CdevPin, String> {
        let chip = self.gpio_chip(&labelled_chips())?;
        check_access(&chip, "gpio", "run `gpiodetect`, and give the header's chip with --gpio")?;
        let request = || -> Result<CdevPin, Box<dyn Error>> {
            Ok(CdevPin::new(Chip::new(&chip)?.get_line(pin)?.request(
                direction,
                level,
                "gooddisplay-epd",
            )?)?)
        };
        request().map_err(|error| {
            format!("cannot use GPIO {pin} of {chip}: {error}; see with `gpioinfo` what holds it, or give {flag}")
        })
    }

    /// The path of the chip to use, given the path and the label of each that there is.
    fn gpio_chip(&self, chips: &[(String, String)]) -> Result<String, String> {
        if let Some(path) = &self.gpio {
            return Ok(path.clone());
        }
        if let Some((path, _)) =
            chips.iter().find(|(_, label)| HEADER_LABELS.contains(&label.as_str()))
        {
            return Ok(path.clone());
        }
        if chips.iter().any(|(path, label)| path == FIRST_CHIP && label.starts_with(INTERNAL_LABEL))
        {
            return Err(format!(
                "the header's GPIO chip was not found, and {FIRST_CHIP} is an internal one: run `gpiodetect`, and give the header's chip with --gpio"
            ));
        }
        Ok(FIRST_CHIP.into())
    }
}

/// The path and the label of each GPIO chip that can be opened.
fn labelled_chips() -> Vec<(String, String)> {
    let chips = gpio_cdev::chips().into_iter().flatten().filter_map(Result::ok);
    chips.map(|chip| (chip.path().display().to_string(), chip.label().into())).collect()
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

#[cfg(test)]
mod tests {
    use super::Board;

    const OLD_PI_5: [&str; 5] = [
        "gpio-brcmstb@107d508500",
        "gpio-brcmstb@107d508520",
        "gpio-brcmstb@107d517c00",
        "gpio-brcmstb@107d517c20",
        "pinctrl-rp1",
    ];

    fn chosen(board: &Board, labels: &[&str]) -> Result<String, String> {
        let chips =
            (0..).zip(labels).map(|(n, &label)| (format!("/dev/gpiochip{n}"), label.into()));
        board.gpio_chip(&chips.collect::<Vec<_>>())
    }

    #[test]
    fn the_header_s_chip_is_found_by_its_label() {
        let board = Board::default();
        assert_eq!(chosen(&board, &OLD_PI_5).unwrap(), "/dev/gpiochip4");
        for label in ["pinctrl-bcm2835", "pinctrl-bcm2711"] {
            assert_eq!(chosen(&board, &["raspberrypi-exp-gpio", label]).unwrap(), "/dev/gpiochip1");
        }
    }

    #[test]
    fn without_such_a_label_the_first_chip_serves_unless_it_is_internal() {
        let board = Board::default();
        assert_eq!(chosen(&board, &["gpio0", "gpio1"]).unwrap(), "/dev/gpiochip0");
        assert!(chosen(&board, &OLD_PI_5[..4]).unwrap_err().contains("--gpio"));
    }

    #[test]
    fn the_power_pin_is_18_unless_another_or_none_is_given() {
        let mut board = Board::default();
        assert_eq!(board.power, Some(18));
        assert_eq!((board.set("--power", "5"), board.power), (Ok(true), Some(5)));
        assert_eq!((board.set("--power", "none"), board.power), (Ok(true), None));
        assert!(board.power().unwrap().is_none());
    }

    #[test]
    fn the_flag_wins() {
        let mut board = Board::default();
        assert_eq!(board.set("--gpio", "/dev/gpiochip2"), Ok(true));
        assert_eq!(chosen(&board, &OLD_PI_5).unwrap(), "/dev/gpiochip2");
    }
}
