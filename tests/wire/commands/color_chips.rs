//! The four-colour and six-colour chips. They have no datasheet, so the expected bytes come from
//! recorded traffic.

use gooddisplay_epd::controller::{jd7966x, spectra6};

use super::{assert_bytes, assert_refused};

#[test]
fn four_colour_commands() {
    use jd7966x::*;
    assert_bytes(&[
        (power_on(), "04"),
        (power_off(), "02 00"),
        (refresh(), "12 00"),
        (white_border(), "50 37"),
        (resolution(800, 600), "61 03 20 02 58"),
    ]);
    assert_refused(&[resolution(808, 600), resolution(800, 601), resolution(122, 250)]);
}

#[test]
fn six_colour_commands() {
    use spectra6::*;
    assert_bytes(&[
        (power_on(), "04"),
        (power_off(), "02 00"),
        (refresh(), "12 00"),
        (white_border(), "50 3f"),
        (resolution(400, 600), "61 01 90 02 58"),
    ]);
    assert_refused(&[resolution(0, 600), resolution(400, 0)]);
}
