//! Panels whose profiles do things that no built-in profile does.

use gooddisplay_epd::controller::ssd16xx::{self, EntryMode, Stages};
use gooddisplay_epd::controller::uc8253::{
    cascade, force_temperature, mono_data_setting, panel_setting,
};
use gooddisplay_epd::controller::{Border, PanelSetting, Polarity, Sensor, Ssd1680, Uc8253};
use gooddisplay_epd::panels::{FastRefresh, FastUpdate, FrameBytes, OneController, Sequence};
use gooddisplay_epd::sim::{Chip, Interface, Model, Simulator, WaveformKind};
use gooddisplay_epd::{Mono, Options, Panel, Rotation, Shown};

use crate::support::*;

/// A panel whose first column is source line 8.
#[derive(Clone, Copy)]
struct Shifted<const FIRST_ROW: u16>;

impl<const FIRST_ROW: u16> Panel for Shifted<FIRST_ROW> {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 250, 1>;

    const NAME: &'static str = "shifted";
    const WIDTH: u16 = 122;
    const HEIGHT: u16 = 250;
    const FULL: Sequence<Ssd1680> = Sequence::new(&[
        ssd16xx::soft_reset(),
        ssd16xx::driver_output(250, 0),
        ssd16xx::entry_mode(EntryMode::ROWS),
        ssd16xx::pixel_range(8, 129),
        ssd16xx::row_range(FIRST_ROW, FIRST_ROW + 249),
        ssd16xx::temperature_sensor(Sensor::Internal),
    ]);
}

impl FastUpdate for Shifted<0> {
    const UPDATE: Sequence<Ssd1680> =
        Self::FULL.with_refresh(&[ssd16xx::stages(Stages::all()), ssd16xx::activate()]);
}

#[test]
fn counters_and_windows_start_where_the_profiles_range_does() {
    let model = Model::new("shifted", Chip::Ssd1680, 122, 250).with_first_source(8);
    let sim = Simulator::new(model, Interface::FourWire);
    let mut epd = driver(Shifted::<0>, &sim, Wiring::Four, Options::new().with_standby(true));
    let old = noise(1).with_rotation(Rotation::Deg90);
    epd.show(&old).unwrap();
    assert_shows(&sim, &old);
    let new = inverted(&old, rect(3, 0, 40, 122));
    epd.update(&old, &new).unwrap();
    assert_shows(&sim, &new);
    let mut scratch = [0; 999];
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg90), &old).unwrap();
    assert_shows(&sim, &old);

    sim.clear_history();
    plain_driver(Shifted::<40>, &sim).show(&white()).unwrap();
    assert!(outline(&sim).contains("4e 01, 4f 28 00, 24.., 4e 01, 4f 28 00, 26.."));
}

/// A panel whose full refresh leaves 50h at its reset value, where 1 is white. In its fast refresh,
/// 1 is black.
#[derive(Clone, Copy)]
struct Contrary;

const MONO: PanelSetting = PanelSetting::NORMAL.union(PanelSetting::MONO);

impl Panel for Contrary {
    type Chip = Uc8253;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<30, 416, 1>;

    const NAME: &'static str = "contrary";
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 416;
    const FULL: Sequence<Uc8253> = Sequence::new(&[panel_setting(MONO, None)]);
}

impl FastRefresh for Contrary {
    const FAST: Sequence<Uc8253> = Sequence::new(&[
        panel_setting(MONO, None),
        mono_data_setting(Border::Floating, Polarity::empty(), 10),
        cascade(false, true),
        force_temperature(110),
    ]);
}

#[test]
fn memory_flips_the_polarity_of_a_profile_that_does_not_write_it() {
    let sim = Simulator::new(Model::GDEY037T03, Interface::FourWire);
    let mut epd = driver(Contrary, &sim, Wiring::Four, Options::new().with_memory(true));
    epd.show(&noise(1)).unwrap();
    assert_shows(&sim, &noise::<Contrary>(1));
    // The reset value is D7h. The codes 00b and 11b both float the border.
    assert!(outline(&sim).contains("50 07"));
    epd.update(Shown, &noise(2)).unwrap();
    assert_shows(&sim, &noise::<Contrary>(2));
    assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Fast]);
}

/// A panel that turns the high voltage on before its planes are sent.
#[derive(Clone, Copy)]
struct Eager;

impl Panel for Eager {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 200, 1>;

    const NAME: &'static str = "tag";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 200;
    const FULL: Sequence<Ssd1680> = super::ssd1680::Tag::FULL.with_prepare(&[
        ssd16xx::stages(Stages::MEASURE_AND_LOAD),
        ssd16xx::activate(),
        ssd16xx::stages(Stages::CLOCK_ON.union(Stages::ANALOGUE_ON)),
        ssd16xx::activate(),
    ]);
}

#[test]
fn pages_postpone_the_power_on_of_an_ssd16xx_profile_too() {
    let (sim, mut scratch) = (Simulator::new(super::ssd1680::TAG, Interface::FourWire), [0; 999]);
    let mut epd = plain_driver(Eager, &sim);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg0), &noise(1)).unwrap();
    assert_shows(&sim, &noise::<Eager>(1));
    assert!(outline(&sim).ends_with("22 b1, 20, 22 c0, 20, 22 c7, 20, 10 01"));
}
