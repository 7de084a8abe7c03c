//! GDEM1085Z51 on a DESPI-C1085 adapter and a Raspberry Pi Pico, with Embassy. README.md has the wiring.
#![no_std]
#![no_main]

use core::convert::Infallible;

use defmt::{error, info};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, SPI0};
use embassy_rp::spi::{self, Async, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::{Delay, Timer};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use gooddisplay_epd::link::{DualBus, ThreeWire};
use gooddisplay_epd::panels::Gdem1085z51;
use gooddisplay_epd::{Band, Bands, Panel, TestCard, TriColor, asynch};
use {defmt_rtt as _, panic_probe as _};

type Display = asynch::Epd<
    Gdem1085z51,
    ThreeWire<DualBus<Spi<'static, SPI0, Async>, Output<'static>, Output<'static>>>,
    Input<'static>,
    Output<'static>,
    Delay,
>;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 4_000_000;
    let bus =
        Spi::new_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, chip.DMA_CH0, Interrupts, config);

    // The adapter has no D/C# pin, and the vendor lowers both chip selects together.
    let link = ThreeWire::dual_bus(
        bus,
        Output::new(chip.PIN_17, Level::High),
        Output::new(chip.PIN_20, Level::High),
    );
    let (busy, reset) =
        (Input::new(chip.PIN_22, Pull::Down), Output::new(chip.PIN_21, Level::High));
    spawner.spawn(defmt::unwrap!(show_pictures(Display::new(
        Gdem1085z51,
        link,
        busy,
        reset,
        Delay
    ))));
}

#[embassy_executor::task]
async fn show_pictures(mut display: Display) {
    let mut scratch = [0; 8160];
    let mut outcome = display.show(TestCard::new()).await;
    for hours in 0.. {
        match outcome {
            Ok(()) => info!("refreshed"),
            Err(error) => error!("{}", error),
        }
        Timer::after_secs(if hours == 0 {
            Gdem1085z51::LIMITS.shortest_interval_s.into()
        } else {
            3600
        })
        .await;
        outcome = display.show(Bands::new(&mut scratch, |band| scene(band, hours))).await;
    }
}

fn scene(band: &mut Band<'_, Gdem1085z51>, hours: u32) -> Result<(), Infallible> {
    let title = Text::new(
        "Hours awake today",
        Point::new(80, 120),
        MonoTextStyle::new(&FONT_10X20, TriColor::Black),
    );
    if band.overlaps(&title.bounding_box()) {
        title.draw(band)?;
    }
    for hour in 0..24 {
        let ink = if hour <= hours % 24 { TriColor::Red } else { TriColor::Black };
        band.fill_solid(
            &Rectangle::new(Point::new(80 + 50 * hour as i32, 160), Size::new(40, 200)),
            ink,
        )?;
    }
    Ok(())
}
