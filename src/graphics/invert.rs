//! Swapping black with white, and light grey with dark grey.

use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, Extent};
use super::color::Ink;
use crate::panels::Panel;

impl<P: Panel, E: Extent> Canvas<'_, P, E> {
    /// Coloured pixels do not change. The exception is a canvas that holds only the black plane. It
    /// cannot tell which pixels are red, so it flips their black bits too, and `Bands` corrects
    /// that.
    pub fn invert(mut self, area: &Rectangle) {
        if P::Color::HAS_RED && self.extent.first_plane() > 0 {
            return;
        }
        let Some(visible) = self.clip(area) else { return };
        let region = self.rotation.region_to_ram::<P>(visible);
        for column in region.first_column()..region.end_column() {
            let mask = region.mask(column);
            for y in region.top..region.bottom {
                let index = self.index(8 * column, y);
                self.planes().at(index, |first, second, third| {
                    if P::Color::HAS_RED {
                        // A pixel that is set in the second or third plane is coloured.
                        *first ^= mask & !(*second | *third);
                    } else {
                        *first ^= mask;
                        *second ^= mask;
                    }
                });
            }
        }
    }
}
