//! `epd panels`: lists the panels, and the boards that hold them.

use crate::catalogue::{self, BOARDS, Board, Entry, Inks, PANELS, Refresh};
use crate::console;
use crate::error::{Error, Result};

const EXAMPLES: &str = "\
Examples:
  epd panels
  epd panels waveshare 2.9
  epd panels 4.2 red
  epd panels 800x480 fast";

const LEGEND: &str = "\
No board has been tried. Compared: our commands were checked against a driver for the board,
and \"Same for full\" means that both send the same commands for a full refresh.
Reported: others say that it holds this panel. Inferred: it follows from the chip or the size.";

/// List the panels, and the boards that hold them
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// List only what matches all these words, by model, size, ink, refresh or board
    words: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let query = args.words.join(" ");
    let (mut lines, mut has_boards) = (Vec::new(), false);
    for panel in PANELS {
        let line = panel_line(panel);
        let keywords = format!("{line} {}", other_words_for(panel));
        let boards: Vec<String> = BOARDS
            .iter()
            .filter(|board| board.types.contains(&panel.type_name))
            .filter(|board| catalogue::matches(&query, &format!("{} {keywords}", board.name)))
            .map(|board| board_line(board, !query.is_empty()))
            .collect();
        if !boards.is_empty() || catalogue::matches(&query, &keywords) {
            has_boards |= !boards.is_empty();
            lines.push(line);
            lines.extend(boards);
        }
    }
    let unsupported: Vec<String> = BOARDS
        .iter()
        .filter(|board| board.types.is_empty() && catalogue::matches(&query, board.name))
        .map(|board| board_line(board, true))
        .collect();
    if !unsupported.is_empty() {
        lines.push("Not supported".into());
        lines.extend(unsupported);
    }

    if lines.is_empty() {
        let nearest = catalogue::nearest(&query);
        return Err(Error::new(
            format!("no panel or board matches `{query}`"),
            format!("The nearest names are:\n{nearest}Give fewer words, or none to list them all."),
        ));
    }
    if has_boards {
        lines.push(format!("\n{LEGEND}"));
    }
    console::say(lines.join("\n"))
}

fn panel_line(panel: &Entry) -> String {
    let refreshes: Vec<String> = panel.refreshes().map(|refresh| refresh.to_string()).collect();
    format!(
        "{:13}{:>5}\"  {:9} {:24} {}",
        panel.name,
        panel.inches,
        format!("{}x{}", panel.width, panel.height),
        refreshes.join(", "),
        panel.inks.names(),
    )
}

/// What shops say about a panel, where that differs from its line in the list.
fn other_words_for(panel: &Entry) -> String {
    let partial = if panel.has(Refresh::Fast) { "partial" } else { "" };
    let inks = match panel.inks {
        Inks::TriColor => "three colours",
        Inks::QuadColor => "four colours",
        Inks::SixColor => "six 6 colours Spectra",
        Inks::Mono | Inks::Shade => "monochrome",
    };
    format!("{}x{} white {inks} {partial}", panel.height, panel.width)
}

fn board_line(board: &Board, with_remark: bool) -> String {
    let line = format!("    {} [{}]", board.name, board.evidence);
    if with_remark && !board.remark.is_empty() { format!("{line}: {}", board.remark) } else { line }
}
