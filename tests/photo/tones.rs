//! Dots mix by light, towards the colours that the palette describes.

use embedded_graphics::pixelcolor::Rgb888;
use gooddisplay_epd::panels::{Gdeh042z96, Gdep040e01, Gdey042t81};
use gooddisplay_epd::{Grey, Mono, Palette, Panel, Shade, SixColor, TriColor};

use crate::dots::{Dots, grey, rgb};

/// The formula of IEC 61966-2-1.
fn light(value: u8) -> f64 {
    match f64::from(value) / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        value => ((value + 0.055) / 1.055).powf(2.4),
    }
}

/// The mean light of a flat colour's dots in each channel, from 0 for black ink to 1 for white.
fn mixed<P: Panel>(color: Rgb888) -> [f64; 3] {
    use gooddisplay_epd::Ink;

    let palette = Palette::<P::Color>::DEFAULT.with_spread_percent(0);
    let dots = Dots::<P>::with(palette, 120, 120, |_, _| color);
    [0, 1, 2].map(|channel| {
        let of = |ink| light(palette.look(ink)[channel]);
        let (black, white) = (of(P::Color::BLACK), of(P::Color::WHITE));
        (dots.mean(10..110, 10..110, of) - black) / (white - black)
    })
}

#[test]
fn a_grey_gives_as_much_light_as_it_does_on_a_screen() {
    fn check<P: Panel>() {
        for level in (32..=224).step_by(16) {
            let found = mixed::<P>(grey(level.into()))[1];
            assert!((found - light(level)).abs() < 0.01, "{level} on {}: {found}", P::NAME);
        }
    }
    for_every_color_type!(check);
}

#[test]
fn six_inks_mix_every_hue_of_a_muted_colour_wheel() {
    for degrees in (0..360).step_by(15) {
        let wave = |turn: i32| (130.0 + 18.0 * f64::from(degrees + turn).to_radians().cos()) as u8;
        let [r, g, b] = [0, 120, 240].map(wave);
        let found = mixed::<Gdep040e01>(Rgb888::new(r, g, b));
        for (found, wanted) in found.into_iter().zip([r, g, b].map(light)) {
            assert!((found - wanted).abs() < 0.015, "{degrees} degrees: {found} for {wanted}");
        }
    }
}

#[test]
fn a_colour_gets_no_ink_of_the_opposite_hue() {
    let sky = Dots::<Gdep040e01>::of(60, 60, |_, _| rgb(0x6496d2));
    assert!(sky.share(0..60, 0..60, SixColor::Blue) > 0.3);
    assert_eq!(sky.share(0..60, 0..60, SixColor::Red), 0.0);
    assert_eq!(sky.share(0..60, 0..60, SixColor::Yellow), 0.0);
    let sky = Dots::<Gdeh042z96>::of(60, 60, |_, _| rgb(0x6496d2));
    assert_eq!(sky.share(0..60, 0..60, TriColor::Red), 0.0);
}

#[test]
fn a_ramp_in_four_shades_has_no_flat_stripe_at_85_or_170() {
    for (level, shade) in [(85, Shade::Dark), (170, Shade::Light)] {
        let dots = Dots::<Grey<Gdey042t81>>::of(60, 60, |_, _| grey(level));
        assert!((0.3..0.99).contains(&dots.share(0..60, 0..60, shade)));
    }
}

#[test]
fn more_spread_gives_fewer_dark_dots() {
    let black = |percent| {
        let palette = Palette::DEFAULT.with_spread_percent(percent);
        Dots::<Gdey042t81>::with(palette, 80, 80, |_, _| grey(180)).share(0..80, 0..80, Mono::Black)
    };
    assert!(black(0) > black(50) + 0.05 && black(50) > black(100) + 0.05);
}

#[test]
fn a_paler_red_in_the_palette_needs_more_red_dots() {
    let red = |palette| {
        let dots = Dots::<Gdeh042z96>::with(palette, 80, 80, |_, _| rgb(0xb49696));
        dots.share(0..80, 0..80, TriColor::Red)
    };
    const PALE: Palette<TriColor> = Palette::new([[158; 3], [34; 3], [126, 90, 90]]);
    assert!(red(PALE) > 1.3 * red(Palette::DEFAULT));
    assert_eq!(Palette::DEFAULT.with_look(TriColor::Red, [126, 90, 90]), PALE);
}

#[test]
fn a_palette_of_shades_is_given_from_white_to_black() {
    let palette = Palette::<Shade>::new([[200; 3], [150; 3], [90; 3], [20; 3]]);
    let shades = [Shade::White, Shade::Light, Shade::Dark, Shade::Black];
    assert_eq!(shades.map(|shade| palette.look(shade)[0]), [200, 150, 90, 20]);
}
