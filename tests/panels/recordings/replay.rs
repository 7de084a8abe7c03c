//! Each recording, played to the simulator.

use gooddisplay_epd::sim::Trace;

use super::Recording;
use crate::support::*;

/// What is wrong with the replay, if anything.
fn check(recording: &Recording) -> Result<(), String> {
    let modes = match (&*recording.panel, &*recording.mode) {
        ("gdey0583t81", "fast") => vec!["quick", "fast"],
        (_, "fast") => vec!["full", "fast"],
        (_, mode) => vec![mode],
    };
    let waveforms: Vec<_> = modes.iter().map(|mode| waveform_of(&recording.panel, mode)).collect();
    let trace =
        Trace::from_bytes(recording.text().as_bytes()).map_err(|error| error.to_string())?;
    let sim = trace.replay().map_err(|error| error.to_string())?;
    let png = image::load_from_memory(&sim.glass().to_png().unwrap()).unwrap();

    if let Some(violation) = sim.violations().first() {
        Err(violation.to_string())
    } else if sim.waveforms() != waveforms {
        Err(format!("used {:?}", sim.waveforms()))
    } else if png.into_rgb8() != recording.picture() || inks_on(&sim) != recording.inks() {
        Err("the wrong picture".into())
    } else {
        Ok(())
    }
}

#[test]
#[ignore = "needs the recordings"]
fn each_gives_its_picture_by_the_right_waveform_and_breaks_no_rule() {
    let recordings = Recording::all();
    let count = |folder| {
        recordings.iter().filter(|one| one.path.parent().unwrap().ends_with(folder)).count()
    };
    assert_eq!(
        (recordings.len(), ["range", "boards", "four-colour"].map(count)),
        (93, [54, 23, 9])
    );
    let flaw = |one: &Recording| Some(format!("{}: {}", one.path.display(), check(one).err()?));
    let flaws: Vec<String> = recordings.iter().filter_map(flaw).collect();
    assert!(flaws.is_empty(), "{flaws:#?}");
}
