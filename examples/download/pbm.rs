//! PBM, raw (`P4`) or plain (`P1`).

use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;

use crate::stream::{Connection, DownloadError, Stream};

pub struct Pbm {
    pub size: Size,
    is_plain: bool,
}

impl Pbm {
    /// Reads the header. The caller has already read the two magic bytes.
    pub async fn open(
        stream: &mut Stream<impl Connection>,
        is_plain: bool,
    ) -> Result<Self, DownloadError> {
        let size = Size::new(number(stream).await?, number(stream).await?);
        Ok(Self { size, is_plain })
    }

    pub async fn pixel(
        &self,
        stream: &mut Stream<impl Connection>,
        x: u32,
    ) -> Result<Gray8, DownloadError> {
        let bit = if self.is_plain {
            match after_space(stream).await? {
                digit @ (b'0' | b'1') => digit - b'0',
                _ => {
                    return Err(DownloadError::Malformed(
                        "a plain PBM has a pixel that is not 0 or 1",
                    ));
                }
            }
        } else {
            stream.packed(x, self.size.width, 1).await?
        };
        Ok(if bit == 1 { Gray8::BLACK } else { Gray8::WHITE })
    }
}

/// Reads a decimal number, and the one whitespace character that follows it.
async fn number(stream: &mut Stream<impl Connection>) -> Result<u32, DownloadError> {
    const NO_NUMBER: DownloadError =
        DownloadError::Malformed("a PBM's width or height is not a number that fits");
    let (mut number, mut next) = (0_u32, after_space(stream).await?);
    while !next.is_ascii_whitespace() {
        let digit = char::from(next).to_digit(10).ok_or(NO_NUMBER)?;
        number =
            number.checked_mul(10).and_then(|tens| tens.checked_add(digit)).ok_or(NO_NUMBER)?;
        next = character(stream).await?;
    }
    // Windows ends a line with CR LF. If this LF was really pixel data, the file will be one byte
    // short, and is reported as ending early.
    if next == b'\r' && stream.peek().await? == b'\n' {
        stream.byte().await?;
    }
    Ok(number)
}

async fn after_space(stream: &mut Stream<impl Connection>) -> Result<u8, DownloadError> {
    loop {
        let next = character(stream).await?;
        if !next.is_ascii_whitespace() {
            return Ok(next);
        }
    }
}

/// Reads one character. A comment is skipped, and its line ending is returned instead.
async fn character(stream: &mut Stream<impl Connection>) -> Result<u8, DownloadError> {
    let mut next = stream.byte().await?;
    if next == b'#' {
        while !matches!(next, b'\n' | b'\r') {
            next = stream.byte().await?;
        }
    }
    Ok(next)
}
