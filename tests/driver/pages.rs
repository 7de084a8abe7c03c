//! Pictures that are drawn in pages.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle};
use embedded_graphics::text::Text;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Power, Simulator, WaveformKind};
use gooddisplay_epd::{Bitmap, Cause, Grey, Ink, Page, Refusal, Rotation, Stage};

use crate::support::*;

/// Draws the same random items on a frame or a page. `$draw` draws one.
macro_rules! scene {
    ($P:ty, $target:ident, $seed:expr, |$item:ident| $draw:expr) => {{
        let (mut random, size) = (Random($seed), $target.size());
        for _ in 0..24 {
            let at = Point::new(
                random.below(size.width + 40) as i32 - 40,
                random.below(size.height + 40) as i32 - 40,
            );
            let area = rect(at.x, at.y, random.below(size.width), random.below(size.height / 2));
            let ink = <$P as Panel>::Color::from_plane_bits(random.below(8));
            let bytes: Vec<u8> = (0..60).map(|_| random.below(256) as u8).collect();
            match random.below(7) {
                0 => $target.fill_solid(&area, ink).unwrap(),
                1 => $target.invert_area(&area),
                2 => $target.stamp(&Bitmap::new(&bytes, 21, 20).unwrap(), at, ink),
                3 => {
                    let inks = (0..).map(|n| if n % 3 == 0 { ink } else { Ink::WHITE });
                    $target.fill_contiguous(&area, inks).unwrap()
                }
                4 => {
                    let $item = Text::new("Ag\npy", at, MonoTextStyle::new(&FONT_10X20, ink));
                    $draw
                }
                5 => {
                    let $item = Circle::new(at, 50).into_styled(PrimitiveStyle::with_fill(ink));
                    $draw
                }
                _ => {
                    let style = PrimitiveStyle::with_stroke(ink, 3);
                    let $item = Line::new(at, area.center()).into_styled(style);
                    $draw
                }
            }
        }
    }};
}

/// The width and height of each window that a UC81xx-style chip was given.
fn assert_no_window_under_16x2(sim: &Simulator) {
    for command in traffic(sim).concat() {
        let wide = |high: u8, low: u8| u16::from_be_bytes([high, low]);
        let [left, right, top, bottom] = match command[..] {
            [0x90, a, b, c, d, _] => [a, b, c, d].map(u16::from),
            [0x90, a, b, c, d, e, f, _] => [a.into(), b.into(), wide(c, d), wide(e, f)],
            [0x90 | 0x83, a, b, c, d, e, f, g, h, _] => {
                [wide(a, b), wide(c, d), wide(e, f), wide(g, h)]
            }
            _ => continue,
        };
        assert!(right >= left + 15 && bottom > top, "{command:02x?}");
    }
}

#[test]
fn pages_equal_a_frame_on_random_scenes_scratch_sizes_and_rotations() {
    fn test<P: Panel>(panel: P) {
        let mut random = Random(P::WIDTH.into());
        for turn in 0..if P::WIDTH < 400 { 16 } else { 4 } {
            let (rotation, wiring) =
                (ROTATIONS[turn % 4], wirings::<P>()[turn % wirings::<P>().len()]);
            let spare = [0, 1, random.below(4000), random.below(200_000)][random.below(4) as usize];
            let mut scratch = vec![0x5a; Page::<P>::min_scratch(rotation) + spare as usize];
            let (sim, mut epd) = rig_with(panel, wiring, Default::default());
            let (mut frame, seed) =
                (white::<P>().with_rotation(rotation), random.below(999).into());
            scene!(P, frame, seed, |item| _ = item.draw(&mut frame));

            let (mut pages, mut next_row) = (epd.show_pages(&mut scratch, rotation), 0);
            assert!(pages.page().is_none() && sim.counts().operations == 0);
            while let Some(page) = go!(pages.next_page()).unwrap() {
                assert_power(&sim, Power::Standby);
                let area = page.area();
                assert_eq!(area, rect(0, next_row, frame.size().width, area.size.height));
                next_row += area.size.height as i32;
                scene!(P, page, seed, |item| _ = page.draw(&item));
                assert_eq!(pages.page().unwrap().area(), area);
            }
            assert_eq!(next_row as u32, frame.size().height);
            assert_shows(&sim, &frame);
            assert_power(&sim, Power::DeepSleep);
            assert_no_window_under_16x2(&sim);

            let operations = sim.counts().operations;
            assert!(go!(pages.next_page()).unwrap().is_none() && pages.page().is_none());
            assert_eq!((sim.counts().operations, sim.counts().refreshes), (operations, 1));
        }
    }
    each_chip!(test);
}

