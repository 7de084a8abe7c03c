//! Rectangles that are known to lie on the panel, so that their arithmetic cannot overflow.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A rectangle of pixels. `left` and `top` are inclusive, and `right` and `bottom` are exclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Region {
    pub left: u32,
    pub top: u32,
    pub right: u32,
    pub bottom: u32,
}

impl Region {
    pub const EMPTY: Self = Self::new(0, 0, 0, 0);

    pub const fn new(left: u32, top: u32, right: u32, bottom: u32) -> Self {
        Self { left, top, right, bottom }
    }

    pub const fn width(&self) -> u32 {
        self.right - self.left
    }

    pub const fn height(&self) -> u32 {
        self.bottom - self.top
    }

    pub const fn is_empty(&self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    pub const fn contains(&self, x: u32, y: u32) -> bool {
        self.top <= y && y < self.bottom && self.left <= x && x < self.right
    }

    /// The first byte of a packed row that this region touches.
    pub const fn first_column(&self) -> u32 {
        self.left / 8
    }

    /// One past the last byte of a packed row that this region touches.
    pub const fn end_column(&self) -> u32 {
        self.right.div_ceil(8)
    }

    pub const fn columns(&self) -> u32 {
        self.end_column() - self.first_column()
    }

    /// The bits of byte `column` of a row that lie between `left` and `right`.
    pub const fn mask(&self, column: u32) -> u8 {
        if column < self.first_column() || column >= self.end_column() {
            return 0;
        }
        let first = if column == self.first_column() { bits_from(self.left) } else { 0xff };
        let last = if column + 1 == self.end_column() { bits_before(self.right) } else { 0xff };
        first & last
    }

    /// The part of `area` that lies in this region. `area` may have any position and size.
    #[inline(always)]
    pub fn clip(&self, area: &Rectangle) -> Option<Self> {
        let (left, right) = clip_span(area.top_left.x, area.size.width, self.left, self.right)?;
        let (top, bottom) = clip_span(area.top_left.y, area.size.height, self.top, self.bottom)?;
        Some(Self::new(left, top, right, bottom))
    }

    pub fn intersection(&self, other: &Self) -> Option<Self> {
        self.clip(&other.to_rectangle())
    }

    /// The smallest region that contains both regions.
    pub fn union(&self, other: &Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => *other,
            (_, true) => *self,
            _ => Self::new(
                self.left.min(other.left),
                self.top.min(other.top),
                self.right.max(other.right),
                self.bottom.max(other.bottom),
            ),
        }
    }

    pub const fn to_rectangle(self) -> Rectangle {
        Rectangle::new(
            Point::new(self.left as i32, self.top as i32),
            Size::new(self.width(), self.height()),
        )
    }
}

#[inline(always)]
fn clip_span(start: i32, length: u32, low: u32, high: u32) -> Option<(u32, u32)> {
    let first = start.max(low as i32);
    let visible = length.saturating_sub(first.wrapping_sub(start) as u32);
    let first = first as u32;
    (first < high && visible > 0).then(|| (first, first + visible.min(high - first)))
}

/// The mask of pixel `x` in its byte. It equals `0x80 >> (x % 8)`, but takes half the instructions.
pub(crate) const fn bit_of(x: u32) -> u8 {
    0x8080_8080_u32.rotate_right(x) as u8
}

/// The mask of pixel `left` and the pixels after it in the same byte.
pub(crate) const fn bits_from(left: u32) -> u8 {
    0xff >> (left % 8)
}

/// The mask of the last byte of a span that ends just before pixel `right`.
pub(crate) const fn bits_before(right: u32) -> u8 {
    0xff << (right.wrapping_neg() % 8)
}
