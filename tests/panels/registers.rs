//! Checks what the recordings do not cover: the registers that the options write, against the
//! datasheets, and the bits of each shade.

use embedded_graphics::prelude::*;
use gooddisplay_epd::Shade::{Black, Dark, Light, White};
use gooddisplay_epd::controller::{
    Border, PanelSetting, Polarity, Ssd1680, TakesTemperature, Uc8179, ssd16xx, uc8179,
};
use gooddisplay_epd::panels::*;
use gooddisplay_epd::{Frame, Mono, Options, TriColor};

use crate::support::*;

/// Fails unless a full refresh sends these commands.
#[track_caller]
fn assert_sends<P: Panel>(panel: P, options: Options<P>, expected: &[&str]) {
    let (sim, mut epd) = rig_with(panel, Wiring::Four, options);
    epd.show(&white()).unwrap();
    let sent = outline(&sim);
    for command in expected {
        assert!(sent.split(", ").any(|one| one == *command), "no {command} in {sent}");
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_border_and_the_temperature_have_each_chips_form() {
    fn options<P: Panel<Chip: TakesTemperature>>(border: P::Color) -> Options<P> {
        Options::new().with_border(border).with_temperature(25)
    }
    // 22h D7h is the usual F7h without the temperature measurement.
    assert_sends(Gdeq0426t82, options(Mono::Black), &["3c 00", "1a 19 00", "22 d7"]);
    assert_sends(Gdeq031t10, options(Mono::Black), &["50 57", "e0 02", "e5 19"]);
    assert_sends(Gdey075t7, options(Mono::Black), &["50 20 07", "e0 02", "e5 19"]);
    for (ink, uc, ssd) in [
        (TriColor::Black, "50 01 07", "3c 04"),
        (TriColor::White, "50 11 07", "3c 05"),
        (TriColor::Red, "50 21 07", "3c 06"),
    ] {
        assert_sends(Gdey075z08, options(ink), &[uc]);
        assert_sends(Gdey0213z98, options(ink), &[ssd]);
    }
}

/// Defines a panel that is like a built-in one, but has a different init sequence.
macro_rules! variant {
    ($Name:ident, $Like:ident, $Chip:ident, $set_up:expr) => {
        #[derive(Clone, Copy)]
        struct $Name;

        impl Panel for $Name {
            type Chip = $Chip;
            type Color = <$Like as Panel>::Color;
            type Controllers = OneController;
            type Storage = <$Like as Panel>::Storage;

            const NAME: &'static str = $Like::NAME;
            const WIDTH: u16 = $Like::WIDTH;
            const HEIGHT: u16 = $Like::HEIGHT;
            const FULL: Sequence<$Chip> = Sequence::new(&$set_up);
        }
    };
}

#[test]
fn a_border_colour_replaces_a_floating_border_on_a_uc8179() {
    variant!(
        Floating,
        Gdey075t7,
        Uc8179,
        [
            uc8179::panel_setting(PanelSetting::NORMAL.union(PanelSetting::MONO)),
            uc8179::mono_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, false, 10),
        ]
    );
    assert_sends(Floating, Options::new().with_border(Mono::Black), &["50 11 07"]);
}

#[test]
fn a_red_border_is_not_held_at_vcom_on_an_ssd1680() {
    variant!(
        Bare,
        Gdey0213z98,
        Ssd1680,
        [
            ssd16xx::entry_mode(ssd16xx::EntryMode::ROWS),
            ssd16xx::pixel_range(0, 121),
            ssd16xx::row_range(0, 249)
        ]
    );
    assert_sends(Bare, Options::new().with_border(TriColor::Red), &["3c 06"]);
}

/// The expected bits are those that the vendor's programs send for their pictures' shades.
#[test]
fn each_shade_has_the_vendors_bits() {
    /// The first byte of each plane, for two pixels each of white, light, dark and black.
    fn planes<P: GreyRefresh>(panel: P, opcodes: [u8; 2]) -> [u8; 2] {
        let mut picture: Picture<Grey<P>> =
            Frame::from_buffer(vec![0; Frame::<Grey<P>>::BYTES]).unwrap();
        let shades = [White, White, Light, Light, Dark, Dark, Black, Black];
        let Ok(()) = picture.fill_contiguous(&rect(0, 0, 8, 1), shades);
        let (sim, mut epd) = plain_rig(panel);
        epd.show_grey(&picture).unwrap();
        let [sent, _] = traffic(&sim);
        opcodes.map(|opcode| sent.iter().find(|command| command[0] == opcode).unwrap()[1])
    }
    assert_eq!(planes(Gdey0213b74, [0x24, 0x26]), [0b00_11_00_11, 0b00_00_11_11]);
    assert_eq!(planes(Gdey042t81, [0x24, 0x26]), [0b11_00_11_00, 0b11_11_00_00]);
    assert_eq!(planes(Gdey075t7, [0x10, 0x13]), [0b00_11_00_11, 0b00_00_11_11]);
    assert_eq!(planes(Gdem029t94, [0x24, 0x26]), [0b00_11_00_11, 0b00_00_11_11]);
    assert_eq!(planes(Gdeq0426t82, [0x24, 0x26]), [0b00_11_00_11, 0b00_00_11_11]);
    assert_eq!(planes(Gdey0583t81, [0x10, 0x13]), [0b11_00_11_00, 0b11_11_00_00]);
    assert_eq!(planes(Gdew042t2, [0x10, 0x13]), [0b11_11_00_00, 0b11_00_11_00]);
}

/// White has a 0 in both planes, so a white border must follow LUT0.
#[test]
fn grey_has_a_white_border_on_the_ssd1680_and_ssd1681() {
    fn border<P: GreyRefresh>(panel: P) -> Option<Vec<u8>> {
        let (sim, mut epd) = plain_rig(panel);
        epd.show_grey(&grey_noise::<P>(1)).unwrap();
        let [sent, _] = traffic(&sim);
        sent.into_iter().rfind(|command| command[0] == 0x3c)
    }
    let borders = [
        border(Gdey0154d67),
        border(Gdey0213b74),
        border(Gdey0266t90),
        border(Gdey027t91),
        border(Gdey029t94),
        border(Gdem029t94),
    ];
    assert_eq!(borders, [(); 6].map(|()| Some(vec![0x3c, 0x04])));
}