#[test]
fn quick_and_grey_refreshes_take_pages() {
    fn test<P: QuickRefresh + GreyRefresh>(panel: P) {
        let ((sim, mut epd), mut scratch) = (rig(panel), [0; 2000]);
        let picture = noise::<P>(1).with_rotation(Rotation::Deg270);
        draw_pages!(sim, epd.show_quick_pages(&mut scratch, Rotation::Deg270), &picture).unwrap();
        assert_shows(&sim, &picture);
        let grey = noise::<Grey<P>>(2).with_rotation(Rotation::Deg90);
        draw_pages!(sim, epd.show_grey_pages(&mut scratch, Rotation::Deg90), &grey).unwrap();
        assert_shows_grey::<P>(&sim, &grey);
        assert_eq!(sim.waveforms(), ["quick", "grey"].map(|mode| waveform_of(P::NAME, mode)));
    }
    test(Gdey0213b74);
    test(Gdem029t94);
    test(Gdey075t7);
}

#[test]
fn the_power_on_and_nothing_else_moves_behind_the_planes() {
    let ((sim, mut epd), mut scratch) = (rig(Gdew026z39), [0; 2 * 19 * 296]);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &white()).unwrap();
    let window = "90 00 97 00 00 01 27 00";
    assert_eq!(
        outline(&sim),
        format!(
            "06 17 17 17, 00 0f 0d, 61 98 01 28, 50 77, 91, {window}, 10.., 92, 91, {window}, 13.., 92, \
             {window}, 04, 12, 50 f7, 02, 07 a5"
        )
    );
}

#[test]
fn too_little_scratch_is_refused_before_the_panel_is_touched() {
    // Three columns of bytes, since each controller has 85, of 480 rows in two planes.
    let (sim, mut epd) = rig(Gdem1085z51);
    for (rotation, needed) in [(Rotation::Deg90, 2880), (Rotation::Deg0, 680)] {
        for length in [0, usize::from(needed) - 1] {
            let mut scratch = vec![0; length];
            let mut pages = epd.show_pages(&mut scratch, rotation);
            for _ in 0..2 {
                let error = go!(pages.next_page()).map(drop).unwrap_err();
                assert_eq!(error.cause, Cause::Refused(Refusal::ScratchTooSmall { needed }));
            }
        }
    }
    assert_eq!(sim.counts().operations, 0);
}

#[test]
fn no_panel_needs_over_3000_bytes_or_3600_in_six_colours() {
    macro_rules! each {
        ($panel:ident, $controllers:ident, [$($mode:ident),*]) => {
            each!($panel);
            $(each!($mode, $panel);)*
        };
        (grey, $panel:ident) => { each!(Grey<$panel>) };
        ($mode:ident, $panel:ident) => {};
        ($P:ty) => {
            let limit = if <$P as Panel>::Color::HAS_GREEN_AND_BLUE { 3600 } else { 3000 };
            assert!(ROTATIONS.iter().all(|&turn| Page::<$P>::min_scratch(turn) <= limit));
        };
    }
    for_each_panel!(each);
}

#[test]
fn pages_that_are_left_keep_the_glass_and_the_next_call_works() {
    fn test<P: Panel>(panel: P) {
        let ((sim, mut epd), picture, mut scratch) = (rig(panel), noise::<P>(1), [0; 1800]);
        go!(epd.show(&picture)).unwrap();
        let mut pages = epd.show_pages(&mut scratch, Rotation::Deg90);
        for _ in 0..2 {
            go!(pages.next_page()).unwrap().unwrap().clear(Ink::BLACK).unwrap();
        }
        assert_power(&sim, Power::Standby);
        go!(epd.sleep()).unwrap();
        assert_power(&sim, Power::DeepSleep);
        assert_shows(&sim, &picture);
        assert_eq!(sim.waveforms(), [WaveformKind::Full]);
    }
    test(Gdew026z39);
    test(Gdey0213b74);
    test(Gdey0213f51);
}

#[test]
fn the_first_page_waits_for_an_earlier_refresh_and_turns_its_power_off() {
    let ((sim, mut epd), mut scratch) = (rig(Gdew026z39), [0; 1000]);
    go!(epd.start_show(&noise(1))).unwrap().detach();
    go!(epd.show_pages(&mut scratch, Rotation::Deg0).next_page()).unwrap().unwrap();
    assert_power(&sim, Power::Standby);
    assert_shows(&sim, &noise::<Gdew026z39>(1));
}

#[test]
fn any_failed_operation_leaves_the_power_off_and_new_pages_right() {
    fn test<P: Panel>(panel: P) {
        let picture = noise::<P>(1).with_rotation(Rotation::Deg90);
        let call = |epd: &mut Driver<P>| {
            let mut scratch = [0; 2500];
            let mut pages = epd.show_pages(&mut scratch, Rotation::Deg90);
            loop {
                match go!(pages.next_page()) {
                    Ok(Some(page)) => copy_to(page, &picture),
                    Ok(None) => return Ok(()),
                    Err(error) => {
                        let again = go!(pages.next_page()).map(drop).unwrap_err();
                        assert_eq!((again.cause, again.stage), (Cause::Abandoned, error.stage));
                        assert!(pages.page().is_none() && error.stage != Stage::Checking);
                        return Err(error);
                    }
                }
            }
        };
        sweep(|| rig(panel), call, &pixels(&picture));
    }
    test(Gdew0102i4f);
    test(Gdey0213f51);
}
