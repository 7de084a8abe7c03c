//! A `no_std` driver for 41 e-paper panels, nearly all Good Display's, with a simulator for testing
//! on a PC.
//!
//! Draw into a [`Frame`] with embedded-graphics, and pass it to an [`Epd`]:
//!
//! ```
//! use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
//! use embedded_graphics::{prelude::*, text::Text};
//! use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
//! use gooddisplay_epd::{Epd, Error, Frame, TriColor, link::FourWire, panels::Gdeh042z96};
//!
//! fn greet<SPI: SpiDevice>(
//!     spi: SPI, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs,
//! ) -> Result<(), Error<SPI::Error>> {
//!     let mut epd = Epd::new(Gdeh042z96, FourWire::new(spi, dc), busy, reset, delay);
//!     let mut frame = Frame::<Gdeh042z96>::new();
//!     let style = MonoTextStyle::new(&FONT_10X20, TriColor::Red);
//!     Text::new("Hello", Point::new(20, 40), style).draw(&mut frame)?;
//!     epd.show(&frame)
//! }
//! ```
//!
//! The driver is checked against datasheets and the recorded traffic of other drivers. **It has not
//! run on a panel yet.**
//!
//! # Where to look
//!
//! | To | Use |
//! |---|---|
//! | Find your panel's type | [`panels`] |
//! | Connect it | A [`link`], and [`Epd::new`] |
//! | Do without a RES# or BUSY wire | [`NoReset`] or [`NoBusy`] |
//! | Check the wiring | [`TestCard`] |
//! | Show a picture | [`Epd::show`], or [`Epd::show_quick`] for a shorter refresh |
//! | Draw without a framebuffer | [`Epd::show_pages`], or [`Bands`] |
//! | Do a fast, or partial, refresh | [`Epd::update`], and [`Care`] to tell when a full refresh is due |
//! | Update without keeping the old picture | [`Options::with_memory`], with [`Shown`] or [`Epd::update_pages`] |
//! | Show four shades of grey | [`Grey`] and [`Epd::show_grey`] |
//! | Draw in colour | [`TriColor`], [`QuadColor`] or [`SixColor`], depending on the panel |
//! | Draw RGB or greyscale | [`Photo`] for photos, and [`Dither`] for tints in a user interface |
//!
//! The manual is in the crate's `docs` folder. Start with `docs/guide/getting-started.md`.
//!
//! # Promises
//!
//! - Every call that waits for its refresh turns the high voltage off before it returns, even after
//!   an error.
//! - Every wait has a time limit. A refresh that never starts or never ends is an error.
//! - The next call works after any error, dropped future or restart.
//! - No coordinate, size or buffer causes a panic.
//!
//! The first three promises depend on the BUSY and RES# wires:
//!
//! - BUSY must assert within 20 ms of a command. The six-colour panels get 2 s. If BUSY is later,
//!   a call can return `Ok` with no picture and leave the high voltage on.
//! - Without RES#, turning the high voltage off after an error needs a working bus and a controller
//!   that has not hung.
//! - Without BUSY, a call to a dead panel returns `Ok`.
//! - With neither wire, the driver cannot detect a refresh that began before a restart. The
//!   controller ignores a call made during that refresh, and the call still returns `Ok`.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | The module `asynch`: the same driver on embedded-hal-async |
//! | `defmt` | `defmt::Format` for errors, colours, options and other values |
//! | `sim` | The module `sim`: a virtual panel. It needs `std` |
//! | `cli` | The `epd` command, which converts images and shows them from Linux. Not for firmware |
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]

#[cfg(feature = "sim")]
extern crate std;

mod care;
pub mod controller;
mod driver;
mod error;
mod graphics;
pub mod link;
pub mod panels;
mod photo;
#[cfg(feature = "sim")]
pub mod sim;

pub use care::Care;
#[cfg(feature = "async")]
pub use driver::asynch;
pub use driver::{
    BusyLine, Defaults, Epd, NoBusy, NoReset, Options, Pages, Powered, Refresh, ResetLine, Settings,
};
pub use error::{Cause, Error, Pin, Refusal, Stage};
pub use graphics::{
    Band, Bands, Bitmap, Dither, DitheredFrame, Frame, Ink, Mono, Page, Plane, QuadColor, Rotation,
    Row, Shade, Shown, SixColor, Source, TestCard, TriColor, WrongLength,
};
pub use panels::limits::Limits;
pub use panels::{Grey, Panel};
pub use photo::{Palette, Photo, ShortBuffer};

mod sealed {
    pub trait Sealed {}
}

/// Compiles and runs the snippets of the README and the manual.
#[cfg(all(doctest, feature = "sim"))]
mod manual {
    macro_rules! pages {
        ($($(#[$condition:meta])? $name:ident: $path:literal,)*) => {$(
            $(#[$condition])?
            #[doc = include_str!($path)]
            mod $name {}
        )*};
    }

    pages! {
        readme: "../README.md",
        bands: "../docs/reference/bands.md",
        #[cfg(feature = "async")]
        boards: "../docs/reference/boards.md",
        commands: "../docs/reference/commands.md",
        getting_started: "../docs/guide/getting-started.md",
        own_panel: "../docs/reference/own-panel.md",
        pages: "../docs/guide/pages.md",
        photos: "../docs/guide/photos.md",
        pictures: "../docs/guide/pictures.md",
        reading: "../docs/reference/reading.md",
        recipes: "../docs/guide/recipes.md",
        refresh: "../docs/guide/refresh.md",
        refresh_details: "../docs/reference/refresh-details.md",
        testing: "../docs/reference/testing.md",
        waveforms: "../docs/reference/waveforms.md",
    }
}
