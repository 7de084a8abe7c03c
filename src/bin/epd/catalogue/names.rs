//! Finds panels and boards by the words that a user types.

use super::boards::{BOARDS, Board};
use super::entry::{Entry, PANELS};
use crate::error::{Error, Result};

/// Shops and makers add these words to a name, and they tell no two boards apart.
const FILLERS: [&str; 6] = ["epaper", "eink", "in", "hat", "module", "display"];
/// How many names an error suggests, if none has all the words.
const NEAREST: usize = 5;

/// Finds a panel by its model, or by the full name of a board, in any letter case and punctuation.
///
/// A part of a name is never enough, even if only one board has it. A "Waveshare 2.7" may be a
/// version that is not listed, and the wrong commands can harm a panel.
pub fn find(name: &str) -> Result<&'static Entry> {
    let wanted = words(name).concat();
    if let Some(panel) = PANELS.iter().find(|panel| panel.name.eq_ignore_ascii_case(&wanted)) {
        return Ok(panel);
    }
    let Some(board) = BOARDS.iter().find(|board| is_called(board, &wanted)) else {
        return Err(unknown(name));
    };
    match board.panels().collect::<Vec<_>>()[..] {
        [panel] => Ok(panel),
        [] => Err(Error::new(
            format!("{} is not supported. {}", board.name, board.remark),
            "If the model on its ribbon cable is one that `epd panels` lists, give that model.",
        )),
        _ => Err(Error::new(
            format!("`{name}` is ambiguous: {} holds {}", board.name, board.models()),
            "Give the model that is printed on the ribbon cable.",
        )),
    }
}

/// Whether every word of `query` is in `text`. A size or a single letter must be a whole word, so that
/// 2.6 does not find 2.66. Any other word may be a part of one.
pub fn matches(query: &str, text: &str) -> bool {
    let text = words(text);
    words(query).iter().all(|wanted| {
        let is_whole = wanted.len() == 1 || wanted.contains('.');
        text.iter().any(|word| if is_whole { word == wanted } else { word.contains(wanted) })
    })
}

/// The models and boards whose spelling is nearest, one on each line.
pub fn nearest(name: &str) -> String {
    let wanted = words(name).concat();
    let likeness = |known: &str| strsim::jaro_winkler(&wanted, &words(known).concat());
    let mut choices: Vec<(&str, String)> = choices().collect();
    choices.sort_by(|a, b| likeness(b.0).total_cmp(&likeness(a.0)));
    choices.into_iter().take(NEAREST).map(|(_, line)| line).collect()
}

fn unknown(name: &str) -> Error {
    let has_the_words = |(known, line): &(&str, String)| {
        let is_model = PANELS.iter().any(|panel| panel.name == *known);
        !words(name).is_empty() && matches(name, if is_model { line } else { known })
    };
    let lines: Vec<String> = choices().filter(has_the_words).map(|(_, line)| line).collect();
    let (what, lines) = match lines.len() {
        0 => (format!("unknown panel `{name}`"), nearest(name)),
        1 => (format!("`{name}` is only a part of a name"), lines.concat()),
        _ => (format!("`{name}` is ambiguous"), lines.concat()),
    };
    Error::new(what, format!("The nearest names are:\n{lines}`epd panels` lists them all."))
}

/// Every model and board, each with a line that describes it.
fn choices() -> impl Iterator<Item = (&'static str, String)> {
    let panels = PANELS.iter().map(|panel| {
        (panel.name, format!("  {}: {}\", {}\n", panel.name, panel.inches, panel.inks.names()))
    });
    let boards = BOARDS.iter().map(|it| (it.name, format!("  {}: {}\n", it.name, it.models())));
    panels.chain(boards)
}

/// The maker can be left out where a product's name follows, as in "T-Echo".
fn is_called(board: &Board, wanted: &str) -> bool {
    let words = words(board.name);
    let product = words[1..].concat();
    let has_product = product.len() > 2 && product.starts_with(char::is_alphabetic);
    words.concat() == wanted || has_product && product == wanted
}

/// Splits a name into lowercase words. `2.9" (B)`, `2.9inch b` and `2in9b` all give `2.9` and `b`.
fn words(name: &str) -> Vec<String> {
    let mut name = name.to_lowercase().replace("color", "colour").replace("gray", "grey");
    for filler in ["e-paper", "e-ink", "inch"] {
        name = name.replace(filler, " ");
    }
    let mut words = Vec::new();
    for word in name.split(|letter: char| !letter.is_alphanumeric() && letter != '.') {
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            let word = word.replace("in", ".");
            let size = word.trim_end_matches(char::is_alphabetic);
            words.extend([size.trim_end_matches('.'), &word[size.len()..]].map(String::from));
        } else {
            words.push(word.into());
        }
    }
    words.retain(|word| !word.is_empty() && !FILLERS.contains(&word.as_str()));
    words
}
