//! The commands of every panel in every kind of refresh, against `commands.txt`.
//!
//! That file was derived from recordings of the vendor's, GxEPD2's and Waveshare's drivers, with the
//! changes that `docs/reference/chips.md` lists. `24..` is a command with a plane or a LUT, whose bytes
//! `modes.rs` and `tables.rs` check. On a panel with two controllers it lists the master's commands.

use std::collections::BTreeMap;

use gooddisplay_epd::sim::Simulator;

use crate::every_refresh::{Refreshed, after_every_refresh};
use crate::support::*;

/// The commands under each heading, such as `GDEY0213B74 fast`.
fn expected() -> BTreeMap<String, String> {
    let entry = |text: &str| {
        let (heading, commands) = text.split_once(':').unwrap();
        (heading.to_owned(), commands.split_whitespace().collect::<Vec<_>>().join(" "))
    };
    include_str!("commands.txt").split("\n\n").map(entry).collect()
}

/// It leaves out the SSD16xx address counters, which a correct picture already proves.
fn sent(sim: &Simulator) -> String {
    let is_counter = |command: &&str| command.starts_with("4e ") || command.starts_with("4f ");
    outline(sim).split(", ").filter(|command| !is_counter(command)).collect::<Vec<_>>().join(", ")
}

#[test]
fn every_refresh_sends_the_recorded_commands() {
    let mut expected = expected();
    after_every_refresh(|Refreshed { sim, name, mode, .. }| {
        let heading = format!("{name} {mode}");
        assert_eq!(Some(sent(&sim)), expected.remove(&heading), "{heading}");
    });
    assert_eq!(expected, BTreeMap::new(), "no panel has these refreshes");
}
