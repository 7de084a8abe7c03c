//! Parses a trace, in any of the encodings and line endings that editors and shells produce.

use core::str::FromStr;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::format::{Event, Trace, TraceError};
use crate::sim::pins::Selects;

impl Trace {
    /// Parses the contents of a trace file, which may be UTF-8, or UTF-16 with a byte-order mark.
    /// Comments may be in any encoding.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, TraceError> {
        let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
            // A stray byte at the end becomes U+FFFD, so that it causes an error and is not lost.
            let units = rest.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
            String::from_utf16_lossy(&units.collect::<Vec<u16>>())
        };
        match bytes {
            [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes).parse(),
            [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes).parse(),
            _ => String::from_utf8_lossy(bytes).parse(),
        }
    }
}

impl FromStr for Trace {
    type Err = TraceError;

    fn from_str(text: &str) -> Result<Self, TraceError> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").to_ascii_lowercase();
        let mut lines = text.split(['\n', '\r']).zip(1..).filter_map(|(line, number)| {
            let words: Vec<&str> = line.split('#').next()?.split_whitespace().collect();
            (!words.is_empty()).then_some((number, words))
        });
        let (panel_line, first) = lines.next().unwrap_or((1, Vec::new()));
        let ["panel", panel] = first[..] else {
            return Err(TraceError {
                line: panel_line,
                message: "a trace must start with `panel` and the model's name".into(),
            });
        };
        let events = lines.map(|(line, words)| match event(&words) {
            Ok(event) => Ok((Some(line), event)),
            Err(message) => Err(TraceError { line, message }),
        });
        Ok(Self { panel: panel.into(), panel_line, events: events.collect::<Result<_, _>>()? })
    }
}

fn event(words: &[&str]) -> Result<Event, String> {
    match *words {
        ["reset", level @ ("0" | "1")] => Ok(Event::Reset { high: level == "1" }),
        ["reset", ..] => Err("`reset` takes 0 or 1".into()),
        ["delay", time] => match time.parse() {
            Ok(milliseconds) => Ok(Event::Delay { milliseconds }),
            Err(_) => Err(format!("{} is not a whole number of milliseconds", quoted(time))),
        },
        ["delay", ..] => Err("`delay` takes one number of milliseconds".into()),
        ["wait"] => Ok(Event::Wait),
        ["wait", ..] => Err("`wait` takes no arguments".into()),
        ["command", to, _, ..] => {
            let (to, mut bytes) = (selects(to)?, hexadecimal(&words[2..])?);
            Ok(Event::Command { to, opcode: bytes.remove(0), bytes })
        }
        ["data", to, _, ..] => {
            Ok(Event::Data { to: selects(to)?, bytes: hexadecimal(&words[2..])? })
        }
        [kind @ ("command" | "data"), ..] => {
            Err(format!("`{kind}` takes cs1, cs2 or both, and at least one byte"))
        }
        ["panel", ..] => Err("`panel` may appear only once, at the start".into()),
        _ => Err(format!(
            "unknown event {}: expected reset, delay, wait, command or data",
            quoted(&words.join(" "))
        )),
    }
}

fn selects(word: &str) -> Result<Selects, String> {
    match word {
        "cs1" => Ok([true, false]),
        "cs2" => Ok([false, true]),
        "both" => Ok([true, true]),
        _ => Err(format!("{} is not cs1, cs2 or both", quoted(word))),
    }
}

fn hexadecimal(words: &[&str]) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    for word in words {
        let digits: Option<Vec<u32>> = word.chars().map(|digit| digit.to_digit(16)).collect();
        let Some(digits) = digits.filter(|digits| digits.len() % 2 == 0) else {
            return Err(format!(
                "{} is not valid data: each byte must be two hexadecimal digits",
                quoted(word)
            ));
        };
        bytes.extend(digits.chunks_exact(2).map(|pair| (pair[0] << 4 | pair[1]) as u8));
    }
    Ok(bytes)
}

/// Quotes text for an error message, shortened and with unprintable characters escaped.
fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(24).flat_map(char::escape_debug).collect();
    format!("`{shown}{}`", if text.chars().nth(24).is_some() { "..." } else { "" })
}
