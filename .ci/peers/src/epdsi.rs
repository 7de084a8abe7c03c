use std::time::Duration;

use epdsi::panels;
use epdsi::prelude::{
    ColorChannel, Ed2208Controller, EpdBuilder, EpdController, EpdDriver, EpdPanel, SevenColor,
    SpiBusWrapper, Ssd1677Controller, Ssd1677RefreshMode, Ssd1680Controller, Ssd1680RefreshMode,
    Ssd1681Controller, Uc8253Controller, Uc8253RefreshMode,
};
use gooddisplay_epd::SixColor;
use gooddisplay_epd::TriColor::{Red, White};
use gooddisplay_epd::sim::WaveformKind::{Fast, Full, Quick};
use gooddisplay_epd::sim::{Busy, Interface, Model, Output, Power, Rule, Simulator, Spi};

use crate::bench::{Picture, assert_outcome, panel, random_choices};

type Bus = SpiBusWrapper<Spi, Output, Output, Busy>;

trait Controller: EpdController<Bus, Error: std::fmt::Debug> {}
impl<C: EpdController<Bus, Error: std::fmt::Debug>> Controller for C {}

fn start<C: Controller, P: EpdPanel>(sim: &Simulator, controller: C, _: P) -> EpdDriver<Bus, C, P> {
    let bus = SpiBusWrapper::new(sim.spi(), sim.dc(), sim.reset(), sim.busy());
    let mut epd = EpdBuilder::<C, P>::new(controller).build(bus);
    epd.init(&mut sim.delay()).unwrap();
    epd
}

/// Shows the picture. `second` is the second plane, which is the red plane or the old picture.
fn show<C: Controller, P: EpdPanel>(
    sim: &Simulator,
    epd: &mut EpdDriver<Bus, C, P>,
    picture: &Picture,
    second: &[u8],
) {
    epd.write_frame(ColorChannel::BlackWhite, &picture.plane(White)).unwrap();
    epd.write_frame(ColorChannel::RedYellow, second).unwrap();
    epd.refresh(&mut sim.delay()).unwrap();
    assert!(picture.is_on(sim));
}

/// Calls each function in `modes` and then shows a new picture. Returns the last picture.
fn show_in_modes<C: Controller, P: EpdPanel>(
    sim: &Simulator,
    mut epd: EpdDriver<Bus, C, P>,
    modes: &[fn(&mut C)],
) -> Picture {
    let mut old = Picture::mono(sim, 0);
    for (set_mode, seed) in modes.iter().zip(1..) {
        let new = Picture::mono(sim, seed);
        set_mode(epd.controller_mut());
        show(sim, &mut epd, &new, &old.plane(White));
        old = new;
    }
    epd.sleep(&mut sim.delay()).unwrap();
    old
}

fn show_red<C: Controller, P: EpdPanel>(model: Model, controller: C, kind: P) {
    let sim = panel(model);
    let (mut epd, picture) = (start(&sim, controller, kind), Picture::with_red(&sim));
    show(&sim, &mut epd, &picture, &picture.plane(Red));
    epd.sleep(&mut sim.delay()).unwrap();
    assert_outcome(&sim, &picture, &[Full], &[]);
}

#[test]
fn gdem0154z90_and_gdey0266z90() {
    show_red(Model::GDEM0154Z90, Ssd1681Controller::new(200, 200), panels::GDEM0154Z90);
    show_red(Model::GDEY0266Z90, Ssd1680Controller::new(152, 296), panels::GDEY0266Z90);
}

#[test]
fn gdey0266t90() {
    let sim = panel(Model::GDEY0266T90);
    let epd = start(&sim, Ssd1680Controller::new(152, 296), panels::GDEY0266T90);
    let picture = show_in_modes(
        &sim,
        epd,
        &[|_| {}, |chip| chip.set_refresh_mode(Ssd1680RefreshMode::Partial)],
    );
    assert_outcome(&sim, &picture, &[Full, Fast], &[]);
}

