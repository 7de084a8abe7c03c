//! Decodes a download one pixel at a time, straight into the driver's pages.

use std::error::Error;

use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdey042t81;
use gooddisplay_epd::{Dither, Panel, Rotation, asynch, sim};

use crate::bmp::Bmp;
use crate::pbm::Pbm;
use crate::stream::{Connection, DownloadError, Stream};

pub type Epd =
    asynch::Epd<Gdey042t81, FourWire<sim::Spi, sim::Output>, sim::Busy, sim::Output, sim::Delay>;

const PANEL: (u32, u32) = (Gdey042t81::WIDTH as u32, Gdey042t81::HEIGHT as u32);

/// Shows a BMP or a PBM of the panel's size, and returns the rotation in which it is upright.
///
/// If the download fails, the panel keeps its old picture. Either way it ends in deep sleep.
pub async fn show(epd: &mut Epd, connection: impl Connection) -> Result<Rotation, Box<dyn Error>> {
    let outcome = draw(epd, &mut Stream::new(connection)).await;
    if outcome.is_err() {
        // Leaving the page loop early keeps the controller in standby. If `sleep` fails too, the
        // first error is the more useful one to report.
        let _ = epd.sleep().await;
    }
    outcome
}

async fn draw(
    epd: &mut Epd,
    stream: &mut Stream<impl Connection>,
) -> Result<Rotation, Box<dyn Error>> {
    let file = File::open(stream).await?;
    let Size { width, height } = file.size();
    let (upright, upside_down) = match (width, height) {
        PANEL => (Rotation::Deg0, Rotation::Deg180),
        _ if (height, width) == PANEL => (Rotation::Deg90, Rotation::Deg270),
        found => return Err(DownloadError::WrongSize { found, panel: PANEL }.into()),
    };
    // Most BMPs store the bottom row first. Rotating the pages by 180 degrees gives the rows in
    // that order, and each row must then be drawn from right to left.
    let is_bottom_up = matches!(file, File::Bmp(Bmp { is_bottom_up: true, .. }));
    let rotation = if is_bottom_up { upside_down } else { upright };

    let mut scratch = [0; 1000];
    let mut pages = epd.show_pages(&mut scratch, rotation);
    while let Some(page) = pages.next_page().await? {
        for y in page.area().rows() {
            for x in 0..width {
                let grey = file.pixel(stream, x).await?;
                let x = if is_bottom_up { width - 1 - x } else { x };
                Pixel(Point::new(x as i32, y), grey).draw(&mut Dither::new(page))?;
            }
        }
    }
    Ok(upright)
}

#[expect(clippy::large_enum_variant, reason = "firmware has no heap for the palette")]
enum File {
    Bmp(Bmp),
    Pbm(Pbm),
}

impl File {
    async fn open(stream: &mut Stream<impl Connection>) -> Result<Self, DownloadError> {
        match &[stream.byte().await?, stream.byte().await?] {
            b"BM" => Bmp::open(stream).await.map(Self::Bmp),
            b"P1" => Pbm::open(stream, true).await.map(Self::Pbm),
            b"P4" => Pbm::open(stream, false).await.map(Self::Pbm),
            _ => Err(DownloadError::UnknownFormat),
        }
    }

    fn size(&self) -> Size {
        match self {
            Self::Bmp(bmp) => bmp.size,
            Self::Pbm(pbm) => pbm.size,
        }
    }

    /// Reads the file's next pixel. `x` is its position in the row.
    async fn pixel(
        &self,
        stream: &mut Stream<impl Connection>,
        x: u32,
    ) -> Result<Gray8, DownloadError> {
        match self {
            Self::Bmp(bmp) => bmp.pixel(stream, x).await,
            Self::Pbm(pbm) => pbm.pixel(stream, x).await,
        }
    }
}
