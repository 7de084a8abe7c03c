//! Parses an `--inks` file, as editors and spreadsheets save it.
//!
//! ```text
//! # Measured in daylight.
//! white #B0B2AC
//! black 30 30 36
//! spread 30
//! ```

use std::collections::BTreeMap;

use crate::catalogue::Inks;
use crate::error::{Error, Result};

/// These count as spaces, so that CSV, TOML, YAML and JSON are all read.
const PUNCTUATION: &str = ",;:=|\"'“”‘’()[]{}%\u{feff}";
/// These words say nothing, as in "light grey", "rgb(1, 2, 3)" and a spreadsheet's heading.
const FILLERS: [&str; 10] =
    ["grey", "gray", "rgb", "srgb", "hex", "ink", "name", "color", "colour", "value"];
const SYNTAX: &str = "Write one ink on each line, like `red #7E1F16` or `red 126 31 22`. The names are \
    white, black, red, yellow, green, blue, light and dark. `spread 50` sets the dot gain in percent.";

/// What a file says. The default stands for no file.
#[derive(Debug, Default)]
pub struct Measured {
    /// One colour for each ink, in the order of [`Inks::each`], or none at all.
    pub colors: Vec<[u8; 3]>,
    pub spread_percent: Option<u8>,
}

/// Inks that the panel lacks are ignored, so that one file serves with and without `--grey`.
pub fn parse(bytes: &[u8], inks: Inks) -> Result<Measured> {
    let mut values: BTreeMap<&str, Vec<u8>> = BTreeMap::new();
    let text = to_text(bytes).to_lowercase().replace("\r\n", "\n");
    for (number, line) in (1..).zip(text.split(['\n', '\r'])) {
        parse_line(line, &mut values)
            .map_err(|what| Error::new(format!("line {number}: {what}"), SYNTAX))?;
    }
    if values.is_empty() {
        return Err(Error::new("it names no inks", SYNTAX));
    }
    let spread_percent = values.remove("spread").map(|value| value[0]);
    if values.is_empty() {
        return Ok(Measured { colors: Vec::new(), spread_percent });
    }

    let color = |name: &str| match values.get(name).map(Vec::as_slice) {
        Some(&[red, green, blue]) => Ok([red, green, blue]),
        _ => Err(Error::new(
            format!("it has no colour for {name}"),
            format!("Give all of these, measured in the same light: white, {}.", inks.names()),
        )),
    };
    let colors = inks.each().iter().map(|ink| color(ink.name)).collect::<Result<_>>()?;
    if color("white")?.iter().zip(color("black")?).any(|(&white, black)| white <= black) {
        return Err(Error::new(
            "its white is not lighter than its black in all of red, green and blue",
            "Check those two lines.",
        ));
    }
    Ok(Measured { colors, spread_percent })
}

fn parse_line(
    line: &str,
    values: &mut BTreeMap<&'static str, Vec<u8>>,
) -> std::result::Result<(), String> {
    let words = line.split(|c: char| c.is_whitespace() || PUNCTUATION.contains(c));
    let mut words = words.filter(|word| !word.is_empty() && !FILLERS.contains(word));
    // A heading in any other order is an error, because the numbers would be misread.
    if words.clone().eq(["r", "g", "b"]) || words.clone().eq(["red", "green", "blue"]) {
        return Ok(());
    }
    while let Some(word) = words.next().filter(|word| !word.starts_with(['#', '/'])) {
        let inks = Inks::SixColor.each().iter().chain(Inks::Shade.each());
        let Some(name) = inks.map(|ink| ink.name).chain(["spread"]).find(|&name| name == word)
        else {
            let start: String = word.chars().take(20).collect();
            return Err(format!("`{}` is not the name of an ink", start.escape_debug()));
        };
        let value = match name {
            "spread" => words.next().and_then(number).map(|percent| vec![percent]),
            _ => color(&mut words),
        };
        let value = value.ok_or(match name {
            "spread" => "spread needs a whole number from 0 to 255".into(),
            _ => format!("{name} needs six hex digits, or three whole numbers from 0 to 255"),
        })?;
        if values.insert(name, value.clone()).is_some_and(|earlier| earlier != value) {
            return Err(format!("{name} is given twice"));
        }
    }
    Ok(())
}

fn color<'a>(words: &mut impl Iterator<Item = &'a str>) -> Option<Vec<u8>> {
    let first = words.next()?;
    let digits = first.trim_start_matches('#').trim_start_matches("0x");
    if digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Some(u32::from_str_radix(digits, 16).ok()?.to_be_bytes()[1..].to_vec());
    }
    [first, words.next()?, words.next()?].into_iter().map(number).collect()
}

/// A spreadsheet may write 176 as 176.0. A fraction is refused, because it may be on a scale of 0 to 1.
fn number(word: &str) -> Option<u8> {
    let number: f64 = word.parse().ok()?;
    (f64::from(number as u8) == number).then_some(number as u8)
}

/// Reads UTF-8, or the UTF-16 that Windows writes. Comments may be in any encoding.
fn to_text(bytes: &[u8]) -> String {
    let unit = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into(),
    };
    let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    String::from_utf16_lossy(&units)
}
