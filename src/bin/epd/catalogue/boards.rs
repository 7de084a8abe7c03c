//! The boards and modules, and the panel that each one holds. None of them has been tried.

use std::fmt;

use self::Evidence::{Compared, Inferred, Reported};
use super::entry::{Entry, PANELS};

/// A board or a module with a panel on it.
#[derive(Debug)]
pub struct Board {
    /// It starts with the maker or the product line.
    pub name: &'static str,
    /// The types that may fit. There are none if the board is known not to work.
    pub types: &'static [&'static str],
    pub evidence: Evidence,
    /// "Same" means that the board's own driver sends the same commands as this one.
    pub remark: &'static str,
}

impl Board {
    pub fn panels(&self) -> impl Iterator<Item = &'static Entry> {
        PANELS.iter().filter(|panel| self.types.contains(&panel.type_name))
    }

    /// The models that may fit, in words.
    pub fn models(&self) -> String {
        let models: Vec<&str> = self.panels().map(|panel| panel.name).collect();
        if models.is_empty() { "not supported".into() } else { models.join(" or ") }
    }
}

/// How it is known which panel a board holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Our commands were compared with those of a driver for the board.
    Compared,
    /// Another project or an owner says so.
    Reported,
    /// It follows from the chip, the size or a similar board.
    Inferred,
}

impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Compared => "compared",
            Reported => "reported",
            Inferred => "inferred",
        })
    }
}

const fn board(
    name: &'static str,
    types: &'static [&'static str],
    evidence: Evidence,
    remark: &'static str,
) -> Board {
    Board { name, types, evidence, remark }
}

