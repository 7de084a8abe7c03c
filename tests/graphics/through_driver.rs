//! Compares every optimised drawing method with drawing pixel by pixel, on real panels. The
//! bands go through the driver to the simulator.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::{
    Gdem1085t51, Gdem1085z51, Gdep040e01, Gdew026z39, Gdew0102i4f, Gdey029t94, Gdey0213f51,
};
use gooddisplay_epd::sim::Simulator;
use gooddisplay_epd::{Band, Bands, Bitmap, Dither, Ink, Panel, Rotation, Row, SixColor, Source};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::model::{ColorTable, pack};
use crate::support::*;

#[derive(Clone, Debug)]
enum Stroke {
    Clear(u8),
    Solid(Rectangle, u8),
    Stream(Rectangle, Vec<u8>),
    Dots(Vec<(i32, i32, u8)>),
    Blit(Point, u16, u16, u64),
}

fn strokes(left: i32) -> impl Strategy<Value = Vec<Stroke>> {
    let place = move || prop_oneof![4 => left - 30..left + 170, 1 => -30..310, 1 => prop::sample::select(vec![-1, 79, 80, 127, 128, 151, 152, 295, 296])];
    let area = move |most: u32| {
        (place(), place(), 0..most, 0..most)
            .prop_map(|(x, y, width, height)| rect(x, y, width, height))
    };
    let stroke = prop_oneof![
        1 => any::<u8>().prop_map(Stroke::Clear),
        4 => (area(12), any::<u8>()).prop_map(|(area, code)| Stroke::Solid(area, code)),
        4 => (area(350), any::<u8>()).prop_map(|(area, code)| Stroke::Solid(area, code)),
        8 => (area(45), prop::collection::vec(any::<u8>(), 0..1500)).prop_map(|(area, codes)| Stroke::Stream(area, codes)),
        2 => prop::collection::vec((place(), place(), any::<u8>()), 0..30).prop_map(Stroke::Dots),
        8 => (place(), place(), 0..60_u16, 0..40_u16, any::<u64>()).prop_map(|(x, y, w, h, seed)| Stroke::Blit(Point::new(x, y), w, h, seed)),
    ];
    prop::collection::vec(stroke, 1..8)
}

/// Returns random colours, and the same colours packed with ones in the padding.
fn sprite<C: ColorTable>(width: u16, height: u16, seed: u64) -> (Vec<C>, Vec<u8>) {
    let mut random = Random(seed);
    let colors: Vec<C> = (0..width * height).map(|_| C::pick(random.below(256) as u8)).collect();
    let bytes = pack(&colors, width, 1);
    (colors, bytes)
}

