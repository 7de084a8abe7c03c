//! Reads single bytes from a connection that delivers chunks of any size.

use std::fmt::{self, Display, Formatter};
use std::io::ErrorKind;

/// The body of a response. It has the shape of embedded-io-async's `Read`.
pub trait Connection {
    /// Returns the number of bytes read, which is zero at the end.
    async fn read(&mut self, into: &mut [u8]) -> Result<usize, ErrorKind>;
}

/// Why a download is not shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DownloadError {
    Connection { after: u64, cause: ErrorKind },
    EndedEarly { after: u64 },
    UnknownFormat,
    Malformed(&'static str),
    Unsupported(&'static str),
    WrongSize { found: (u32, u32), panel: (u32, u32) },
}

impl Display for DownloadError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Connection { after, cause } => {
                write!(f, "the download broke off after {after} bytes: {cause}")
            }
            Self::EndedEarly { after } => {
                write!(f, "the file ends after {after} bytes, before its picture does")
            }
            Self::UnknownFormat => write!(f, "the file does not begin as a BMP or a PBM does"),
            Self::Malformed(what) => write!(f, "the file is malformed: {what}"),
            Self::Unsupported(what) => write!(f, "{what}: save it as an uncompressed 24-bit BMP"),
            Self::WrongSize { found: (x, y), panel: (width, height) } => {
                write!(
                    f,
                    "the picture is {x}x{y}, and must be {width}x{height} or {height}x{width}"
                )
            }
        }
    }
}

impl std::error::Error for DownloadError {}

pub struct Stream<C> {
    connection: C,
    chunk: [u8; 256],
    unread: std::ops::Range<usize>,
    position: u64,
}

impl<C: Connection> Stream<C> {
    pub fn new(connection: C) -> Self {
        Self { connection, chunk: [0; 256], unread: 0..0, position: 0 }
    }

    /// Returns the next byte without consuming it.
    pub async fn peek(&mut self) -> Result<u8, DownloadError> {
        if self.unread.is_empty() {
            let after = self.position;
            self.unread = match self.connection.read(&mut self.chunk).await {
                Ok(0) => return Err(DownloadError::EndedEarly { after }),
                Ok(length) => 0..length,
                Err(cause) => return Err(DownloadError::Connection { after, cause }),
            };
        }
        Ok(self.chunk[self.unread.start])
    }

    pub async fn byte(&mut self) -> Result<u8, DownloadError> {
        let byte = self.peek().await?;
        self.unread.start += 1;
        self.position += 1;
        Ok(byte)
    }

    /// Reads a little-endian number of up to four bytes.
    pub async fn little_endian(&mut self, bytes: u32) -> Result<u32, DownloadError> {
        let mut number = 0;
        for index in 0..bytes {
            number |= u32::from(self.byte().await?) << (8 * index);
        }
        Ok(number)
    }

    /// The number of bytes consumed so far.
    pub fn position(&self) -> u64 {
        self.position
    }

    pub async fn skip_to(&mut self, position: u64) -> Result<(), DownloadError> {
        while self.position < position {
            self.byte().await?;
        }
        Ok(())
    }

    /// Reads pixel `x` of a row that has 1, 2, 4 or 8 bits per pixel, most significant bits first.
    pub async fn packed(&mut self, x: u32, width: u32, bits: u32) -> Result<u8, DownloadError> {
        let shift = 8 - bits - x * bits % 8;
        let ends_byte = shift == 0 || x + 1 == width;
        let byte = if ends_byte { self.byte().await? } else { self.peek().await? };
        Ok(byte >> shift & u8::MAX >> (8 - bits))
    }
}
