//! Instructions, bytes and transactions to send a picture.
#![no_std]
#![no_main]

use core::cell::Cell;
use core::hint::black_box;

use bench::counter::{self, instructions};
use bench::dashboard;
use bench::wires::{Busy, Called, Delay, Pin, Spi, spi};
use cortex_m_semihosting::hprintln;
use embedded_graphics::prelude::*;
use embedded_hal::spi::SpiDevice;
use epd_waveshare::epd2in66b::{Display2in66b, Epd2in66b};
use epd_waveshare::prelude::{WaveshareDisplay, WaveshareThreeColorDisplay};
use gooddisplay_epd::link::{FourWire, Link, ThreeWire};
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Bands, Epd, Frame, Panel, Source, TriColor, asynch};

fn show<P: Panel>(
    panel: P,
    link: impl Link<Controllers = P::Controllers>,
    mut picture: impl Source<P>,
) -> u64 {
    macro_rules! with {
        ($busy:expr) => {{
            let mut epd = Epd::new(panel, link, $busy, Pin::default(), Delay);
            instructions(1, &mut || assert!(epd.show(black_box(&mut picture)).is_ok()))
        }};
    }
    if P::NAME == Gdeh042z96::NAME { with!(Busy::<true>::NEW) } else { with!(Busy::<false>::NEW) }
}

fn against_the_peer() {
    fn costs<SPI: SpiDevice>(new_spi: impl Fn() -> SPI) -> [u64; 3] {
        let (display, frame, mut bus) =
            (Display2in66b::default(), Frame::<Gdew026z39>::new(), new_spi());
        let mut peer = Epd2in66b::new(
            &mut bus,
            Pin::default(),
            Pin::default(),
            Pin::default(),
            &mut Delay,
            None,
        )
        .unwrap();
        let planes = black_box((display.bw_buffer(), display.chromatic_buffer()));
        [
            instructions(1, &mut || {
                peer.update_color_frame(&mut bus, &mut Delay, planes.0, planes.1).unwrap()
            }),
            show(Gdew026z39, FourWire::new(new_spi(), Pin::default()), &frame),
            show(Gdew026z39, ThreeWire::new(new_spi()), &frame),
        ]
    }
    hprintln!("\n### Sending a 152x296 three-colour frame\n");
    hprintln!("| Driver | A transaction is a call | A transaction is free |\n|---|--:|--:|");
    let names = [
        "epd-waveshare, `epd2in66b`, 4-wire, the planes alone",
        "Ours, 4-wire, all of `show`",
        "Ours, 3-wire, all of `show`",
    ];
    for ((name, called), free) in names.iter().zip(costs(|| Called(spi()))).zip(costs(spi)) {
        hprintln!("| {} | {} | {} |", name, called, free);
    }

    let frame = Frame::<Gdew026z39>::new();
    let mut epd = asynch::Epd::new(
        Gdew026z39,
        FourWire::new(spi(), Pin::default()),
        Pin::default(),
        Pin::default(),
        Delay,
    );
    hprintln!("\nThe async `show`'s future takes {} bytes.", size_of_val(&epd.show(&frame)));
}

fn growth() {
    fn costs<P: Panel<Color = TriColor>>(
        panel: P,
        four_wire: impl Link<Controllers = P::Controllers>,
        three_wire: impl Link<Controllers = P::Controllers>,
    ) -> [u64; 5] {
        let mut frame = Frame::<P>::new();
        let area = black_box(frame.bounding_box());
        let stripes =
            || (0..).map(|index: u32| if index & 4 == 0 { TriColor::Black } else { TriColor::Red });
        [
            instructions(1, &mut || _ = frame.clear(black_box(TriColor::Red))),
            instructions(1, &mut || _ = frame.fill_solid(&area, black_box(TriColor::Black))),
            instructions(1, &mut || _ = frame.fill_contiguous(&area, stripes())),
            show(panel, four_wire, &frame),
            show(panel, three_wire, &frame),
        ]
    }
    let small = costs(Gdew026z39, FourWire::new(spi(), Pin::default()), ThreeWire::new(spi()));
    let large = costs(
        Gdem1085z51,
        FourWire::dual(spi(), spi(), Pin::default()),
        ThreeWire::dual(spi(), spi()),
    );
    hprintln!(
        "\n### Growth, for 14.5 times the pixels\n\n| Job | 2.6\" | 10.85\" | Times |\n|---|--:|--:|--:|"
    );
    let names =
        ["`clear`", "`fill_solid`", "`fill_contiguous`", "`show`, 4-wire", "`show`, 3-wire"];
    for ((name, small), large) in names.iter().zip(small).zip(large) {
        hprintln!(
            "| {} | {} | {} | {}.{} |",
            name,
            small,
            large,
            large / small,
            large * 10 / small % 10
        );
    }
}