type Blit<D> = fn(&mut D, &Bitmap<'_, <D as DrawTarget>::Color>, Point);

/// If `blit` is `None`, a sprite is drawn from its colours with `fill_contiguous`.
fn draw<D: DrawTarget<Color: ColorTable, Error = Infallible>>(
    target: &mut D,
    strokes: &[Stroke],
    blit: Option<Blit<D>>,
) -> Result<(), Infallible> {
    strokes.iter().try_for_each(|stroke| match stroke {
        Stroke::Clear(code) => target.clear(ColorTable::pick(*code)),
        Stroke::Solid(area, code) => target.fill_solid(area, ColorTable::pick(*code)),
        Stroke::Stream(area, codes) => {
            target.fill_contiguous(area, codes.iter().map(|&code| ColorTable::pick(code)))
        }
        Stroke::Dots(dots) => target.draw_iter(
            dots.iter().map(|&(x, y, code)| Pixel(Point::new(x, y), ColorTable::pick(code))),
        ),
        &Stroke::Blit(at, width, height, seed) => {
            let (colors, bytes) = sprite(width, height, seed);
            let bitmap = Bitmap::new(&bytes, width, height).unwrap();
            match blit {
                None => {
                    target.fill_contiguous(&rect(at.x, at.y, width.into(), height.into()), colors)
                }
                Some(_) if seed % 4 == 0 => Image::new(&bitmap, at).draw(target),
                Some(blit) => {
                    blit(target, &bitmap, at);
                    Ok(())
                }
            }
        }
    })
}

fn in_a_frame<P: Panel<Color: ColorTable>>(strokes: &[Stroke], rotation: Rotation) {
    let mut frame = noise::<P>(1);
    frame.set_rotation(rotation);
    let (before, mut expected) = (frame.clone(), Reference::of(&frame));
    let Ok(()) = draw(&mut frame, strokes, Some(|frame, bitmap, at| frame.blit(bitmap, at)));
    let Ok(()) = draw(&mut expected, strokes, None);
    assert!(pixels(&frame) == expected.pixels);

    let points = frame.bounding_box().offset(1).points();
    let color = |point: Point| {
        expected.index(point.x.into(), point.y.into()).map(|index| expected.pixels[index])
    };
    assert!(points.clone().all(|point| frame.pixel(point).map(Ink::to_six) == color(point)));
    let changed = points.filter(|&point| frame.pixel(point) != before.pixel(point));
    let corners =
        changed.clone().reduce(Point::component_min).zip(changed.reduce(Point::component_max));
    assert_eq!(frame.difference(&before), corners.map(|(a, b)| Rectangle::with_corners(a, b)));
}

type Scene<'a, P> = &'a dyn Fn(&mut Band<'_, P>) -> Result<(), Infallible>;

fn in_bands<P: Panel>(
    panel: P,
    scratch: usize,
    rotation: Rotation,
    scene: Scene<'_, P>,
) -> Simulator {
    let (sim, mut epd) = plain_rig(panel);
    // A six-colour refresh is believed only if it lasts 25 ms.
    sim.adjust(|conditions| conditions.refresh_time = Some(std::time::Duration::from_millis(30)));
    epd.show(Bands::new(&mut vec![0x5a; scratch], scene).with_rotation(rotation)).unwrap();
    sim
}

fn by_pixels<P: Panel<Color: ColorTable>>(strokes: &[Stroke], rotation: Rotation) -> Vec<SixColor> {
    let mut expected = Reference::of(&white::<P>());
    expected.rotation = rotation;
    let Ok(()) = draw(&mut expected, strokes, None);
    expected.pixels
}

fn on_band<P: Panel<Color: ColorTable>>(
    band: &mut Band<'_, P>,
    strokes: &[Stroke],
) -> Result<(), Infallible> {
    draw(band, strokes, Some(|band, bitmap, at| band.blit(bitmap, at)))
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1085), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn frames(strokes in strokes(0), turn in 0..4_usize) {
        in_a_frame::<Gdew026z39>(&strokes, ROTATIONS[turn]);
        in_a_frame::<Gdey0213f51>(&strokes, ROTATIONS[turn]);
        in_a_frame::<Gdew0102i4f>(&strokes, ROTATIONS[turn]);
    }

    #[test]
    fn bands(strokes in strokes(0), turn in 0..4_usize, scratch in 19..6000_usize) {
        let rotation = ROTATIONS[turn];
        let sim = in_bands(Gdew026z39, scratch, rotation, &|band| on_band(band, &strokes));
        assert_glass(&sim, &by_pixels::<Gdew026z39>(&strokes, rotation));
        let sim = in_bands(Gdey0213f51, scratch + 13, rotation, &|band| on_band(band, &strokes));
        assert_glass(&sim, &by_pixels::<Gdey0213f51>(&strokes, rotation));
        let sim = in_bands(Gdew0102i4f, scratch / 2 + 1, rotation, &|band| on_band(band, &strokes));
        assert_glass(&sim, &by_pixels::<Gdew0102i4f>(&strokes, rotation));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn bands_across_the_seam(strokes in strokes(580), turn in 0..4_usize, scratch in 500..9000_usize) {
        let sim = in_bands(Gdem1085z51, scratch, ROTATIONS[turn], &|band| on_band(band, &strokes));
        assert_glass(&sim, &by_pixels::<Gdem1085z51>(&strokes, ROTATIONS[turn]));
    }

    #[test]
    fn dithering_is_the_same_in_frames_bands_and_pixels(x in -20..140, y in -20..140, turn in 0..4_usize, scratch in 19..900_usize) {
        let (area, rotation) = (rect(x, y, 51, 47), ROTATIONS[turn]);
        let colors = (0..).map(|index: u32| Rgb888::new((index * 7) as u8, (index / 9) as u8, (index / 31) as u8));
        let mut frame = white::<Gdew026z39>();
        frame.set_rotation(rotation);
        let mut expected = Reference::of(&frame);
        let Ok(()) = Dither::new(&mut expected).draw_iter(area.points().zip(colors.clone()).map(|(point, color)| Pixel(point, color)));
        let Ok(()) = Dither::new(&mut frame).fill_contiguous(&area, colors.clone());
        assert!(pixels(&frame) == expected.pixels);
        let sim = in_bands(Gdew026z39, scratch, rotation, &|band| Dither::new(band).fill_contiguous(&area, colors.clone()));
        assert_glass(&sim, &expected.pixels);
    }
}

/// A white picture that records each row that it is asked for.
struct Recorder<'a>(&'static str, &'a RefCell<Vec<(&'static str, Row)>>);

