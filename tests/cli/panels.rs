//! The catalogue: `epd panels`, the names that a panel goes by, and the manual's tables.

use std::any::type_name;

use embedded_hal::digital::InputPin;
use gooddisplay_epd::sim::{Interface, Simulator};
use gooddisplay_epd::{Frame, Panel, panels};

use crate::catalogue::{self, BOARDS, PANELS};
use crate::images::*;
use crate::support::Folder;

/// The rows of the table that has this first heading.
fn manual_rows(heading: &str) -> Vec<Vec<String>> {
    let lines = include_str!("../../docs/reference/panels.md").lines();
    let rows = lines.skip_while(|line| !line.starts_with(&format!("| {heading} |"))).skip(2);
    let cells = |row: &str| row[1..].split_terminator('|').map(|cell| cell.trim().into()).collect();
    rows.take_while(|line| line.starts_with('|')).map(cells).collect()
}

#[test]
fn the_manual_has_each_panel_as_the_catalogue_does() {
    let mut rows = manual_rows("Size").into_iter();
    let mut check = |name: &str, bytes: usize, chip: &str| {
        let panel = catalogue::find(name).unwrap();
        let refreshes = panel.refreshes().map(|refresh| match panel.usual_time_text(refresh) {
            Some(time) => format!("{refresh} {time}"),
            None => refresh.to_string(),
        });
        let expected = [
            format!("{}\"", panel.inches),
            panel.inks.names(),
            format!("{}x{}", panel.width, panel.height),
            format!("`{}`", panel.type_name),
            refreshes.collect::<Vec<_>>().join(", "),
            format!("{},{:03}", bytes / 1000, bytes % 1000),
            chip.rsplit("::").next().unwrap().into(),
            if panel.busy_idles_high { "high" } else { "low" }.into(),
        ];
        let row = rows.next().unwrap_or_default();
        assert_eq!(row.join("|").to_lowercase(), expected.join("|").to_lowercase());
    };
    macro_rules! each {
        ($P:ident, $controllers:ident, $refreshes:tt) => {
            let chip = type_name::<<panels::$P as Panel>::Chip>();
            check(panels::$P::NAME, Frame::<panels::$P>::BYTES, chip);
        };
    }
    for_each_panel!(each);
    assert_eq!(rows.next(), None);
}

#[test]
fn the_manual_has_each_board_as_the_catalogue_does() {
    let rows = manual_rows("Board");
    assert_eq!(rows.len(), BOARDS.len());
    for (row, board) in rows.iter().zip(BOARDS) {
        assert_eq!(board.panels().count(), board.types.len(), "{} has an unknown type", board.name);
        let types = match board.types {
            [] => "None".into(),
            types => format!("`{}`", types.join("` or `")),
        };
        assert_eq!(row, &[board.name, &types, &board.evidence.to_string(), board.remark]);
    }
}

#[test]
fn the_catalogue_agrees_with_the_simulator_and_the_profiles() {
    for panel in PANELS {
        let sim = Simulator::new(panel.model(), Interface::FourWire);
        assert_eq!(sim.busy().is_high().unwrap(), panel.busy_idles_high, "{}", panel.name);
        assert_eq!(sim.power().len(), panel.controllers, "{}", panel.name);

        // A profile gives its diagonal only at the start of its doc comment.
        let chips = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/panels")).unwrap();
        let file = format!("{}.rs", panel.name.to_lowercase());
        let mut sources =
            chips.filter_map(|chip| std::fs::read_to_string(chip.ok()?.path().join(&file)).ok());
        assert!(
            sources.any(|it| it.contains(&format!("/// {}\"", panel.inches))),
            "{}",
            panel.name
        );
    }
}

#[test]
fn a_panel_is_found_by_its_model_or_by_a_whole_board_name() {
    for board in BOARDS {
        let found = catalogue::find(board.name).ok().map(|panel| panel.type_name);
        assert_eq!(found, (board.types.len() == 1).then(|| board.types[0]), "{}", board.name);
    }
    for (name, model) in [
        (" GdEy029t94 ", "GDEY029T94"),
        ("waveshare 2.13 v4", "GDEY0213B74"),
        ("WAVESHARE-2in13b-V4", "GDEY0213Z98"),
        ("Waveshare 7.3inch e-Paper HAT (E)", "GDEP073E01"),
        ("inky what four-color", "GDEM042F52"),
        ("t-echo", "GDEY0154D67"),
    ] {
        assert_eq!(catalogue::find(name).map(|panel| panel.name), Ok(model));
    }
    let run = Folder::new().try_convert(&png(flat(RED)), "Waveshare-2.9-V2");
    assert!(run.stdout.contains("GDEM029T94"), "{run:?}");
}

#[test]
fn any_other_name_gets_the_nearest_ones() {
    let (folder, file) = (Folder::new(), png(flat(RED)));
    for (name, words) in [
        ("gdey029t49", &["unknown panel", "GDEY029T94", "epd panels"][..]),
        ("wavshare-4.26", &["unknown panel", "Waveshare 4.26\": GDEQ0426T82"]),
        ("gdey029", &["ambiguous", "GDEY029T94", "GDEY029Z95", "GDEY029F51H"]),
        ("waveshare-2.9", &["ambiguous", "2.9\" V2: GDEM029T94", "(B) V4: GDEY029Z95"]),
        ("waveshare-4.2b-v2", &["idle low: GDEY042Z98", "idle high: not supported"]),
        ("waveshare-2.7", &["only a part of a name", "2.7\" V2"]),
        ("4.2", &["ambiguous", "GDEH042Z96"]),
        ("trmnl", &["ambiguous", "GDEW075T7 or GDEY075T7", "ribbon"]),
        ("waveshare-2.13-v2", &["not supported", "SSD1675B"]),
        ("?", &["unknown panel"]),
    ] {
        folder.try_convert(&file, name).assert_fails(1, words);
    }
}

#[test]
fn the_list_has_what_matches_all_the_words() {
    let folder = Folder::new();
    let models = |words: &str| -> Vec<String> {
        let output = folder.epd(&format!("panels {words}")).stdout;
        let starts = output.lines().filter_map(|line| line.split(' ').next());
        starts.filter(|start| PANELS.iter().any(|it| it.name == *start)).map(String::from).collect()
    };
    assert_eq!(models("").len(), PANELS.len());
    assert_eq!(models("Waveshare 2.9"), ["GDEM029T94", "GDEW029T5D", "GDEH029Z13", "GDEY029Z95"]);
    assert_eq!(models("2.6"), ["GDEW026Z39"]);
    assert_eq!(models("4\""), ["GDEP040E01"]);
    assert_eq!(models("800x480 blue"), ["GDEP073E01"]);
    assert_eq!(models("1085 fast"), ["GDEM1085T51"]);
    // Shops give the longer side first, and have their own words for refreshes and inks.
    assert_eq!(models("600x400"), ["GDEP040E01"]);
    assert_eq!(models("1085 partial white"), ["GDEM1085T51"]);
    for words in ["six colour", "6-color", "Spectra 6"] {
        assert_eq!(models(words), ["GDEP040E01", "GDEP073E01"]);
    }
    assert_eq!(models("800x480 four colours"), ["GDEM075F52"]);

    let output = folder.epd("panels waveshare 2.13").stdout;
    for words in ["V4 [compared]", "V3 [inferred]", "Not supported\n    Waveshare 2.13\" V2"] {
        assert!(output.contains(words), "{output}");
    }
    assert!(!output.contains("Adafruit"), "{output}");
    folder.epd("panels wachy").assert_fails(1, &["no panel or board", "Watchy"]);
}
