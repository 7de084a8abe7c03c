//! How long a LUT that the driver sends takes to run on an SSD16xx-style chip.

use super::layout::{self, TABLE};
use super::spec::Ssd16xx;
use super::ssd1683_layout::{self, ColorMode};
use crate::controller::command::Command;

/// The duration of the longest LUT in `commands`. `mode_2` says whether the refresh uses display
/// mode 2.
pub(super) const fn longest_table_ms<C: Ssd16xx>(
    mut commands: &[Command<'_, C>],
    mode_2: bool,
) -> u32 {
    let mut longest = 0;
    while let [command, rest @ ..] = commands {
        let milliseconds = match command.opcode() {
            TABLE if C::REGISTERS.has_two_table_forms => {
                let mode = if mode_2 { ColorMode::BlackAndWhite } else { ColorMode::ThreeColor };
                ssd1683_layout::duration_ms(command.parameters(), mode)
            }
            TABLE => layout::duration_ms(command.parameters()),
            _ => 0,
        };
        if milliseconds > longest {
            longest = milliseconds;
        }
        commands = rest;
    }
    longest
}
