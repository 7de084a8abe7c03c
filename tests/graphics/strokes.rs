//! Compares every optimised drawing method with drawing pixel by pixel, in every colour type and
//! rotation.

use std::convert::Infallible;

use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::Gdew0102i4f;
use gooddisplay_epd::{Band, Bands, Bitmap, Dither, Frame, Mono, Panel, Rotation};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::model::{ColorTable, Model, pack};
use crate::support::{rect, white};
use crate::{InGrey, Plain, ROTATIONS, ROW_BYTES, WithRed, WithSix, WithYellow, read_all};

#[derive(Clone, Copy, Debug)]
enum Kind {
    Clear,
    Solid,
    Stream,
    /// The colours end before the area does.
    ShortStream,
    Dots,
    Image,
    Blit,
    Stamp,
    Invert,
    InvertArea,
    DitheredSolid,
}

#[derive(Clone, Debug)]
struct Stroke {
    kind: Kind,
    area: Rectangle,
    seed: u32,
}

impl Stroke {
    fn color<C: ColorTable>(&self) -> C {
        C::pick(self.seed as u8)
    }

    /// A random colour. It is often exactly an ink or a shade, which is drawn without a dither
    /// pattern.
    fn rgb(&self) -> Rgb888 {
        let [r, g, b, choice] = self.seed.to_le_bytes();
        let grey = Rgb888::new(r % 4 * 85, r % 4 * 85, r % 4 * 85);
        let others = [Rgb888::new(r, g, b), Rgb888::new(r, r, r)];
        let inks = [grey, Rgb888::RED, Rgb888::YELLOW, Rgb888::GREEN, Rgb888::BLUE];
        [inks.as_slice(), &others].concat()[usize::from(choice % 7)]
    }

    fn colors<C: ColorTable>(&self) -> Vec<C> {
        let all = self.area.size.width * self.area.size.height;
        let count =
            if matches!(self.kind, Kind::ShortStream) { self.seed % (all + 1) } else { all };
        let mut state = self.seed;
        let next = |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            C::pick((state >> 24) as u8)
        };
        (0..count).map(next).collect()
    }

    /// Calls `draw` with a random bitmap. Its rows are padded with ones, which must not be drawn.
    fn with_bitmap<C: ColorTable>(&self, draw: impl FnOnce(&Bitmap<'_, C>, Point)) {
        let (width, height) = (self.area.size.width as u16, self.area.size.height as u16);
        let bytes = pack(&self.colors::<C>(), width, 1);
        draw(&Bitmap::new(&bytes, width, height).unwrap(), self.area.top_left);
    }

    fn by_pixels<C: ColorTable>(&self, model: &mut Model<C>) -> Result<(), Infallible> {
        let whole = matches!(self.kind, Kind::Clear | Kind::Invert);
        let points = if whole { model.bounding_box() } else { self.area }.points();
        match self.kind {
            Kind::Clear | Kind::Solid => model.draw_iter(points.map(|at| Pixel(at, self.color()))),
            Kind::Stream | Kind::ShortStream | Kind::Dots | Kind::Image | Kind::Blit => {
                model.draw_iter(points.zip(self.colors()).map(|(at, color)| Pixel(at, color)))
            }
            Kind::Stamp => {
                let set = points.zip(self.colors::<Mono>()).filter(|(_, bit)| *bit == Mono::Black);
                model.draw_iter(set.map(|(at, _)| Pixel(at, self.color())))
            }
            Kind::Invert | Kind::InvertArea => {
                for at in points {
                    model.at(at).into_iter().for_each(|pixel| *pixel = pixel.entry().1);
                }
                Ok(())
            }
            Kind::DitheredSolid => {
                Dither::new(model).draw_iter(points.map(|at| Pixel(at, self.rgb())))
            }
        }
    }
}

/// This is a macro because frames and bands have these methods in common, but no trait for them.
macro_rules! draw {
    ($target:expr, $stroke:expr) => {{
        let (target, stroke): (_, &Stroke) = (&mut *$target, $stroke);
        let area = &stroke.area;
        match stroke.kind {
            Kind::Clear => _ = target.clear(stroke.color()),
            Kind::Solid => _ = target.fill_solid(area, stroke.color()),
            Kind::Stream | Kind::ShortStream => _ = target.fill_contiguous(area, stroke.colors()),
            Kind::Dots => {
                let dots = area.points().zip(stroke.colors()).map(|(at, color)| Pixel(at, color));
                _ = target.draw_iter(dots);
            }
            Kind::Image => stroke.with_bitmap(|bitmap, at| _ = Image::new(bitmap, at).draw(target)),
            Kind::Blit => stroke.with_bitmap(|bitmap, at| target.blit(bitmap, at)),
            Kind::Stamp => {
                stroke.with_bitmap(|bitmap, at| target.stamp(bitmap, at, stroke.color()))
            }
            Kind::Invert => target.invert(),
            Kind::InvertArea => target.invert_area(area),
            Kind::DitheredSolid => _ = Dither::new(target).fill_solid(area, stroke.rgb()),
        }
    }};
}

