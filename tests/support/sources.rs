//! Helpers that supply a picture through bands, pages or a custom source.

use embedded_graphics::prelude::*;
use gooddisplay_epd::{Band, Bitmap, Page, Panel, Row, Source};

use super::Picture;

/// Returns a `Bands` scene that draws the picture.
pub fn copy_of<P: Panel>(
    picture: &Picture<P>,
) -> impl FnMut(&mut Band<'_, P>) -> Result<(), std::convert::Infallible> {
    |band| {
        band.blit(&Bitmap::new(picture.as_bytes(), P::WIDTH, P::HEIGHT).unwrap(), Point::zero());
        Ok(())
    }
}

/// Copies the page's area from a picture, one pixel at a time. Both must have the same rotation.
pub fn copy_to<P: Panel>(page: &mut Page<'_, P>, picture: &Picture<P>) {
    let pixels = page.area().points().map(|point| Pixel(point, picture.pixel(point).unwrap()));
    let Ok(()) = page.draw_iter(pixels);
}

/// Draws the picture on every page, and checks that the high voltage is off between pages.
macro_rules! draw_pages {
    ($sim:ident, $pages:expr, $picture:expr) => {{
        let mut pages = $pages;
        loop {
            match go!(pages.next_page()) {
                Ok(Some(page)) => copy_to(page, $picture),
                other => break other.map(drop),
            }
            assert_safe(&$sim);
        }
    }};
}

/// A source that imitates a packed frame in a file. It fails after the given number of reads.
pub struct Stored(pub Vec<u8>, pub usize);

impl<P: Panel> Source<P> for Stored {
    type Error = &'static str;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), &'static str> {
        let width = u32::from(P::WIDTH).next_multiple_of(8);
        let place = (row.plane_number() as u32 * u32::from(P::HEIGHT) + row.y()) * width + row.x();
        assert_eq!(row.offset(), place / 8);
        assert!(!bytes.is_empty() && row.x() + 8 * bytes.len() as u32 <= width);
        self.1 = self.1.checked_sub(1).ok_or("card removed")?;
        bytes.copy_from_slice(&self.0[row.offset() as usize..][..bytes.len()]);
        Ok(())
    }
}