/// Returns whether every kind of picture sent the same bytes.
fn dashboards() -> bool {
    fn measure(mut picture: impl Source<Gdem1085z51>) -> (u64, u32) {
        let hash = Cell::new(0_u32);
        let hashing = || {
            Spi(|bytes: &[u8]| {
                hash.set(
                    bytes
                        .iter()
                        .fold(hash.get(), |hash, &byte| hash.wrapping_mul(31) ^ u32::from(byte)),
                )
            })
        };
        show(Gdem1085z51, FourWire::dual(hashing(), hashing(), Pin::default()), &mut picture);
        (show(Gdem1085z51, FourWire::dual(spi(), spi(), Pin::default()), &mut picture), hash.get())
    }
    let mut frame = Frame::<Gdem1085z51>::new();
    let drawing = instructions(1, &mut || {
        _ = dashboard::draw(&mut dashboard::Everything(black_box(&mut frame)))
    });
    let (sending, expected) = measure(&frame);
    hprintln!("\n### A dashboard on GDEM1085Z51, drawn and sent on 4-wire\n");
    hprintln!("| From | With `band.draw` | Drawing everything |\n|---|--:|--:|");
    hprintln!("| A frame, 163,200 B | | {} |", drawing + sending);
    let mut scratch = [0; 8192];
    [8192, 1024, 85].into_iter().all(|size| {
        let scratch = &mut scratch[..size];
        let skipping = measure(Bands::new(scratch, |band| dashboard::draw(band)));
        let all =
            measure(Bands::new(scratch, |band| dashboard::draw(&mut dashboard::Everything(band))));
        hprintln!("| Bands of {} B | {} | {} |", size, skipping.0, all.0);
        skipping.1 == expected && all.1 == expected
    })
}

fn wire_use() {
    hprintln!("\n### On the wire, for a full refresh\n");
    hprintln!("| Panel | Link | Bytes | Least | Transactions | Least |\n|---|---|--:|--:|--:|--:|");
    let traffic = Cell::new((0, 0));
    let counting =
        || Spi(|bytes: &[u8]| traffic.set((traffic.get().0 + bytes.len(), traffic.get().1 + 1)));
    macro_rules! rows {
        ($($panel:ident: $new:ident($($spi:ident),*), $controllers:expr;)*) => {$({
            let plane = usize::from($panel::WIDTH) / 8 * usize::from($panel::HEIGHT) / $controllers;
            let report = |link: &str, plane: usize| {
                let (bytes, transactions) = traffic.take();
                let least = (2 * $controllers * plane, 2 * $controllers * plane.div_ceil(4096));
                hprintln!("| {} | {} | {} | {} | {} | {} |", $panel::NAME, link, bytes, least.0, transactions, least.1);
            };
            let frame = Frame::<$panel>::new();
            show($panel, FourWire::$new($($spi(),)* Pin::default()), &frame);
            report("4-wire", plane);
            show($panel, ThreeWire::$new($($spi()),*), &frame);
            report("3-wire", plane * 9 / 8);
        })*};
    }
    rows! {
        Gdem1085z51: dual(counting, counting), 2;
        Gdem1085t51: dual(counting, counting), 2;
        Gdew026z39: new(counting), 1;
        Gdew0102i4f: new(counting), 1;
        Gdeh042z96: new(counting), 1;
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    counter::start();
    against_the_peer();
    growth();
    let same = dashboards();
    wire_use();
    bench::exit(same)
}

#[cortex_m_rt::exception]
fn SysTick() {
    counter::wrapped();
}
