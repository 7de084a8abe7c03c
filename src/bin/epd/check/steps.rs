//! The pictures that a check shows, and what the owner should see of each.

use gooddisplay_epd::Rotation;

use crate::catalogue::{Entry, Inks, Refresh};
use crate::error::Result;
use crate::{picture, test_card};

pub struct Step {
    /// Its name in the report.
    pub name: String,
    pub refresh: Refresh,
    pub frame: Vec<u8>,
    pub should_show: String,
}

/// The test card with each refresh that the panel has, and then white.
///
/// Each card is turned against the one before, so that a refresh which does nothing is noticed. The
/// catalogue lists the fast refresh before the grey one, which it could not start from.
pub fn steps(panel: &Entry) -> Result<Vec<Step>> {
    let rotations = [(Rotation::Deg0, "upright"), (Rotation::Deg180, "upside down")];
    let mut steps = Vec::new();
    for (refresh, (rotate, way_up)) in panel.refreshes().zip(rotations.into_iter().cycle()) {
        let inks = if refresh == Refresh::Grey { Inks::Shade } else { panel.inks };
        let remark = match refresh {
            Refresh::Full => card(panel.inks),
            Refresh::Quick => "Nothing of the card before it is left.".into(),
            Refresh::Fast => "It changed with no flashing. A faint ghost is normal.".into(),
            Refresh::Grey => "Four boxes darken from white to black.".into(),
        };
        steps.push(Step {
            name: refresh.to_string(),
            refresh,
            frame: test_card::frame(panel, inks, rotate)?,
            should_show: format!("the test card, {way_up}. {remark}"),
        });
    }
    steps.push(Step {
        name: "white".into(),
        refresh: Refresh::Full,
        frame: picture::white(panel, false),
        should_show: "a white panel, with nothing left of the card.".into(),
    });
    Ok(steps)
}

fn card(inks: Inks) -> String {
    let colours = match inks {
        Inks::Mono | Inks::Shade => "a black B",
        Inks::TriColor => "a black B and a red R",
        Inks::QuadColor => "a black B and a red R;\n  boxes of white, yellow, red and black",
        Inks::SixColor => {
            "a black B and a red R;\n  boxes of white, yellow, red, green, blue and black"
        }
    };
    format!(
        "It has a black border on white;\n  an F at the top left, not mirrored; {colours};\n  \
         and 1 and 2 in the bottom corners, with one rising wedge between them."
    )
}
