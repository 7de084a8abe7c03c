//! Extracts the commands that a simulator received from its trace.

use gooddisplay_epd::sim::Simulator;

use super::hex;

/// Each command that reached `cs1` or `cs2`, with all its data.
pub fn commands_in(trace: &str, select: &str) -> Vec<Vec<u8>> {
    let mut commands: Vec<Vec<u8>> = Vec::new();
    for line in trace.lines() {
        match line.splitn(3, ' ').collect::<Vec<_>>()[..] {
            ["command", to, bytes] if to == select || to == "both" => commands.push(hex(bytes)),
            ["data", to, bytes] if to == select || to == "both" => {
                commands.last_mut().unwrap().extend(hex(bytes))
            }
            _ => {}
        }
    }
    commands
}

/// The commands sent to the first controller, and those sent to the second.
pub fn traffic(sim: &Simulator) -> [Vec<Vec<u8>>; 2] {
    let trace = sim.trace().to_string();
    ["cs1", "cs2"].map(|select| commands_in(&trace, select))
}

/// The first controller's commands as text. A long command is shortened to its opcode and `..`.
pub fn outline(sim: &Simulator) -> String {
    let text = |command: &Vec<u8>| match command.len() {
        ..=10 => command.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "),
        _ => format!("{:02x}..", command[0]),
    };
    commands_in(&sim.trace().to_string(), "cs1").iter().map(text).collect::<Vec<_>>().join(", ")
}
