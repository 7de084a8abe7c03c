//! A thermometer on a Raspberry Pi Pico: GDEW026Z39 and a MAX6675 share one SPI bus, and the main loop
//! keeps running during each refresh. README.md has the wiring.
#![no_std]
#![no_main]

use core::cell::RefCell;
use core::convert::Infallible;
use core::fmt::Write;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_0, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use gooddisplay_epd::{Epd, Frame, Panel, Rotation, TriColor, link::FourWire, panels::Gdew026z39};
use panic_halt as _;
use rp_pico::hal::fugit::{ExtU32, RateExtU32};
use rp_pico::hal::gpio::{FunctionSpi, PinState};
use rp_pico::hal::{self, Clock, pac};
use static_cell::ConstStaticCell;

/// A new frame is all zeros, so it takes 11 KB of RAM and no flash.
static FRAME: ConstStaticCell<Frame<Gdew026z39>> = ConstStaticCell::new(Frame::new());

/// The MAX6675 needs 220 ms for a conversion.
const TICK_MS: u32 = 250;

#[rp_pico::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    let mut watchdog = hal::Watchdog::new(chip.WATCHDOG);
    let clocks = hal::clocks::init_clocks_and_plls(
        rp_pico::XOSC_CRYSTAL_FREQ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut watchdog,
    )
    .unwrap();
    let mut timer = hal::Timer::new(chip.TIMER, &mut chip.RESETS, &clocks);
    let pins = rp_pico::Pins::new(
        chip.IO_BANK0,
        chip.PADS_BANK0,
        hal::Sio::new(chip.SIO).gpio_bank0,
        &mut chip.RESETS,
    );

    let wires = (
        pins.gpio19.into_function::<FunctionSpi>(),
        pins.gpio16.into_function::<FunctionSpi>(),
        pins.gpio18.into_function::<FunctionSpi>(),
    );
    let bus = hal::Spi::<_, _, _, 8>::new(chip.SPI0, wires);
    let bus =
        RefCell::new(bus.init(&mut chip.RESETS, clocks.peripheral_clock.freq(), 4.MHz(), MODE_0));
    let Ok(panel_spi) =
        RefCellDevice::new(&bus, pins.gpio17.into_push_pull_output_in_state(PinState::High), timer);
    let Ok(mut sensor) =
        RefCellDevice::new(&bus, pins.gpio15.into_push_pull_output_in_state(PinState::High), timer);

    let link = FourWire::new(panel_spi, pins.gpio20.into_push_pull_output());
    let reset = pins.gpio21.into_push_pull_output_in_state(PinState::High);
    let mut epd = Epd::new(Gdew026z39, link, pins.gpio22.into_pull_down_input(), reset, timer);
    let mut led = pins.led.into_push_pull_output();
    let frame = FRAME.take();
    frame.set_rotation(Rotation::Deg90);

    // The timeout must exceed the driver's 5 s limit for a command. A refresh takes longer, so the
    // loop below polls it.
    watchdog.start(8.secs());
    let mut peak = None;
    let mut tick = || {
        watchdog.feed();
        timer.delay_ms(TICK_MS);
        let now = celsius(&mut sensor);
        peak = peak.max(now);
        (now, peak)
    };
    loop {
        let Ok(()) = draw(frame, tick());
        let outcome = epd.start_show(&*frame).and_then(|mut refresh| {
            loop {
                tick();
                if refresh.poll(TICK_MS)? {
                    break refresh.finish();
                }
            }
        });
        let Ok(()) = led.set_state(outcome.is_err().into());
        for _ in 0..Gdew026z39::LIMITS.shortest_interval_s * 1000 / TICK_MS {
            tick();
        }
    }
}

fn celsius(sensor: &mut impl SpiDevice) -> Option<u16> {
    let mut reply = [0; 2];
    sensor.read(&mut reply).ok()?;
    // Bits 3 and up hold quarter degrees. Bit 2 is set if the thermocouple is disconnected.
    let word = u16::from_be_bytes(reply);
    (word & 0b100 == 0).then_some(word >> 5)
}

fn draw(
    frame: &mut Frame<Gdew026z39>,
    (now, peak): (Option<u16>, Option<u16>),
) -> Result<(), Infallible> {
    frame.clear(TriColor::White)?;
    for (label, degrees, y, ink) in
        [("Now ", now, 60, TriColor::Black), ("Peak", peak, 100, TriColor::Red)]
    {
        let mut line = heapless::String::<16>::new();
        // The longest line has 12 characters.
        let _ = match degrees {
            Some(degrees) => write!(line, "{label} {degrees:>4} C"),
            None => write!(line, "{label}   -- C"),
        };
        Text::new(&line, Point::new(90, y), MonoTextStyle::new(&FONT_10X20, ink)).draw(frame)?;
    }
    Ok(())
}
