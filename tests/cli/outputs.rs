//! A failed run never damages a file, and no run replaces a file of another kind.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::images::*;
use crate::support::Folder;

const CONVERT: &str = "convert gdem0154z90 card.png";
const TRACE: &str = "panel gdew0102i4f\ncommand cs1 07 a5\n";
/// Each command that writes the PNG whose name follows.
const PNG_WRITERS: [&str; 2] = ["convert gdem0154z90 card.png out.bin", "replay a.trace"];

fn with_inputs() -> Folder {
    let folder = Folder::new();
    folder.write("card.png", png(card(8, 8)));
    folder.write("a.trace", TRACE);
    folder
}

#[test]
fn an_input_or_a_file_of_another_kind_is_never_replaced() {
    let folder = with_inputs();
    folder.write("b.trace", TRACE);
    folder.write("notes.png", "These are notes.");
    folder.write("photo", png(flat(RED)));
    folder.write("inks", "spread 0");
    symlink("card.png", folder.path("link.png")).unwrap();
    let contents = || folder.names().iter().map(|name| folder.read(name)).collect::<Vec<_>>();
    let before = contents();
    for (line, code, words) in [
        ("replay a.trace b.trace", 2, "not a PNG"),
        ("replay a.trace ./a.trace", 2, "same file"),
        ("replay a.trace .", 2, "name of a file"),
        ("convert gdem0154z90 card.png out.bin notes.png", 1, "not a PNG"),
        ("convert gdem0154z90 card.png out.bin link.png", 1, "same file"),
        ("convert gdem0154z90 card.png b.JPG c.png", 1, "packed bytes"),
        ("convert gdem0154z90 card.png b.bin c.jpg", 1, "like PREVIEW.png"),
        ("convert gdem0154z90 card.png out.bin missing/out.png", 1, "Create its folder"),
        ("convert gdem0154z90 card.png out.bin missing/", 1, "name of a file"),
        ("convert gdem0154z90 card.png inks --inks inks", 1, "same file"),
        ("convert gdem0154z90 card.png photo", 1, "is an image"),
        ("bitmap gdem0154z90 card.png b.webp", 1, "packed bytes"),
        ("bitmap gdem0154z90 photo photo", 1, "same file"),
    ] {
        folder.epd(line).assert_fails(code, &[words]);
        assert!(contents() == before, "{line}");
    }
}

#[test]
fn a_write_that_fails_leaves_the_old_files() {
    let folder = with_inputs();
    let old = png(flat(RED));
    folder.write("out.png", &old);
    folder.write("out.bin", "old");
    for line in PNG_WRITERS {
        // With this limit a write fails, as on a full disk.
        let run = folder.shell(&format!("trap '' XFSZ; ulimit -f 0; $EPD {line} out.png"));
        assert!(run.code != Some(0) && run.stderr.contains("cannot write"), "{run:?}");
    }
    #[cfg(target_os = "linux")]
    folder.epd(&format!("{CONVERT} out.bin /dev/full")).assert_fails(1, &["Free some space"]);
    assert_eq!((folder.read("out.png"), folder.read("out.bin")), (old, b"old".into()));
    assert_eq!(folder.names(), ["a.trace", "card.png", "out.bin", "out.png"]);
}

#[test]
fn a_read_only_file_is_refused_and_any_other_keeps_its_mode() {
    for line in PNG_WRITERS {
        let folder = with_inputs();
        let (path, line) = (folder.path("out.png"), format!("{line} out.png"));
        folder.write("out.png", "");
        fs::set_permissions(&path, Permissions::from_mode(0o444)).unwrap();
        let run = folder.epd(&line);
        assert!(run.stderr.contains("read-only") && folder.read("out.png").is_empty(), "{run:?}");

        fs::set_permissions(&path, Permissions::from_mode(0o600)).unwrap();
        folder.epd(&line).assert_ok();
        assert!(folder.read("out.png").starts_with(b"\x89PNG"));
        assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o600);
    }
}

#[test]
fn a_link_is_written_through_and_a_device_is_not_replaced() {
    for line in PNG_WRITERS {
        let folder = with_inputs();
        symlink("real.png", folder.path("link.png")).unwrap();
        // The first run creates the link's target, and the second replaces it.
        for _ in 0..2 {
            folder.epd(&format!("{line} link.png")).assert_ok();
            assert!(folder.path("link.png").is_symlink() && folder.png("real.png").width() > 0);
        }
        // A pipe takes the same path as /dev/null, and a failure here cannot harm the machine.
        let run = folder
            .shell(&format!("mkfifo pipe; timeout 60 cat pipe >copy & $EPD {line} pipe; wait"));
        run.assert_ok();
        assert!(!folder.path("pipe").is_file() && folder.read("copy") == folder.read("real.png"));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_standard_output_is_an_ordinary_error() {
    let folder = with_inputs();
    for (line, code) in [
        ("panels", 1),
        ("--help", 1),
        ("convert gdem0154z90 card.png out.bin", 1),
        ("bitmap gdem0154z90 card.png out.bin", 1),
        ("replay a.trace out.png", 2),
    ] {
        folder.shell(&format!("$EPD {line} >/dev/full")).assert_fails(code, &["standard output"]);
        assert_eq!(folder.shell(&format!("$EPD {line} >/dev/full 2>&1")).code, Some(code));
        assert!(!folder.shell(&format!("$EPD {line} >&-")).stderr.contains("panicked"));
    }
}
