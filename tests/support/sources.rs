//! Pictures that are not frames.

use embedded_graphics::prelude::*;
use gooddisplay_epd::{Band, Bitmap, Panel, Row, Source};

use super::Picture;

/// A scene for bands that draws the picture.
pub fn copy_of<P: Panel>(
    picture: &Picture<P>,
) -> impl FnMut(&mut Band<'_, P>) -> Result<(), std::convert::Infallible> {
    |band| {
        band.blit(&Bitmap::new(picture.as_bytes(), P::WIDTH, P::HEIGHT).unwrap(), Point::zero());
        Ok(())
    }
}

/// A packed frame in a file, which fails after a number of reads.
pub struct Stored(pub Vec<u8>, pub usize);

impl<P: Panel> Source<P> for Stored {
    type Error = &'static str;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), &'static str> {
        let width = u32::from(P::WIDTH).next_multiple_of(8);
        let place = (row.plane() as u32 * u32::from(P::HEIGHT) + row.y()) * width + row.x();
        assert_eq!(row.offset(), place / 8);
        assert!(!bytes.is_empty() && row.x() + 8 * bytes.len() as u32 <= width);
        self.1 = self.1.checked_sub(1).ok_or("card removed")?;
        bytes.copy_from_slice(&self.0[row.offset() as usize..][..bytes.len()]);
        Ok(())
    }
}
