//! Replays each recording on the simulator.

use gooddisplay_epd::sim::Trace;

use super::Recording;
use crate::support::*;

/// What is wrong with the replay, if anything.
fn check(recording: &Recording) -> Result<(), String> {
    let modes = match (&*recording.panel, &*recording.mode) {
        ("gdey0583t81", "fast") => vec!["quick", "fast"],
        (_, "fast") => vec!["full", "fast"],
        // This recording clears the panel before it shows its pages.
        (_, "paged") => vec!["full", "full"],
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
fn each_recording_shows_its_picture_with_the_right_waveform_and_breaks_no_rule() {
    let recordings = Recording::all();
    let count = |folder| {
        recordings.iter().filter(|one| one.path.parent().unwrap().ends_with(folder)).count()
    };
    assert_eq!(
        (recordings.len(), ["range", "boards", "four-colour", "six-colour"].map(count)),
        (96, [54, 23, 9, 3])
    );
    let problem = |one: &Recording| Some(format!("{}: {}", one.path.display(), check(one).err()?));
    let problems: Vec<String> = recordings.iter().filter_map(problem).collect();
    assert!(problems.is_empty(), "{problems:#?}");
}