#[test]
fn gdeq0426t82() {
    let sim = panel(Model::GDEQ0426T82);
    let epd = start(&sim, Ssd1677Controller::new(800, 480), panels::GDEQ0426T82);
    let picture = show_in_modes(
        &sim,
        epd,
        &[
            |_| {},
            |chip| chip.set_refresh_mode(Ssd1677RefreshMode::FastFull),
            |chip| chip.set_refresh_mode(Ssd1677RefreshMode::Partial),
        ],
    );
    assert_outcome(&sim, &picture, &[Full, Quick, Fast], &[]);
}

#[test]
fn gdey037t03() {
    let sim = panel(Model::GDEY037T03);
    let epd = start(&sim, Uc8253Controller::new(240, 416), panels::GDEY037T03);
    let picture = show_in_modes(
        &sim,
        epd,
        &[
            |_| {},
            |chip| chip.set_refresh_mode(Uc8253RefreshMode::FastFull),
            |chip| chip.set_refresh_mode(Uc8253RefreshMode::FastPartial),
        ],
    );
    assert_outcome(&sim, &picture, &[Full, Full, Fast], &[(Rule::UnknownTemperature, "5Ah")]);
}

/// Shows random pixels in epdsi's own colour codes, and checks that each has the ink of that name.
fn show_six_colors(sim: &Simulator) -> EpdDriver<Bus, Ed2208Controller, panels::GDEP073E01> {
    let inks = [
        (SevenColor::White, SixColor::White),
        (SevenColor::Black, SixColor::Black),
        (SevenColor::Red, SixColor::Red),
        (SevenColor::Yellow, SixColor::Yellow),
        (SevenColor::Green, SixColor::Green),
        (SevenColor::Blue, SixColor::Blue),
    ];
    let pixels = random_choices(&inks, 800 * 480, 1);
    let bytes: Vec<u8> = pixels.chunks(2).map(|two| SevenColor::pack(two[0].0, two[1].0)).collect();
    let mut epd = start(sim, Ed2208Controller::new(800, 480), panels::GDEP073E01);
    epd.write_frame(ColorChannel::Color7(0), &bytes).unwrap();
    epd.refresh(&mut sim.delay()).unwrap();

    let glass = sim.glass();
    for (index, &(_, ink)) in (0..).zip(&pixels) {
        assert_eq!(glass.six_color(index % 800, index / 800), Some(ink), "pixel {index}");
    }
    epd
}

#[test]
fn gdep073e01() {
    let sim = panel(Model::GDEP073E01);
    let mut epd = show_six_colors(&sim);
    // The driver turns the high voltage off only when it is told to sleep.
    assert_eq!(sim.power(), [Power::HighVoltage]);
    epd.sleep(&mut sim.delay()).unwrap();
    assert_eq!((sim.violations(), sim.waveforms()), (vec![], vec![Full]));
    assert_eq!(sim.power(), [Power::DeepSleep]);
}

#[test]
fn gdep073e01_is_interrupted_if_its_refresh_starts_late() {
    let sim = panel(Model::GDEP073E01);
    let mut epd = show_six_colors(&sim);
    sim.adjust(|conditions| conditions.busy_delay = Duration::from_millis(100));
    epd.refresh(&mut sim.delay()).unwrap();
    epd.sleep(&mut sim.delay()).unwrap();
    let rules: Vec<Rule> = sim.violations().iter().map(|violation| violation.rule).collect();
    assert_eq!(rules, [Rule::WhileBusy, Rule::WhileBusy, Rule::LeftPowered]);
}

#[test]
fn a_late_busy_is_missed() {
    let sim = Simulator::new(Model::GDEY037T03, Interface::FourWire);
    start(&sim, Uc8253Controller::new(240, 416), panels::GDEY037T03)
        .refresh(&mut sim.delay())
        .unwrap();
    assert_eq!(sim.violations()[0].rule, Rule::WhileBusy);
}
