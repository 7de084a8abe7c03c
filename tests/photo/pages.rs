//! A photo that is drawn in pages equals one that is drawn in a frame.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::link::{FourWire, OneController};
use gooddisplay_epd::panels::{Gdep040e01, Gdew026z39, Gdey042t81, Gdey0213b74, Gdey0213f51};
use gooddisplay_epd::sim::{Busy, Delay, Interface, Model, Output, Simulator, Spi};
use gooddisplay_epd::{Epd, Frame, Grey, Ink, Options, Page, Panel, Photo, Rotation};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::dots::busy;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(73), failure_persistence: None, ..Config::default() }
}

#[derive(Clone, Copy, Debug)]
struct Case {
    rotation: Rotation,
    /// Where the photo lies. It may reach beyond the panel's sides and bottom.
    place: Rectangle,
    spare_scratch: usize,
}

fn cases() -> impl Strategy<Value = Case> {
    let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    (0..4_usize, (-20..60, 0..60), (1..200_u32, 1..300_u32), 0..3000_usize).prop_map(
        move |(turns, corner, size, spare_scratch)| Case {
            rotation: rotations[turns],
            place: Rectangle::new(corner.into(), size.into()),
            spare_scratch,
        },
    )
}

impl Case {
    fn errors<C: Ink>(self) -> Vec<i16> {
        vec![0; Photo::<C>::buffer_len(self.place.size.width as usize)]
    }

    fn scratch<P: Panel>(self) -> Vec<u8> {
        vec![0; Page::<P>::min_scratch(self.rotation) + self.spare_scratch]
    }

    /// Draws the photo's rows that lie within `area`.
    fn draw<C: Ink>(
        self,
        photo: &mut Photo<'_, C>,
        area: Rectangle,
        target: &mut impl DrawTarget<Color = C, Error = std::convert::Infallible>,
    ) {
        for y in area.rows().filter(|y| self.place.rows().contains(y)) {
            let row: Vec<Rgb888> = self.place.columns().map(|x| busy(x, y)).collect();
            photo.draw_row(target, Point::new(self.place.top_left.x, y), &row).unwrap();
        }
    }

    fn frame<P: Panel>(self) -> Box<Frame<P>> {
        let mut frame = Box::new(Frame::<P>::new());
        frame.set_rotation(self.rotation);
        let mut errors = self.errors::<P::Color>();
        self.draw(&mut Photo::new(&mut errors), frame.bounding_box(), &mut *frame);
        frame
    }
}

type Driver<P> = Epd<P, FourWire<Spi, Output>, Busy, Output, Delay>;

/// The picture that `call` leaves on a new simulated panel.
fn shown_by<P: Panel<Controllers = OneController>>(
    panel: P,
    call: impl FnOnce(Driver<P>),
) -> Vec<u8> {
    let sim = Simulator::new(Model::named(P::NAME).unwrap(), Interface::FourWire);
    call(Epd::new(panel, FourWire::new(sim.spi(), sim.dc()), sim.busy(), sim.reset(), sim.delay()));
    assert_eq!(sim.violations(), []);
    sim.glass().to_png().unwrap()
}

fn assert_pages_equal_a_frame<P: Panel<Controllers = OneController> + Copy>(panel: P, case: Case) {
    let from_pages = shown_by(panel, |mut epd| {
        let (mut errors, mut scratch) = (case.errors::<P::Color>(), case.scratch::<P>());
        let mut photo = Photo::new(&mut errors);
        let mut pages = epd.show_pages(&mut scratch, case.rotation);
        while let Some(page) = pages.next_page().unwrap() {
            case.draw(&mut photo, page.area(), page);
        }
    });
    let from_frame = shown_by(panel, |mut epd| epd.show(&*case.frame::<P>()).unwrap());
    assert!(from_pages == from_frame, "{}", P::NAME);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn pages_equal_a_frame(case in cases()) {
        assert_pages_equal_a_frame(Gdey0213b74, case);
        assert_pages_equal_a_frame(Gdew026z39, case);
        assert_pages_equal_a_frame(Gdey0213f51, case);
        assert_pages_equal_a_frame(Gdep040e01, case);
    }

    #[test]
    fn grey_pages_equal_a_frame(case in cases()) {
        let from_pages = shown_by(Gdey042t81, |mut epd| {
            let mut errors = case.errors::<gooddisplay_epd::Shade>();
            let mut scratch = case.scratch::<Grey<Gdey042t81>>();
            let mut photo = Photo::new(&mut errors);
            let mut pages = epd.show_grey_pages(&mut scratch, case.rotation);
            while let Some(page) = pages.next_page().unwrap() {
                case.draw(&mut photo, page.area(), page);
            }
        });
        let frame = case.frame::<Grey<Gdey042t81>>();
        prop_assert!(from_pages == shown_by(Gdey042t81, |mut epd| epd.show_grey(&*frame).unwrap()));
    }

    /// The next fast refresh starts from the second pass, so a white picture shows whether it was right.
    #[test]
    fn a_new_photo_for_the_second_pass_of_an_update_repeats_the_first(case in cases()) {
        let white = Frame::<Gdey0213b74>::new();
        let after_both = shown_by(Gdey0213b74, |epd| {
            let mut epd = epd.with_options(Options::new().with_memory(true));
            epd.show(&white).unwrap();
            let mut errors = case.errors::<gooddisplay_epd::Mono>();
            let mut scratch = case.scratch::<Gdey0213b74>();
            let mut photo = Photo::new(&mut errors);
            let mut pages = epd.update_pages(&mut scratch, case.rotation);
            while let Some(page) = pages.next_page().unwrap() {
                if page.area().top_left.y == 0 {
                    photo = Photo::new(&mut errors);
                }
                case.draw(&mut photo, page.area(), page);
            }
            let mut pages = epd.update_pages(&mut scratch, case.rotation);
            while pages.next_page().unwrap().is_some() {}
        });
        prop_assert!(after_both == shown_by(Gdey0213b74, |mut epd| epd.show(&white).unwrap()));
    }
}
