//! On a terminal, `show` gives progress. The other tests show that it is silent anywhere else.

use std::process::{Command, Stdio};

use gooddisplay_epd::sim::Model;

use crate::hat::WAVESHARE;
use crate::pi::Pi;

#[test]
fn a_terminal_is_told_what_happens() {
    let pi = Pi::new(Model::GDEW0102T4, WAVESHARE);
    let show = "\"$EPD\" show --panel gdew0102t4 --sim glass.png --state state";
    // `script` gives the command a pseudo-terminal.
    let mut script = Command::new("script");
    script.args(["-qec", &format!("{show} && {show}"), "/dev/null"]).env("TERM", "xterm");
    let output = script.current_dir(&pi.folder).stdin(Stdio::null()).output().unwrap();
    let printed = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{printed}");
    for words in ["full refresh, usually 3.6 s", "full refresh done in", "is unchanged"] {
        assert!(printed.contains(words), "no `{words}` in {printed}");
    }
}
