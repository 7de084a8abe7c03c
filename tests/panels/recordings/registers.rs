//! Compares our registers at each refresh with those in the recordings.

use std::collections::BTreeMap;

use gooddisplay_epd::Rotation;
use gooddisplay_epd::panels::*;

use super::Recording;
use crate::every_refresh::{Refreshed, after_every_refresh};
use crate::support::*;

/// A trace's last refresh.
#[derive(Debug, Default, PartialEq)]
struct Refresh {
    registers: BTreeMap<u8, Vec<u8>>,
    /// The operations since the reset, in order. On an SSD16xx chip each is the value of 22h at an
    /// activation. On other chips it is the power-on.
    actions: Vec<u8>,
    /// The commands after the refresh, without pixel data and windows.
    ending: Vec<Vec<u8>>,
}

fn last_refresh(trace: &str, is_ssd: bool) -> Refresh {
    let no_register: &[u8] = if is_ssd {
        &[0x12, 0x24, 0x26, 0x4e, 0x4f]
    } else {
        &[0x10, 0x13, 0x71, 0x83, 0x90, 0x91, 0x92]
    };
    let mut commands = commands_in(trace.rsplit("reset 1").next().unwrap(), "cs1");
    commands.retain(|command| !no_register.contains(&command[0]));
    if is_ssd {
        power_within_each_refresh(&mut commands);
    }
    let start = commands.iter().rposition(|command| command[0] == if is_ssd { 0x20 } else { 0x12 });
    let (before, ending) = commands.split_at(start.unwrap() + 1);

    let mut refresh = Refresh { ending: ending.to_vec(), ..Refresh::default() };
    for command in before {
        match (is_ssd, command[0]) {
            (true, 0x20) => refresh.actions.push(refresh.registers[&0x22][0]),
            (false, 0x02) => refresh.actions.clear(),
            (false, 0x04) => refresh.actions.push(0x04),
            _ => _ = refresh.registers.insert(command[0], command[1..].to_vec()),
        }
    }
    // GxEPD2 sets its window or resets the registers for its next call, and the vendor's samples
    // power off twice. Neither affects this refresh.
    refresh.ending.retain(|command| ![0x00, 0x11, 0x44, 0x45].contains(&command[0]));
    refresh.ending.dedup();
    refresh
}

/// GxEPD2 powers on with F8h, leaves the power on during refreshes, and powers off with 83h. This
/// rewrites those commands so that each refresh powers itself off, as ours does.
fn power_within_each_refresh(commands: &mut Vec<Vec<u8>>) {
    while let Some(place) = commands.iter().position(|one| matches!(one[..], [0x22, 0xf8 | 0x83])) {
        commands.drain(place..place + 2);
    }
    for command in commands {
        if let [0x22, stages @ (0xf4 | 0xcc | 0xfc)] = &mut command[..] {
            *stages |= 0x03;
        }
    }
}

/// Compares our last call with the recording, allowing for the differences that
/// `docs/reference/chips.md` lists.
fn compare(Refreshed { sim, name, chip, mode }: Refreshed) {
    let height = sim.glass().height() as u16;
    let recording = Recording::find(name, mode);
    // `bytes.rs` and `wire/refresh.rs` check every byte of these panels.
    if recording.source.is_none() {
        return;
    }
    let (full, theirs) = (Recording::find(name, "full").text(), recording.text());
    let is_ssd = chip.contains("Ssd");
    let mut expected = last_refresh(&theirs, is_ssd);
    if is_ssd {
        // We send the full refresh's init sequence first, and count rows from the top of the panel.
        for (opcode, bytes) in last_refresh(&full, true).registers {
            expected.registers.entry(opcode).or_insert(bytes);
        }
        let (first, last) = ([0, 0], (height - 1).to_le_bytes());
        let (entry, rows) =
            if height == 480 { (0x01, [last, first]) } else { (0x03, [first, last]) };
        expected.registers.extend([(0x11, vec![entry]), (0x45, rows.concat())]);
        if chip.ends_with("Ssd1677") {
            expected.ending = vec![vec![0x10, 0x03]];
        }
    } else if expected.registers[&0x00][0] & 0x20 == 0 {
        // GxEPD2 has sent its LUTs for a fast refresh, which a refresh from the OTP does not use.
        expected.registers.retain(|opcode, _| !matches!(opcode, 0x20..=0x25 | 0x82));
    }
    match (name, mode) {
        // The vendor's sample stops after the power-off. GxEPD2 sends this deep sleep.
        ("GDEP073E01", _) => expected.ending.push(vec![0x07, 0xa5]),
        // We leave out 21h, because it would hide the second plane.
        ("GDEY042T81", "grey") => _ = expected.registers.remove(&0x21).unwrap(),
        ("GDEQ031T10", "full" | "quick") => _ = expected.registers.insert(0x50, vec![0x97]),
        // The recording's earlier full refresh wrote 41h, but only with its reset value.
        ("GDEY075T7", "fast") => assert_eq!(expected.registers.remove(&0x41), Some(vec![0])),
        ("GDEY0154D67" | "GDEY0213B74" | "GDEY0266T90" | "GDEY027T91" | "GDEY029T94", "grey") => {
            _ = expected.registers.insert(0x3c, vec![0x04])
        }
        // We send 21h, which makes a row start at byte 0.
        ("GDEM029T94", "grey") => _ = expected.registers.insert(0x44, vec![0x00, 0x0f]),
        // In the recording the voltages are still loaded from the full refresh, with no reset
        // since.
        ("GDEM029T94" | "DEPG0213BN", "fast") => {
            assert_eq!(std::mem::replace(&mut expected.actions[0], 0xb1), 0xf7)
        }
        ("GDEM133T91", "fast") => assert_eq!(expected.actions.remove(0), 0xf7),
        _ => {}
    }
    assert_eq!(last_refresh(&sim.trace().to_string(), is_ssd), expected, "{name}, {mode}");
}

#[test]
#[ignore = "needs the recordings"]
fn at_each_refresh_the_registers_are_the_recordings() {
    after_every_refresh(compare);
}

#[test]
#[ignore = "needs the recordings"]
fn six_colour_pages_have_the_registers_and_windows_of_gxepd2() {
    let theirs = Recording::find("gdep073e01", "paged").text();
    // The recording has 35 rows in a page, and each row has three planes of 100 bytes.
    let ((sim, mut epd), mut scratch) = (plain_rig(Gdep073e01), vec![0; 35 * 300]);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &white()).unwrap();
    let ours = sim.trace().to_string();
    assert_eq!(last_refresh(&ours, false), last_refresh(&theirs, false));

    let windows = |trace: &str| {
        let commands = commands_in(trace, "cs1").into_iter();
        commands.filter(|command| command[0] == 0x83).collect::<Vec<_>>()
    };
    // The first two windows of the recording belong to its white screen.
    assert_eq!(windows(&ours), windows(&theirs)[2..]);
}
