//! The state that the program keeps through deep sleep, stored as bytes with a checksum.

use gooddisplay_epd::{Care, panels::Gdey042t81};

use crate::screen::Screen;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Record {
    /// Seconds since the battery was put in, counted in whole periods.
    pub now_s: u32,
    pub care: Care<Gdey042t81>,
    pub panel_state: PanelState,
}

/// What the panel shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum PanelState {
    #[default]
    Unknown,
    /// A refresh has started, and the program has not seen it end.
    Refreshing,
    Shows(Screen),
}

impl Record {
    pub const BYTES: usize = 27;

    pub fn to_bytes(self) -> [u8; Self::BYTES] {
        let (panel_state, screen) = match self.panel_state {
            PanelState::Unknown => (0, Screen::default()),
            PanelState::Refreshing => (1, Screen::default()),
            PanelState::Shows(screen) => (2, screen),
        };
        let mut bytes = [0; Self::BYTES];
        bytes[0..4].copy_from_slice(&self.now_s.to_le_bytes());
        bytes[4..16].copy_from_slice(&self.care.to_bytes());
        bytes[16] = panel_state;
        bytes[17..21].copy_from_slice(&screen.minutes.to_le_bytes());
        bytes[21..23].copy_from_slice(&screen.millivolts.to_le_bytes());
        let check = hash(&bytes[..23]);
        bytes[23..].copy_from_slice(&check.to_le_bytes());
        bytes
    }

    /// Returns `None` if the checksum is wrong, as after a cold boot or an interrupted write.
    pub fn from_bytes(bytes: [u8; Self::BYTES]) -> Option<Self> {
        if bytes[23..] != hash(&bytes[..23]).to_le_bytes() {
            return None;
        }
        let screen = Screen {
            minutes: u32::from_le_bytes(bytes[17..21].try_into().ok()?),
            millivolts: u16::from_le_bytes(bytes[21..23].try_into().ok()?),
        };
        Some(Self {
            now_s: u32::from_le_bytes(bytes[0..4].try_into().ok()?),
            care: Care::from_bytes(bytes[4..16].try_into().ok()?),
            panel_state: match bytes[16] {
                1 => PanelState::Refreshing,
                2 => PanelState::Shows(screen),
                _ => PanelState::Unknown,
            },
        })
    }
}

/// The 32-bit FNV-1a hash.
fn hash(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
