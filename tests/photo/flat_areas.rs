//! Flat areas, text and thin lines, as in a screenshot or a poster.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use gooddisplay_epd::{Ink, Mono, Panel, QuadColor, Shade, SixColor, TriColor};

use crate::dots::{Dots, busy, grey, rgb, strong_colors};

/// Each colour that must come out solid, with its ink.
fn solid_colors<C: Ink>() -> Vec<(u32, C)> {
    let mut solid = vec![];
    solid.extend([0xffffff, 0xfefefe, 0xfdfdfd, 0xfcfdfa].map(|code| (code, C::WHITE)));
    solid.extend([0x000000, 0x010101, 0x020202, 0x050308].map(|code| (code, C::BLACK)));
    for codes in strong_colors::<C>() {
        solid.extend(codes.iter().map(|&code| (code, C::from(rgb(codes[0])))));
    }
    solid
}

#[test]
fn these_tests_know_each_colour_types_coloured_inks() {
    assert_eq!(strong_colors::<Mono>().count(), 0);
    assert_eq!(strong_colors::<Shade>().count(), 0);
    assert_eq!(strong_colors::<TriColor>().count(), 1);
    assert_eq!(strong_colors::<QuadColor>().count(), 2);
    assert_eq!(strong_colors::<SixColor>().count(), 4);
}

#[test]
fn a_patch_of_a_solid_colour_has_one_ink_even_inside_a_photo() {
    fn check<P: Panel>() {
        for (code, ink) in solid_colors::<P::Color>() {
            let is_inside = |x, y| (10..50).contains(&x) && (10..50).contains(&y);
            let dots =
                Dots::<P>::of(60, 60, |x, y| if is_inside(x, y) { rgb(code) } else { busy(x, y) });
            assert_eq!(dots.share(10..50, 10..50, ink), 1.0, "#{code:06X} on {}", P::NAME);
        }
    }
    for_every_color_type!(check);
}

#[test]
fn no_error_piles_up_across_a_solid_area() {
    fn check<P: Panel>() {
        let below = |code| {
            let dots = Dots::<P>::of(300, 203, |_, y| if y < 200 { rgb(code) } else { grey(150) });
            dots.share(0..300, 200..203, P::Color::WHITE)
        };
        let usual = Dots::<P>::of(300, 40, |_, _| grey(150)).share(0..300, 0..40, P::Color::WHITE);
        for (code, _) in solid_colors::<P::Color>() {
            assert!((below(code) - usual).abs() < 0.1, "#{code:06X} on {}", P::NAME);
        }
    }
    for_every_color_type!(check);
}

#[test]
fn a_grey_gets_no_coloured_dots_even_beside_colours() {
    fn check<P: Panel>() {
        let colored: Vec<P::Color> =
            strong_colors::<P::Color>().map(|codes| rgb(codes[0]).into()).collect();
        let dots = Dots::<P>::of(256, 64, |x, y| if y & 8 == 0 { busy(x, y) } else { grey(x) });
        for y in (0..64).filter(|y| y & 8 != 0) {
            assert!((0..256).all(|x| !colored.contains(&dots.at(x, y))), "{}", P::NAME);
        }
    }
    for_every_color_type!(check);
}

#[test]
fn text_on_a_flat_background_keeps_clean_edges() {
    fn check<P: Panel>() {
        let mut letters = MockDisplay::new();
        let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
        Text::new("Wg 21.5%", Point::new(3, 10), style).draw(&mut letters).unwrap();
        let is_letter = |x, y| letters.get_pixel(Point::new(x, y)).is_some();

        for (text, text_ink) in solid_colors::<P::Color>() {
            for (paper, paper_ink) in solid_colors::<P::Color>() {
                let dots =
                    Dots::<P>::of(56, 16, |x, y| rgb(if is_letter(x, y) { text } else { paper }));
                for (x, y) in (0..16).flat_map(|y| (0..56).map(move |x| (x, y))) {
                    assert_eq!(dots.at(x, y), if is_letter(x, y) { text_ink } else { paper_ink });
                }
            }
            // On a tint, the background is dithered but the letters are whole.
            let dots =
                Dots::<P>::of(56, 16, |x, y| rgb(if is_letter(x, y) { text } else { 0xc8b4a0 }));
            assert!(
                (0..56).all(|x| (0..16).all(|y| !is_letter(x, y) || dots.at(x, y) == text_ink))
            );
        }
    }
    for_every_color_type!(check);
}

#[test]
fn a_thin_light_grey_line_shows_as_dots_wherever_it_lies() {
    fn check<P: Panel>() {
        type Line = fn(i32, i32) -> i32;
        let lines: [Line; 4] = [|x, _| x, |_, y| y, |x, y| x - y + 8, |x, y| x + y - 56];
        for (direction, line) in lines.into_iter().enumerate() {
            for place in (0..16).chain([63].into_iter().filter(|_| direction < 2)) {
                let is_on_line = |x, y| line(x, y) == place;
                let dots =
                    Dots::<P>::of(64, 64, |x, y| grey(if is_on_line(x, y) { 0xcc } else { 0xff }));
                let points = (0..64).flat_map(|y| (0..64).map(move |x| (x, y)));
                let inked: Vec<_> =
                    points.filter(|&(x, y)| dots.at(x, y) != P::Color::WHITE).collect();
                assert!(inked.len() >= 6, "{}: line {direction} at {place}: {inked:?}", P::NAME);
                assert!(inked.iter().all(|&(x, y)| is_on_line(x, y)));
            }
        }
    }
    for_every_color_type!(check);
}

/// The error of such a line drains into the white beside it, so only the noise can give it dots.
#[test]
fn a_fainter_upright_line_still_gets_some_dots() {
    fn check<P: Panel>() {
        let dots = Dots::<P>::of(9, 200, |x, _| grey(if x == 4 { 0xe4 } else { 0xff }));
        assert!(dots.share(4..5, 0..200, P::Color::WHITE) < 0.95, "{}", P::NAME);
    }
    for_every_color_type!(check);
}

#[test]
fn a_gradient_through_a_strong_colour_has_no_edge() {
    fn check<P: Panel>() {
        for &code in strong_colors::<P::Color>().flatten() {
            for end in [0xffffff, 0x000000, 0x808080] {
                let (from, to) = (rgb(code), rgb(end));
                let blend = |x: i32, _| {
                    let mix = |a: u8, b: u8| (a as i32 + (b as i32 - a as i32) * x / 399) as u8;
                    let [r, g, b] =
                        [mix(from.r(), to.r()), mix(from.g(), to.g()), mix(from.b(), to.b())];
                    embedded_graphics::pixelcolor::Rgb888::new(r, g, b)
                };
                let dots = Dots::<P>::of(400, 100, blend);
                let shares: Vec<f64> =
                    (0..100).map(|n| dots.share(4 * n..4 * n + 4, 0..100, from.into())).collect();
                let step =
                    shares.windows(2).map(|pair| (pair[0] - pair[1]).abs()).fold(0.0, f64::max);
                assert!(step < 0.15, "#{code:06X} to #{end:06X} on {}: {step}", P::NAME);
            }
        }
    }
    for_every_color_type!(check);
}
