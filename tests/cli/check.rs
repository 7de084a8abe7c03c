//! `epd check`, on the simulator. A wrong chip and loose wires are tested in `.ci/linux`.

use gooddisplay_epd::sim::WaveformKind::{Fast, Full, Grey, Quick};
use gooddisplay_epd::{Panel, panels};

use crate::show::assert_no_window_commands;
use crate::support::Folder;

fn check(folder: &Folder, panel: &str) -> String {
    let run =
        folder.epd(&format!("check --panel {panel} --sim glass.png --pure --trace run.trace"));
    run.assert_ok();
    run.stdout
}

#[test]
fn every_panel_passes_with_each_of_its_refreshes_and_ends_on_white() {
    let folder = Folder::new();
    let try_panel = |name: &str, others: &[&str]| {
        let output = check(&folder, name);
        let rows = output.lines().filter_map(|line| line.strip_prefix("| ")?.split(' ').next());
        let steps = [&["Refresh", "full"], others, &["white"]].concat();
        assert_eq!(rows.collect::<Vec<&str>>(), steps, "{name}");
        assert!(folder.png("glass.png").pixels().all(|pixel| pixel.0 == [255; 3]), "{name}");
        assert_no_window_commands(&folder, name);
        let replayed = folder.replay("run.trace");
        assert_eq!(replayed.violations(), [], "{name}");
        assert_eq!(replayed.counts().refreshes as usize, others.len() + 2, "{name}");
    };
    macro_rules! each {
        ($P:ident, $controllers:ident, [$($refresh:ident),*]) => {
            try_panel(panels::$P::NAME, &[$(stringify!($refresh)),*])
        };
    }
    for_each_panel!(each);
}

#[test]
fn it_tells_what_it_measured_and_what_should_have_been_seen() {
    let folder = Folder::new();
    let output = check(&folder, "gdey0154d67");
    assert_eq!(folder.replay("run.trace").waveforms(), [Full, Quick, Fast, Grey, Full]);
    for words in [
        "BUSY idles low",
        "The quick refresh took 1.5 s (usual: 1.5 s)",
        "You should see the test card, upside down",
        "Four boxes darken",
        "Paste this report into an issue",
        concat!("epd check ", env!("CARGO_PKG_VERSION")),
        "GDEY0154D67, 1.54\", 200x200",
        "the simulator, not a real panel",
        "| quick | 1.5 s | 1.5 s |",
    ] {
        assert!(output.contains(words), "no `{words}` in {output}");
    }
    assert!(check(&folder, "gdep040e01").contains("white, yellow, red, green, blue and black"));
}
