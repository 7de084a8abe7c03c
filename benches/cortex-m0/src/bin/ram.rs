//! All the RAM that it takes to draw a scene and show it on GDEM1085Z51 over 3-wire SPI.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use bench::dashboard;
use bench::wires::{Busy, Delay, Pin, spi};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use gooddisplay_epd::TriColor::{Black, Red};
use gooddisplay_epd::{Band, Bands, Epd, link::ThreeWire, panels::Gdem1085z51};

const RAM_START: usize = 0x2000_0000;
const RAM_END: usize = RAM_START + 16 * 1024;
const PAINT: u32 = 0xa5c3_5a3c;

fn show<const SCRATCH: usize>(
    scene: impl FnMut(&mut Band<'_, Gdem1085z51>) -> Result<(), Infallible>,
) -> bool {
    let mut scratch = [0; SCRATCH];
    let mut epd = Epd::new(
        Gdem1085z51,
        ThreeWire::dual(spi(), spi()),
        Busy::<false>::NEW,
        Pin::default(),
        Delay,
    );
    epd.show(Bands::new(&mut scratch, scene)).is_ok()
}

#[inline(never)]
fn text_and_shapes<const SCRATCH: usize>() -> bool {
    show::<SCRATCH>(|band| {
        black_box(Rectangle::new(Point::new(8, 8), Size::new(1344, 464)))
            .into_styled(PrimitiveStyle::with_stroke(Black, 3))
            .draw(band)?;
        black_box(Circle::new(Point::new(600, 100), 160))
            .into_styled(PrimitiveStyle::with_fill(Red))
            .draw(band)?;
        let words = black_box("Kitchen\n21.5 C");
        Text::new(words, black_box(Point::new(40, 60)), MonoTextStyle::new(&FONT_10X20, Black))
            .draw(band)
            .map(drop)
    })
}

#[inline(never)]
fn whole_dashboard() -> bool {
    show::<1020>(|band| dashboard::draw(band))
}

/// The statics, and the stack from the top of RAM to its deepest point.
#[inline(always)]
fn ram_used_by(program: fn() -> bool) -> usize {
    let (statics_end, stack) =
        (cortex_m_rt::heap_start() as usize, cortex_m::register::msp::read() as usize);
    let mut address = stack;
    while address > statics_end {
        address -= 4;
        // SAFETY: nothing lives between the statics and the stack pointer, and no interrupt is on.
        unsafe { (address as *mut u32).write_volatile(PAINT) };
    }
    if !program() {
        bench::exit(false);
    }
    // SAFETY: as above.
    while unsafe { (address as *const u32).read_volatile() } == PAINT {
        address += 4;
    }
    statics_end - RAM_START + RAM_END - address
}

#[cortex_m_rt::entry]
fn main() -> ! {
    print_number(ram_used_by(text_and_shapes::<1020>));
    print_number(ram_used_by(text_and_shapes::<85>));
    print_number(ram_used_by(whole_dashboard));
    bench::exit(true)
}

/// Without `core::fmt`, so that the report adds no formatting code to the program.
#[inline(never)]
fn print_number(mut number: usize) {
    let mut text = *b"     \n\0";
    for digit in text[..5].iter_mut().rev() {
        (*digit, number) = (b'0' + (number % 10) as u8, number / 10);
    }
    // SAFETY: the text ends in a zero, as this call needs.
    unsafe {
        cortex_m_semihosting::syscall1(cortex_m_semihosting::nr::WRITE0, text.as_ptr() as usize)
    };
}
