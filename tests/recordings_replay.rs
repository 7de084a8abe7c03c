//! Replays recordings of the vendor's sample programs and of GxEPD2, which are not part of this crate.
//! `VENDOR_TRACES` names their folder. Each is called `PANEL-MODE.trace` or `PANEL-MODE-SOURCE.trace`.

use std::fs;
use std::path::{Path, PathBuf};

use gooddisplay_epd::sim::Trace;
use gooddisplay_epd::sim::WaveformKind::{Custom, Fast, Full, Grey, Quick};

fn traces_in(folder: &Path) -> Vec<PathBuf> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|ending| ending == "trace")).collect()
}

/// What is wrong with the replay, if anything.
fn flaw(path: &Path) -> Option<String> {
    let name = path.file_stem().unwrap().to_str().unwrap();
    let [panel, mode, ..] = name.split('-').collect::<Vec<_>>()[..] else { panic!("{name}") };
    let (suffix, waveforms) = match mode {
        "full" => ("", vec![Full]),
        "quick" => ("", vec![Quick]),
        "grey" => ("-grey", vec![Grey]),
        "fast" if panel.starts_with("gdew0102") => ("-next", vec![Full, Custom]),
        "fast" => ("-next", vec![Full, Fast]),
        _ => panic!("{name}"),
    };
    let sim = Trace::from_bytes(&fs::read(path).unwrap()).unwrap().replay().unwrap();
    let expected = image::open(path.with_file_name(format!("{panel}{suffix}.png"))).unwrap();
    let shown = image::load_from_memory(&sim.glass().to_png().unwrap()).unwrap();

    if let Some(violation) = sim.violations().first() {
        Some(format!("{name}: {violation}"))
    } else if sim.waveforms() != waveforms {
        Some(format!("{name}: used {:?}", sim.waveforms()))
    } else {
        (shown.into_rgb8() != expected.into_rgb8()).then(|| format!("{name}: the wrong picture"))
    }
}

#[test]
#[ignore = "needs the recordings"]
fn each_gives_its_picture_by_the_right_waveform_and_breaks_no_rule() {
    let folder = PathBuf::from(std::env::var_os("VENDOR_TRACES").expect("VENDOR_TRACES"));
    let traces = [traces_in(&folder), traces_in(&folder.join("range"))];
    assert_eq!(traces.each_ref().map(Vec::len), [7, 54]);
    let flaws: Vec<String> = traces.iter().flatten().filter_map(|path| flaw(path)).collect();
    assert!(flaws.is_empty(), "{flaws:#?}");
}
