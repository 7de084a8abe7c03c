use epd_waveshare::prelude::{
    QuickRefresh, RefreshLut, WaveshareDisplay, WaveshareThreeColorDisplay,
};
use epd_waveshare::{epd1in54_v2, epd2in9_v2, epd2in66b, epd4in2, epd7in5_v2, epd7in5b_v2};
use gooddisplay_epd::TriColor::{self, Black, Red, White};
use gooddisplay_epd::sim::WaveformKind::{Custom, Full};
use gooddisplay_epd::sim::{
    AfterRefresh, Busy, Delay, Interface, Model, Output, Rule, Simulator, Spi,
};

use crate::bench::{Picture, assert_outcome, panel};

fn start<E: WaveshareDisplay<Spi, Busy, Output, Output, Delay>>(sim: &Simulator) -> E {
    E::new(&mut sim.spi(), sim.busy(), sim.dc(), sim.reset(), &mut sim.delay(), None).unwrap()
}

/// Shows a black and white picture. `set` is the colour that a set bit means to this driver.
fn show_mono<E: WaveshareDisplay<Spi, Busy, Output, Output, Delay>>(
    sim: &Simulator,
    set: TriColor,
) -> Picture {
    let (mut epd, picture) = (start::<E>(sim), Picture::mono(sim, 1));
    let (spi, delay) = (&mut sim.spi(), &mut sim.delay());
    epd.update_and_display_frame(spi, &picture.plane(set), delay).unwrap();
    epd.sleep(spi, delay).unwrap();
    picture
}

fn show_red<E: WaveshareThreeColorDisplay<Spi, Busy, Output, Output, Delay>>(
    sim: &Simulator,
) -> Picture {
    let (mut epd, picture) = (start::<E>(sim), Picture::with_red(sim));
    let (spi, delay) = (&mut sim.spi(), &mut sim.delay());
    epd.update_color_frame(spi, delay, &picture.plane(White), &picture.plane(Red)).unwrap();
    epd.display_frame(spi, delay).unwrap();
    epd.sleep(spi, delay).unwrap();
    picture
}

/// Shows a picture with each LUT in turn, starting from cleared RAM. Returns whether each picture
/// came out right.
fn gdey0154d67_shows(after_refresh: AfterRefresh, tables: [RefreshLut; 3]) -> [bool; 3] {
    let sim = panel(Model::GDEY0154D67);
    sim.adjust(|conditions| conditions.after_refresh = after_refresh);
    let mut epd: epd1in54_v2::Epd1in54<_, _, _, _, _> = start(&sim);
    let (spi, delay) = (&mut sim.spi(), &mut sim.delay());
    let pictures = [1, 2, 3].map(|seed| Picture::mono(&sim, seed));
    epd.clear_frame(spi, delay).unwrap();
    let right = [0, 1, 2].map(|turn| {
        epd.set_lut(spi, delay, Some(tables[turn])).unwrap();
        epd.update_and_display_frame(spi, &pictures[turn].plane(White), delay).unwrap();
        epd.wait_until_idle(spi, delay).unwrap();
        pictures[turn].is_on(&sim)
    });
    epd.sleep(spi, delay).unwrap();
    assert_outcome(&sim, &pictures[2], &[Custom; 3], &[(Rule::WhileBusy, "FFh")]);
    right
}

#[test]
fn gdey0154d67_with_its_own_full_and_fast_tables() {
    let tables = [RefreshLut::Quick, RefreshLut::Quick, RefreshLut::Full];
    assert_eq!(gdey0154d67_shows(AfterRefresh::Keep, tables), [true; 3]);
}

#[test]
fn gdey0154d67_fast_after_full_counts_on_the_chip_to_copy_its_planes() {
    let tables = [RefreshLut::Full, RefreshLut::Quick, RefreshLut::Full];
    assert_eq!(gdey0154d67_shows(AfterRefresh::Copy, tables), [true; 3]);
    assert_eq!(gdey0154d67_shows(AfterRefresh::Keep, tables), [true, false, true]);
}

#[test]
fn gdey029t94() {
    let sim = panel(Model::GDEY029T94);
    let picture = show_mono::<epd2in9_v2::Epd2in9<_, _, _, _, _>>(&sim, White);
    assert_outcome(&sim, &picture, &[Custom], &[]);
}

#[test]
fn gdew042t2_with_its_own_full_and_fast_tables() {
    let sim = panel(Model::GDEW042T2);
    let mut epd: epd4in2::Epd4in2<_, _, _, _, _> = start(&sim);
    let (spi, delay) = (&mut sim.spi(), &mut sim.delay());
    let [first, second] = [1, 2].map(|seed| Picture::mono(&sim, seed));
    epd.update_and_display_frame(spi, &first.plane(White), delay).unwrap();
    epd.wait_until_idle(spi, delay).unwrap();
    assert!(first.is_on(&sim));
    epd.set_lut(spi, delay, Some(RefreshLut::Quick)).unwrap();
    epd.update_old_frame(spi, &first.plane(White), delay).unwrap();
    epd.update_and_display_new_frame(spi, &second.plane(White), delay).unwrap();
    epd.sleep(spi, delay).unwrap();
    let broken = [(Rule::WrongLength, "82h"), (Rule::WrongLength, "00h")];
    assert_outcome(&sim, &second, &[Custom; 2], &broken);
}

#[test]
fn gdey075t7() {
    let sim = panel(Model::GDEY075T7);
    let picture = show_mono::<epd7in5_v2::Epd7in5<_, _, _, _, _>>(&sim, Black);
    assert_outcome(&sim, &picture, &[Full], &[]);
}

#[test]
fn gdey0266z90() {
    let sim = panel(Model::GDEY0266Z90);
    let picture = show_red::<epd2in66b::Epd2in66b<_, _, _, _, _>>(&sim);
    assert_outcome(&sim, &picture, &[Full], &[]);
}

#[test]
fn gdey075z08_refreshes_twice_since_data_stop_starts_one() {
    let sim = panel(Model::GDEY075Z08);
    let picture = show_red::<epd7in5b_v2::Epd7in5<_, _, _, _, _>>(&sim);
    assert_outcome(&sim, &picture, &[Full, Full], &[]);
}

#[test]
fn a_late_busy_is_missed() {
    let sim = Simulator::new(Model::GDEY0266Z90, Interface::FourWire);
    show_red::<epd2in66b::Epd2in66b<_, _, _, _, _>>(&sim);
    assert_eq!(sim.violations()[0].rule, Rule::WhileBusy);
}