#[rustfmt::skip]
pub static BOARDS: &[Board] = &[
    board("Waveshare 1.02\"", &["Gdew0102t4"], Reported,
        "GxEPD2's author tested that panel's driver on it"),
    board("Waveshare 1.54\" V2", &["Gdey0154d67"], Reported,
        "The panel is GDEH0154D67, to which GxEPD2 sends our values. Waveshare sends a LUT"),
    board("Waveshare 1.54\" (B) V2", &["Gdem0154z90"], Compared, "Same for full"),
    board("Waveshare 1.54\" (G)", &["Gdem0154f51h"], Compared, "Same for full and quick"),
    board("Waveshare 2.13\" V2", &[], Reported, "Its chip is an SSD1675B"),
    board("Waveshare 2.13\" V3", &["Gdey0213b74"], Inferred,
        "It has the V4's init sequence, but Waveshare sends a LUT, so its built-in waveform is unproven"),
    board("Waveshare 2.13\" V4", &["Gdey0213b74"], Compared,
        "Same for full, quick and fast. Waveshare has no grey"),
    board("Waveshare 2.13\" (B) V3", &["Gdew0213z19"], Compared, "Nearly the same for full"),
    board("Waveshare 2.13\" (B) V4", &["Gdey0213z98"], Compared,
        "Same for full. Waveshare has no quick"),
    board("Waveshare 2.13\" (D)", &[], Reported, "No type is black and white at 104x212"),
    board("Waveshare 2.13\" (G)", &["Gdey0213f51"], Compared,
        "Same for full. This is not the (G) V2"),
    board("Waveshare 2.66\"", &["Gdey0266t90"], Inferred,
        "Waveshare's driver has SSD commands, the built-in waveform, and our size and first column"),
    board("Waveshare 2.66\" (B)", &["Gdey0266z90"], Compared,
        "Same for full. Waveshare has no quick"),
    board("Waveshare 2.66\" (G)", &["Gdey0266f51h"], Compared, "Same for full"),
    board("Waveshare 2.7\" V2", &["Gdey027t91"], Compared,
        "Same for full, quick and fast. For grey, Waveshare sends a LUT and we use the built-in one"),
    board("Waveshare 2.9\" V2", &["Gdem029t94"], Compared,
        "Same for quick and grey. Our full and fast refreshes are GxEPD2's"),
    board("Waveshare 2.9\" (B) V3", &["Gdeh029z13"], Compared, "Nearly the same for full"),
    board("Waveshare 2.9\" (B) V4", &["Gdey029z95"], Compared, "Same for full and quick"),
    board("Waveshare 2.9\" (D)", &["Gdew029t5d"], Compared, "Same for full"),
    board("Waveshare 3.97\"", &["Gdem0397t81p"], Compared,
        "Nearly the same for full, quick and grey, by reading the code"),
    board("Waveshare 4\" (E)", &["Gdep040e01"], Compared, "Same for full"),
    board("Waveshare 4.2\" V1", &["Gdew042t2"], Compared,
        "Same for grey. Our full and fast refreshes are GxEPD2's"),
    board("Waveshare 4.2\" V2", &["Gdey042t81"], Compared,
        "Same for full, quick and fast. For grey, Waveshare sends a LUT. It uses the built-in waveform that we take for grey as a black and white one"),
    board("Waveshare 4.2\" (B) V1", &["Gdew042z15"], Reported, ""),
    board("Waveshare 4.2\" (B) V2, BUSY idle low", &["Gdey042z98"], Compared,
        "Same for full except 01h, by reading the code. `epd check` reads BUSY"),
    board("Waveshare 4.2\" (B) V2, BUSY idle high", &[], Reported, "Its chip is a UC8276"),
    board("Waveshare 4.2\" (G)", &["Gdem042f52"], Compared, "Same for full"),
    board("Waveshare 4.26\"", &["Gdeq0426t82"], Compared, "Same for full, quick, fast and grey"),
    board("Waveshare 5.83\" V2", &["Gdey0583t81"], Compared, "Same for full and grey"),
    board("Waveshare 5.83\" (B) V2", &[], Reported, "No type has red at 648x480"),
    board("Waveshare 7.3\" (E)", &["Gdep073e01"], Compared, "Nearly the same for full"),
    board("Waveshare 7.5\" V2", &["Gdey075t7"], Compared,
        "Same for full, quick, fast and grey. Early ones hold GDEW075T7"),
    board("Waveshare 7.5\" V2, early", &["Gdew075t7"], Reported, ""),
    board("Waveshare 7.5\" (B) V2", &["Gdey075z08"], Compared, "Same for full and quick"),
    board("Waveshare 7.5\" (H)", &["Gdem075f52"], Compared, "Same for full"),
    board("Waveshare 10.85\"", &["Gdem1085t51"], Compared,
        "The first eight commands are the same, by reading the code"),
    board("Waveshare 13.3\" (K)", &["Gdem133t91"], Compared, "Same for full, except the border"),
    board("Waveshare ESP32-S3 PhotoPainter", &["Gdep073e01"], Compared,
        "Nearly the same as esp32-photoframe, by reading the code. Older PhotoPainters have seven colours, and do not work"),
    board("Adafruit 2.13\" bonnet, the newest", &["Gdey0213b74"], Reported,
        "Older ones hold other panels"),
    board("Adafruit 4196", &["Gdey0154d67"], Reported, ""),
    board("Adafruit 4197", &["Gdey0213b74"], Reported, ""),
    board("Adafruit 6381", &["Gdey042t81"], Reported, ""),
    board("Badger 2040", &["Gdew029t5d"], Inferred,
        "Only the chip and the size are known to match"),
    board("CrowPanel 2.9\"", &["Gdey029t94"], Inferred,
        "Meshtastic and GxEPD2 name the panel, but bb_epaper has a separate driver for the board"),
    board("CrowPanel 3.7\"", &["Gdey037t03"], Inferred,
        "Meshtastic and GxEPD2 name the panel, but bb_epaper has a separate driver for the board"),
    board("CrowPanel 4.2\"", &["Gdey042t81"], Reported, ""),
    board("Heltec Mesh Pocket", &["Gdey0213b74"], Reported,
        "Meshtastic drives it as GDEM0213B74, to which GxEPD2 sends our values"),
    board("Heltec Vision Master E213", &[], Reported, "Its chip is a JD79656 or an SSD1682"),
    board("Heltec Vision Master E290", &["Gdem029t94"], Inferred,
        "The panel is DEPG0290BNS800, which has the ribbon of DEPG0290BS"),
    board("Heltec Wireless Paper, the first", &["Depg0213bn"], Reported, ""),
    board("Heltec Wireless Paper, from V1.1", &[], Reported, "Its chip is a JD79656 or an SSD1682"),
    board("Inkplate 2", &["Gdew0213z19"], Reported, ""),
    board("Inky Frame 7.3\" (Spectra)", &["Gdep073e01"], Reported, ""),
    board("Inky Impression 4\" (Spectra)", &["Gdep040e01"], Compared,
        "Nearly the same for full, by reading the code. Older Impressions have seven colours, and do not work"),
    board("Inky Impression 7.3\" (Spectra)", &["Gdep073e01"], Compared,
        "Nearly the same for full, by reading the code. Older Impressions have seven colours, and do not work"),
    board("Inky pHAT, four-colour", &["Gdey0213f51"], Inferred,
        "Pimoroni's init sequence differs in two commands"),
    board("Inky wHAT, black, SSD1683", &["Gdey042t81"], Inferred,
        "Only the chip and the size are known to match. Pimoroni also sets VCOM"),
    board("Inky wHAT, red, SSD1683", &["Gdey042z98"], Inferred,
        "Only the chip and the size are known to match. Pimoroni also sets VCOM"),
    board("Inky wHAT, four-colour", &["Gdem042f52"], Compared,
        "The init sequence is the same, by reading the code"),
    board("LilyGo T3-S3", &["Depg0213bn"], Reported, ""),
    board("LilyGo T5 2.13\"", &["Depg0213bn"], Reported, ""),
    board("LilyGo T5 2.9\"", &["Gdem029t94"], Reported,
        "The panel is DEPG0290BS, to which GxEPD2 sends the same bytes"),
    board("LilyGo T-Deck Pro", &["Gdeq031t10"], Reported,
        "The first version has no RES# wire, and needs `NoReset`"),
    board("LilyGo T-Echo", &["Gdey0154d67"], Reported, ""),
    board("LilyGo T-Echo Plus", &["Gdey0154d67"], Reported, ""),
    board("M5Stack PaperColor", &["Gdep040e01"], Compared,
        "The values are the same as bb_epaper's, by reading the code"),
    board("RAK4631 e-paper", &["Depg0213bn"], Reported, ""),
    board("Seeed 1.54\"", &["Gdey0154d67"], Compared,
        "The init sequence is the same, by reading the code"),
    board("Seeed 1.54\", four-colour", &["Gdem0154f51h"], Compared,
        "The init sequence is the same, by reading the code"),
    board("Seeed 2.13\"", &["Gdey0213b74"], Inferred,
        "Seeed does not send our 21h 00h 80h, so the picture may be 8 pixels off"),
    board("Seeed 2.9\"", &["Gdey029t94"], Inferred,
        "Seeed does not send our 21h 00h 80h, so the picture may be 8 pixels off"),
    board("Seeed 4.2\"", &["Gdey042t81"], Compared,
        "The init sequence is the same except 18h 80h, by reading the code"),
    board("Seeed 4.26\"", &["Gdeq0426t82"], Inferred,
        "Only the chip and the size are known to match"),
    board("Seeed 5.83\"", &["Gdey0583t81"], Inferred,
        "Only the chip and the size are known to match"),
    board("Seeed 7.5\"", &["Gdey075t7", "Gdew075t7"], Inferred,
        "Only the chip and the size are known to match"),
    board("Seeed reTerminal E1001", &["Gdey075t7"], Reported, ""),
    board("Seeed reTerminal E1002", &["Gdep073e01"], Compared,
        "Nearly the same as esp32-photoframe, by reading the code"),
    board("Seeed Wio Tracker L1", &["Gdey0213b74"], Reported,
        "Meshtastic drives it as GDEM0213B74, to which GxEPD2 sends our values"),
    board("ThinkNode M1", &["Gdey0154d67"], Reported, ""),
    board("ThinkNode M5", &["Gdey0154d67"], Reported, ""),
    board("TRMNL", &["Gdey075t7", "Gdew075t7"], Reported, ""),
    board("Watchy", &["Gdey0154d67"], Reported, ""),
    board("WeAct 1.54\"", &["Gdey0154d67"], Reported, ""),
    board("WeAct 2.13\"", &["Depg0213bn"], Reported, "It has also shipped with other panels"),
    board("WeAct 2.9\"", &["Gdem029t94"], Reported,
        "The panel is DEPG0290BS. It has also shipped with other panels"),
    board("WeAct 4.2\"", &["Gdey042t81"], Reported, ""),
    board("Xteink X4, SSD1677", &["Gdeq0426t82"], Reported, ""),
    board("Xteink X4, UC8179 or UC8279", &[], Reported, "Only the batches with an SSD1677 work"),
];
