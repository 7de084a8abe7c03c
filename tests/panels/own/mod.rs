//! Made-up panels for each family of chips, defined outside the crate as a user would.

mod chips;
mod ssd1619a;
mod ssd1680;
mod table;
mod uc81xx;
mod unusual;

use embedded_graphics::prelude::*;
use gooddisplay_epd::link::{FourWire, OneController, ThreeWire};
use gooddisplay_epd::sim::{Interface, Model, Simulator, block_on};
use gooddisplay_epd::{Bands, Epd, Ink, Panel, TestCard, asynch};

use crate::support::*;

fn scene<D: DrawTarget<Color: Ink>>(target: &mut D) -> Result<(), D::Error> {
    target.clear(D::Color::BLACK)?;
    target.fill_solid(&rect(3, 5, 500, 9), D::Color::WHITE)?;
    target.fill_contiguous(
        &rect(100, 100, 40, 40),
        [D::Color::ACCENT, D::Color::WHITE, D::Color::WHITE].into_iter().cycle(),
    )
}

fn works<P: Panel<Controllers = OneController>>(panel: P, model: Model) {
    for rotation in ROTATIONS {
        let mut frame = white::<P>();
        frame.set_rotation(rotation);
        let mut expected = Reference::of(&frame);
        let (Ok(()), Ok(())) = (scene(&mut frame), scene(&mut expected));
        assert!(pixels(&frame) == expected.pixels);
        let padding = 0xff_u8.checked_shr(8 - u32::from(P::WIDTH).wrapping_neg() % 8).unwrap_or(0);
        assert!(frame.as_bytes().chunks(16).all(|row| row[15] & padding == 0));

        let sim = Simulator::new(model, Interface::FourWire);
        let mut epd = Epd::new(
            panel,
            FourWire::new(sim.spi(), sim.dc()),
            sim.busy(),
            sim.reset(),
            sim.delay(),
        );
        epd.show(TestCard::new().with_rotation(rotation)).unwrap();
        epd.show(&frame).unwrap();
        assert_shows(&sim, &frame);
        assert_shows(&sim.trace().replay_on(model), &frame);

        let sim = Simulator::new(model, Interface::ThreeWire);
        let mut epd = asynch::Epd::new(
            panel,
            ThreeWire::new(sim.spi()),
            sim.busy(),
            sim.reset(),
            sim.delay(),
        );
        block_on(epd.show(Bands::new(&mut [0; 50], |band| scene(band)).with_rotation(rotation)))
            .unwrap();
        assert_shows(&sim, &frame);
    }
}

#[test]
fn a_uc81xx_panel_with_the_other_polarity() {
    works(uc81xx::Label, uc81xx::LABEL);
}

#[test]
fn an_ssd1619a_panel_whose_rows_are_not_whole_bytes() {
    works(ssd1619a::Badge, ssd1619a::BADGE);
}

#[test]
fn a_panel_with_a_table_of_its_own() {
    let sim = Simulator::new(Model::DEPG0213BN, Interface::FourWire);
    plain_driver(table::Brisk, &sim).show_quick(&noise::<table::Brisk>(1)).unwrap();
    assert_shows(&sim, &noise::<table::Brisk>(1));
    assert_eq!(sim.waveforms(), [gooddisplay_epd::sim::WaveformKind::Custom]);
}

#[test]
fn the_docs_show_these_very_files_and_they_are_short() {
    for source in [
        include_str!("uc81xx.rs"),
        include_str!("ssd1619a.rs"),
        include_str!("ssd1680.rs"),
        include_str!("table.rs"),
    ] {
        assert!(
            source.lines().count() <= 40
                && include_str!("../../../docs/reference/own-panel.md").contains(source)
        );
    }
}
