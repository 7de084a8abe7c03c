//! Signals, kills and a second run, all in the middle of a refresh.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::time::Duration;

use gooddisplay_epd::sim::{Model, WaveformKind};

use crate::hat::{Pins, WAVESHARE};
use crate::pi::Pi;

const SHOW: &str = "show --panel gdey0213b74 --board waveshare --state state";

fn pi() -> Pi {
    Pi::new(Model::GDEY0213B74, WAVESHARE)
}

fn send(signal: i32, process: u32) {
    let kill = format!("kill -{signal} {process}");
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn a_signal_ends_the_program_once_the_panel_is_off_and_its_files_are_written() {
    // SIGHUP, SIGINT, SIGQUIT, SIGUSR1, SIGALRM and SIGTERM.
    for signal in [1, 2, 3, 10, 14, 15] {
        let mut pi = pi();
        let run = pi.run_and(&format!("{SHOW} --trace run.trace 1.pbm"), |_, id| send(signal, id));
        assert_eq!(run.status.signal(), Some(signal), "{}", run.stderr);
        pi.assert_shows(1);
        Pi::assert_replays(&fs::read_to_string(pi.folder.join("run.trace")).unwrap(), 1);

        pi.run(&format!("{SHOW} 1.pbm")).assert_silent_success();
        assert_eq!(pi.panel.counts().refreshes, 1, "the state was left in doubt");
        pi.assert_shows(1);
    }
}

#[test]
fn a_signal_ends_a_check_after_the_refresh_that_is_running() {
    let mut pi = pi();
    let run = pi.run_and("check --panel gdey0213b74 --board waveshare", |_, id| send(2, id));
    assert_eq!((run.status.signal(), pi.panel.counts().refreshes), (Some(2), 1));
    pi.assert_at_rest();
}

#[test]
fn a_hang_up_does_nothing_under_nohup() {
    let mut pi = pi();
    pi.ignored_signals = Some("HUP");
    pi.run_and(&format!("{SHOW} 1.pbm"), |_, id| send(1, id)).assert_silent_success();
    pi.assert_shows(1);
}

#[test]
fn ctrl_z_cannot_stop_a_refresh() {
    const SIGTSTP: u32 = 20;
    let mut blocked: u64 = 0;
    let run = pi().run_and(&format!("{SHOW} 1.pbm"), |_, id| {
        let status = fs::read_to_string(format!("/proc/{id}/status")).unwrap();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigBlk:")).unwrap();
        blocked = u64::from_str_radix(mask.trim(), 16).unwrap();
    });
    run.assert_silent_success();
    assert_eq!(blocked >> (SIGTSTP - 1) & 1, 1);
}

#[test]
fn after_a_kill_the_next_run_is_a_full_refresh_of_either_picture() {
    for (picture, power) in [(1, "18"), (2, "18"), (1, "none"), (2, "none")] {
        let mut pi = Pi::new(Model::GDEY0213B74, Pins { power: power.parse().ok(), ..WAVESHARE });
        let show = format!("{SHOW} --power {power}");
        pi.run(&format!("{show} 1.pbm")).assert_silent_success();
        let killed = pi.run_and(&format!("{show} 2.pbm"), |_, id| send(9, id));
        assert_eq!(killed.status.signal(), Some(9));
        assert_ne!(pi.panel.waveforms()[1], WaveformKind::Full);

        pi.panel.advance(Duration::from_secs(60));
        pi.panel.clear_history();
        pi.run(&format!("{show} {picture}.pbm")).assert_silent_success();
        assert_eq!(pi.panel.waveforms(), [WaveformKind::Full]);
        pi.assert_shows(picture);
    }
}

#[test]
fn an_overlapping_run_names_the_first_and_disturbs_nothing() {
    let mut pi = pi();
    let first = pi.run_and(&format!("{SHOW} 1.pbm"), |pi, id| {
        let state = fs::read(pi.folder.join("state")).unwrap();
        let second = pi.run(&format!("{SHOW} --spi-hz 1000 2.pbm"));
        second
            .assert_fails_with(&["another program holds GPIO 24", &format!("epd (process {id})")]);
        assert!(!second.stderr.contains("--dc") && !second.stderr.contains("--busy"));
        assert_eq!(fs::read(pi.folder.join("state")).unwrap(), state);
    });
    first.assert_silent_success();
    pi.assert_shows(1);
    assert_eq!(pi.kernel.last_hertz, Some(4_000_000));
}

#[test]
fn a_failed_refresh_leaves_the_panel_off_and_the_state_in_doubt() {
    let mut pi = pi();
    pi.run(&format!("{SHOW} 1.pbm")).assert_silent_success();
    let run = pi.run_and(&format!("{SHOW} --trace run.trace 2.pbm"), |pi, _| {
        pi.kernel.bus_is_broken = true;
    });
    run.assert_fails_with(&["SPI bus failed", "Input/output error"]);
    pi.assert_shows(2);
    assert!(pi.folder.join("run.trace").exists());

    pi.kernel.bus_is_broken = false;
    pi.panel.clear_history();
    pi.run(&format!("{SHOW} 1.pbm")).assert_silent_success();
    assert_eq!(pi.panel.waveforms(), [WaveformKind::Full]);
}

#[test]
fn a_state_from_the_simulator_says_nothing_about_a_real_panel() {
    let mut pi = pi();
    pi.run("show --panel gdey0213b74 --sim glass.png --state state 1.pbm").assert_silent_success();
    pi.run(&format!("{SHOW} 1.pbm")).assert_silent_success();
    pi.assert_shows(1);
}
