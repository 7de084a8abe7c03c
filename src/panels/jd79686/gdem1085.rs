//! The commands that the two 10.85" panels share.

use crate::controller::jd79686::{
    booster, cascade, non_overlap, panel_setting, resolution, start_position,
};
use crate::controller::{Boost, Command, Jd79686, PanelSetting};

/// The commands that start every init sequence, in the vendor's order, followed by `rest`.
pub(super) const fn set_up<const REST: usize, const ALL: usize>(
    mode: PanelSetting,
    second_byte: u8,
    rest: [Command<'static, Jd79686>; REST],
) -> [Command<'static, Jd79686>; ALL] {
    let opening = [
        // The datasheets do not list the first eight commands.
        Command::raw(0x4d, &[0x55]),
        Command::raw(0xa6, &[0x38]),
        Command::raw(0xb4, &[0x5d]),
        Command::raw(0xb6, &[0x80]),
        Command::raw(0xb7, &[0x00]),
        Command::raw(0xf7, &[0x02]),
        Command::raw(0xae, &[0xa0]).to_slave(),
        cascade(true, false),
        panel_setting(PanelSetting::SIZE_1.union(PanelSetting::NORMAL).union(mode), second_byte),
        booster(
            [Boost::new(20, 3, 8), Boost::new(10, 5, 5), Boost::new(10, 6, 1)],
            [0x32, 0x08, 0x48],
        ),
        resolution(680, 480),
        start_position(0, 0),
    ];
    assert!(ALL == opening.len() + REST);
    let mut all = [opening[0]; ALL];
    let mut index = 0;
    while index < ALL {
        all[index] =
            if index < opening.len() { opening[index] } else { rest[index - opening.len()] };
        index += 1;
    }
    all
}

pub(super) const NON_OVERLAP: Command<'static, Jd79686> = non_overlap(3, 1);
