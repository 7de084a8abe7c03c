//! PBM, raw (`P4`) or plain (`P1`).

use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;

use crate::stream::{Connection, Flaw, Stream};

pub struct Pbm {
    pub size: Size,
    is_plain: bool,
}

impl Pbm {
    /// Reads the header from its third byte on.
    pub async fn open(stream: &mut Stream<impl Connection>, is_plain: bool) -> Result<Self, Flaw> {
        let size = Size::new(number(stream).await?, number(stream).await?);
        Ok(Self { size, is_plain })
    }

    pub async fn pixel(&self, stream: &mut Stream<impl Connection>, x: u32) -> Result<Gray8, Flaw> {
        let bit = if self.is_plain {
            match after_space(stream).await? {
                digit @ (b'0' | b'1') => digit - b'0',
                _ => return Err(Flaw::Malformed("a plain PBM has a pixel that is not 0 or 1")),
            }
        } else {
            stream.packed(x, self.size.width, 1).await?
        };
        Ok(if bit == 1 { Gray8::BLACK } else { Gray8::WHITE })
    }
}

/// Takes the one white space behind the number too.
async fn number(stream: &mut Stream<impl Connection>) -> Result<u32, Flaw> {
    const NO_NUMBER: Flaw = Flaw::Malformed("a PBM's width or height is not a number that fits");
    let (mut number, mut next) = (0_u32, after_space(stream).await?);
    while !next.is_ascii_whitespace() {
        let digit = char::from(next).to_digit(10).ok_or(NO_NUMBER)?;
        number =
            number.checked_mul(10).and_then(|tens| tens.checked_add(digit)).ok_or(NO_NUMBER)?;
        next = character(stream).await?;
    }
    // Windows ends a line with two bytes. If the second was pixels after all, the file ends early.
    if next == b'\r' && stream.peek().await? == b'\n' {
        stream.byte().await?;
    }
    Ok(number)
}

async fn after_space(stream: &mut Stream<impl Connection>) -> Result<u8, Flaw> {
    loop {
        let next = character(stream).await?;
        if !next.is_ascii_whitespace() {
            return Ok(next);
        }
    }
}

/// A comment counts as the end of its line.
async fn character(stream: &mut Stream<impl Connection>) -> Result<u8, Flaw> {
    let mut next = stream.byte().await?;
    if next == b'#' {
        while !matches!(next, b'\n' | b'\r') {
            next = stream.byte().await?;
        }
    }
    Ok(next)
}