fn check<P: Panel<Color: ColorTable>>(strokes: &[Stroke], rotation: Rotation, scratch: usize) {
    let (mut frame, mut model) = (Frame::<P>::new().with_rotation(rotation), Model::new(rotation));
    for stroke in strokes {
        draw!(&mut frame, stroke);
        let Ok(()) = stroke.by_pixels::<P::Color>(&mut model);
        assert!(frame.as_bytes() == model.packed(), "a frame of {}, after {stroke:?}", P::NAME);
    }
    let mut points = frame.bounding_box().offset(1).points();
    assert!(points.all(|point| frame.pixel(point) == model.at(point).copied()));

    let mut scratch = vec![0x5a; scratch.max(Band::<P>::MIN_SCRATCH)];
    let bands = Bands::<P, _>::new(&mut scratch, |band| {
        strokes.iter().for_each(|stroke| draw!(band, stroke));
        Ok(())
    });
    assert!(read_all(bands.with_rotation(rotation)) == model.packed(), "bands of {}", P::NAME);
}

fn stroke() -> impl Strategy<Value = Stroke> {
    use Kind::*;
    let kind = prop_oneof![
        1 => prop::sample::select(vec![Clear, Invert]),
        4 => prop::sample::select(vec![Solid, Dots, Image, InvertArea, DitheredSolid]),
        6 => prop::sample::select(vec![Stream, ShortStream, Blit, Stamp]),
    ];
    let length = || prop_oneof![0..12_u32, 0..50_u32];
    (kind, -25..125, -25..100, length(), length(), any::<u32>()).prop_map(
        |(kind, x, y, width, height, seed)| Stroke {
            kind,
            area: Rectangle::new(Point::new(x, y), Size::new(width, height)),
            seed,
        },
    )
}

proptest! {
    #![proptest_config(Config {
        cases: 150,
        rng_seed: RngSeed::Fixed(122),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn frames_and_bands_draw_what_pixels_would(
        strokes in vec(stroke(), 1..8),
        scratch in ROW_BYTES..40 * ROW_BYTES,
    ) {
        for rotation in ROTATIONS {
            check::<Plain>(&strokes, rotation, scratch);
            check::<WithRed>(&strokes, rotation, scratch);
            check::<WithYellow>(&strokes, rotation, scratch);
            check::<WithSix>(&strokes, rotation, scratch);
            check::<InGrey>(&strokes, rotation, scratch);
        }
    }
}

#[test]
fn extreme_places_stamp_and_invert_nothing() {
    let dot = Bitmap::new(&[0xff; 8], 8, 8).unwrap();
    for rotation in ROTATIONS {
        let mut frame = Frame::<Plain>::new().with_rotation(rotation);
        for far in [i32::MIN, i32::MIN + 1, -8, 122, i32::MAX - 7, i32::MAX] {
            for at in [Point::new(far, 0), Point::new(0, far), Point::new(far, far)] {
                frame.stamp(&dot, at, Mono::Black);
                frame.invert_area(&Rectangle::new(at, dot.size()));
                assert_eq!(frame, Frame::new(), "{at}");
            }
        }
        frame.invert_area(&Rectangle::new(Point::new_equal(i32::MIN), Size::new_equal(u32::MAX)));
        assert!(frame.bounding_box().points().all(|at| frame.pixel(at) == Some(Mono::Black)));
    }
}

#[test]
fn extreme_coordinates_and_sizes_clip() {
    let places = [i32::MIN, i32::MIN + 1, -1, 0, 79, 80, 127, 128, i32::MAX];
    let spans: Vec<(i32, u32)> = places
        .iter()
        .flat_map(|&start| [0, 1, 2, 1 << 31, u32::MAX].map(|length| (start, length)))
        .collect();
    let covers = |(start, length): (i32, u32), place: i32| {
        (0..i64::from(length)).contains(&(i64::from(place) - i64::from(start)))
    };
    for (&across, &down) in
        spans.iter().flat_map(|across| spans.iter().map(move |down| (across, down)))
    {
        let area = rect(across.0, down.0, across.1, down.1);
        let mut solid = white::<Gdew0102i4f>();
        solid.set_rotation(
            ROTATIONS[(across.1 % 7 + down.1 % 5 + across.0.unsigned_abs() % 3) as usize % 4],
        );
        let (mut stream, mut dithered, mut other) = (solid.clone(), solid.clone(), solid.clone());
        let Ok(()) = solid.fill_solid(&area, Mono::Black);
        let Ok(()) = stream.fill_contiguous(&area, std::iter::repeat(Mono::Black));
        let Ok(()) = Dither::new(&mut dithered).fill_solid(&area, Rgb888::BLACK);
        let inside = |point: Point| covers(across, point.x) && covers(down, point.y);
        assert!(
            solid
                .bounding_box()
                .points()
                .all(|point| solid.pixel(point) == Some(Mono::pick(inside(point).into()))),
            "{area:?}"
        );
        assert!(stream == solid && dithered == solid, "{area:?}");

        let Ok(()) = Pixel(area.top_left, Mono::Black).draw(&mut other);
        assert_eq!(other == white(), other.pixel(area.top_left).is_none());
        other.blit(&Bitmap::new(&[0], 1, 1).unwrap(), area.top_left);
        assert_eq!(other, white());
    }
}
