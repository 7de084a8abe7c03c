//! `epd replay`.

use crate::images::*;
use crate::support::Folder;

#[test]
fn the_exit_code_tells_broken_rules_from_a_broken_trace() {
    let play = |text: &str| {
        let folder = Folder::new();
        folder.write("a.trace", format!("panel gdew0102i4f\n{text}"));
        (folder.epd("replay a.trace out.png"), folder.path("out.png").exists())
    };
    let (run, has_png) = play("command cs1 07 a5");
    run.assert_ok();
    assert!(has_png && run.stdout.starts_with("out.png: refreshes 0, bytes 2,"), "{run:?}");
    let (run, has_png) = play("command cs1 12");
    run.assert_fails(1, &["power"]);
    assert!(has_png);
    let (run, has_png) = play("wait\ncommand cs1 1");
    run.assert_fails(2, &["a.trace", "line 3"]);
    assert!(!has_png);
    Folder::new().epd("replay missing.trace out.png").assert_fails(2, &["missing.trace"]);
}

#[test]
fn a_recorded_run_replays_to_the_same_png_in_every_kind_of_ink() {
    let folder = Folder::new();
    folder.write("card.png", png(card(8, 8)));
    for options in ["gdey0154d67", "gdey0154d67 --grey", "gdem0154f51h", "gdep040e01"] {
        for pure in ["", "--pure"] {
            let show = format!("show --panel {options} --sim shown.png --trace a.trace card.png");
            folder.epd(&format!("{show} {pure}")).assert_ok();
            folder.epd(&format!("replay a.trace replayed.png {pure}")).assert_ok();
            assert!(folder.png("replayed.png") == folder.png("shown.png"), "{options} {pure}");
        }
    }
}
