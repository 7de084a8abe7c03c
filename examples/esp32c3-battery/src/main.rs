//! A battery monitor on an ESP32-C3 with a GDEY042T81, which spends its life in deep sleep. This file
//! sets up the board, and `wake.rs` decides what the panel does. README.md has the wiring.
#![no_std]
#![no_main]

mod record;
mod screen;
mod wake;

use embedded_hal_bus::spi::ExclusiveDevice;
use esp_hal::analog::adc::{Adc, AdcCalCurve, AdcConfig, Attenuation};
use esp_hal::delay::Delay;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig, OutputPin, Pull};
use esp_hal::peripherals::{ADC1, GPIO1, IO_MUX, LPWR};
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::rtc_cntl::{WakeupSource, wakeup_cause};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::time::{Duration, Instant, Rate};
use gooddisplay_epd::{Epd, link::FourWire, panels::Gdey042t81};
use panic_halt as _;
use portable_atomic::{AtomicU8, Ordering};
use record::Record;
use wake::{Boot, PERIOD_S, wake};

esp_bootloader_esp_idf::esp_app_desc!();

/// RTC memory, which survives deep sleep and most resets. A power-on zeroes it, and so can a brown-out.
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static KEPT: [AtomicU8; Record::BYTES] = [const { AtomicU8::new(0) }; Record::BYTES];

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let started = Instant::now();
    let boot = if wakeup_cause().contains(WakeupSource::Timer) { Boot::Timer } else { Boot::Reset };

    // Only GPIO0 to GPIO5 stay held in deep sleep without more set-up.
    let mut reset = take_over_high(chip.GPIO3);
    let mut select = take_over_high(chip.GPIO4);
    let dc = Output::new(chip.GPIO5, Level::Low, OutputConfig::default());
    // This controller drives BUSY high while it works. With a pull-down, a loose wire reads as idle,
    // which causes an immediate error instead of a long timeout.
    let busy = Input::new(chip.GPIO10, InputConfig::default().with_pull(Pull::Down));
    let bus = Spi::new(chip.SPI2, Config::default().with_frequency(Rate::from_mhz(4)))
        .expect("4 MHz is in range")
        .with_sck(chip.GPIO6)
        .with_mosi(chip.GPIO7);
    let Ok(spi) = ExclusiveDevice::new(bus, &mut select, Delay::new());
    let mut epd = Epd::new(Gdey042t81, FourWire::new(spi, dc), busy, &mut reset, Delay::new());

    let millivolts = battery_millivolts(chip.ADC1, chip.GPIO1);
    let kept = KEPT.each_ref().map(|byte| byte.load(Ordering::SeqCst));
    let keep = |bytes: [u8; Record::BYTES]| {
        KEPT.iter().zip(bytes).for_each(|(kept, byte)| kept.store(byte, Ordering::SeqCst));
    };
    // After an error the high voltage is off, and the next wake does a full refresh.
    let _ = wake(&mut epd, boot, millivolts, kept, keep);

    // A low RES# would take the panel out of its own deep sleep.
    reset.set_pad_hold(true);
    select.set_pad_hold(true);
    sleep_until(chip.LPWR, started + Duration::from_secs(PERIOD_S.into()))
}

/// Configures a pad that may still be held high as a high output, without letting it go low.
fn take_over_high(pin: impl OutputPin + 'static) -> Output<'static> {
    // `Output::new` releases the hold before it drives the pad. A pull-up bridges that moment.
    IO_MUX::regs()
        .gpio(pin.number().into())
        .modify(|_, pad| pad.fun_wpd().clear_bit().fun_wpu().set_bit());
    Output::new(pin, Level::High, OutputConfig::default().with_pull(Pull::Up))
}

fn battery_millivolts(adc: ADC1<'static>, pin: GPIO1<'static>) -> u16 {
    let mut config = AdcConfig::new();
    // With this calibration, a reading is in millivolts.
    let mut pin = config.enable_pin_with_cal::<_, AdcCalCurve<ADC1>>(pin, Attenuation::_11dB);
    let mut adc = Adc::new(adc, config);
    // The divider halves the battery's voltage.
    nb::block!(adc.read_oneshot(&mut pin)).map_or(0, |half| half.saturating_mul(2))
}

fn sleep_until(power: LPWR<'static>, deadline: Instant) -> ! {
    let mut power = LowPower::new(power);
    // `sleep_deep` panics if the deadline has passed.
    power.set_wakeup_deadline(deadline.max(Instant::now() + Duration::from_secs(1)));
    power.sleep_deep(RtcSleepConfig::deep())
}