impl<P: Panel> Source<P> for Recorder<'_> {
    type Error = Infallible;

    fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.1.borrow_mut().push((self.0, row));
        bytes.fill(0);
        Ok(())
    }
}

/// For each pass from top to bottom, returns the picture's name and the first offset.
fn passes(log: &RefCell<Vec<(&'static str, Row)>>) -> Vec<(&'static str, u32)> {
    let log = log.take();
    let passes = log.chunk_by(|(_, a), (_, b)| (a.y(), a.x()) < (b.y(), b.x()));
    passes.map(|pass| (pass[0].0, pass[0].1.offset())).collect()
}

#[test]
fn rows_are_asked_for_in_the_documented_order() {
    let log = RefCell::default();
    let (old, new) = (|| Recorder("old", &log), || Recorder("new", &log));

    let (_, mut epd) = plain_rig(Gdem1085t51);
    epd.show(new()).unwrap();
    assert_eq!([0, 1, 2].map(|index| log.borrow()[index].1.offset()), [0, 170, 340]);
    assert_eq!(passes(&log), [("new", 0), ("new", 85)]);
    epd.update(old(), new()).unwrap();
    assert_eq!(passes(&log), [("old", 0), ("new", 0), ("old", 85), ("new", 85)]);

    let (_, mut epd) = plain_rig(Gdey029t94);
    epd.show(new()).unwrap();
    assert_eq!(passes(&log), [("new", 0), ("new", 0)]);
    epd.update(old(), new()).unwrap();
    assert_eq!(passes(&log), [("new", 0), ("old", 0)]);
    epd.show_grey(new()).unwrap();
    assert_eq!(passes(&log), [("new", 16 * 296), ("new", 0)]);
}

#[test]
fn inverted_bands_keep_their_colours_through_the_driver() {
    fn test<P: Panel>(panel: P) {
        let mut frame = noise::<P>(2);
        let (bytes, area) = (frame.as_bytes().to_vec(), rect(13, 21, 100, 200));
        let picture = Bitmap::new(&bytes, P::WIDTH, P::HEIGHT).unwrap();
        frame.invert_area(&area);
        for scratch in [Band::<P>::MIN_SCRATCH, 1020] {
            let sim = in_bands(panel, scratch, Rotation::Deg0, &|band| {
                band.blit(&picture, Point::zero());
                band.invert_area(&area);
                Ok(())
            });
            assert_shows(&sim, &frame);
        }
    }
    test(Gdew026z39);
    test(Gdey0213f51);
    test(Gdep040e01);
}
