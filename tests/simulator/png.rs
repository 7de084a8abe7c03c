//! The PNG that shows the inks as a palette describes them.
//!
//! The expected colours follow from sRGB's formula, in which 128 is 0.216 of the light of 255.

use gooddisplay_epd::sim::{Chip, Glass, Model, Trace};
use gooddisplay_epd::{Ink, Mono, Palette, Shade, SixColor};

use crate::script::*;
use crate::spectra6::INIT;

/// A six-colour panel of 8x3 pixels that shows these colour codes.
fn glass(codes: &str) -> Glass {
    let init = INIT.replace("03 20 01 e0", "00 08 00 03");
    let script = format!("{init}, 04, wait, 10 {codes}, 12 00, wait, 02 00");
    let trace: Trace = text("tag", &script).parse().unwrap();
    let sim = trace.replay_on(Model::new("tag", Chip::Spectra6, 8, 3));
    assert_eq!(sim.violations(), []);
    sim.glass()
}

fn colors<C: Ink>(glass: &Glass, palette: Palette<C>) -> Vec<[u8; 3]> {
    let image = image::load_from_memory(&glass.to_png_with(&palette).unwrap()).unwrap().into_rgb8();
    assert_eq!(image.dimensions(), (glass.width(), glass.height()));
    image.pixels().map(|pixel| pixel.0).collect()
}

#[test]
fn each_ink_has_its_colour_from_the_palette() {
    let inks = [[255; 3], [9, 8, 7], [200, 30, 20], [250, 240, 1], [40, 130, 60], [20, 70, 190]];
    let palette = Palette::<SixColor>::new(inks).with_spread_percent(0);
    assert_eq!(colors(&glass("10326511 11*8"), palette)[..6], inks);
}

#[test]
fn colours_are_relative_to_the_white_ink() {
    let palette = Palette::<Mono>::new([[128, 255, 128], [64, 64, 200]]).with_spread_percent(0);
    // 64 is 0.0513 of the light of 255, and 0.0513 / 0.216 is the light of 134.
    assert_eq!(colors(&glass("10 11*11"), palette)[..2], [[255; 3], [134, 64, 255]]);
}

#[test]
fn dark_ink_spreads_into_its_lighter_neighbours() {
    let glass = glass("10111111 01010110 10101111");
    let greys = |percent: u8| {
        let palette = Palette::<Mono>::new([[255; 3], [0; 3]]).with_spread_percent(percent);
        colors(&glass, palette).iter().map(|color| color[0]).collect::<Vec<u8>>()
    };
    // Losing 20, 27, 33 and 51% of the light leaves 231, 222, 214 and 186.
    #[rustfmt::skip]
    assert_eq!(greys(100), [
        222,   0, 222, 255, 231, 255, 255, 231,
          0, 186,   0, 214,   0, 231, 231,   0,
        222,   0, 214,   0, 222, 255, 255, 231,
    ]);
    // At half the spread, a pixel with one darker neighbour keeps 90%.
    assert_eq!(greys(50)[4], 243);
}

#[test]
fn greys_need_a_palette_of_shades_and_missing_inks_become_black() {
    let planes = "24 50 00*3999, 26 30 00*3999";
    let script =
        format!("11 03, 45 00 00 f9 00, 4f 00 00, 1a 5a, 22 91, 20, wait, {planes}, 22 c7, 20");
    let grey = play("gdey0213b74", &script).glass();
    let shades = [[255; 3], [150; 3], [90; 3], [20; 3]];
    let palette = Palette::<Shade>::new(shades).with_spread_percent(0);
    assert_eq!(colors(&grey, palette)[..4], shades);

    let (white, black) = (shades[0], shades[3]);
    let mono = Palette::<Mono>::new([white, black]).with_spread_percent(0);
    assert_eq!(colors(&grey, mono)[..4], [white, white, black, black]);
    assert_eq!(colors(&glass("2356 11*10"), mono)[..4], [black; 4]);
}

#[test]
fn a_palette_without_any_light_gives_a_black_picture() {
    let palette = Palette::<SixColor>::new([[0; 3]; 6]).with_spread_percent(255);
    assert_eq!(colors(&glass("10326511 11*8"), palette), [[0; 3]; 24]);
}
