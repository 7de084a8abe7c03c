//! The firmware's wakes on the simulator. In the driver's folder: `cargo test --features sim --test battery`.

#[path = "../src/record.rs"]
mod record;
#[path = "../src/screen.rs"]
mod screen;
#[path = "../src/wake.rs"]
mod wake;

use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use gooddisplay_epd::sim::WaveformKind::{Fast, Full};
use gooddisplay_epd::sim::{BusyWire, Interface, Model, Power, Simulator};
use gooddisplay_epd::{Epd, Mono, TriColor, link::FourWire, panels::Gdey042t81};
use record::Record;
use screen::Screen;
use wake::Boot;

/// The state that survives from one wake to the next: the panel and the RTC memory.
struct Device {
    sim: Simulator,
    kept: [u8; Record::BYTES],
}

impl Device {
    fn new() -> Self {
        let sim = Simulator::new(Model::GDEY042T81, Interface::FourWire);
        Self { sim, kept: [0; Record::BYTES] }
    }

    /// A device that has just shown its first picture, five minutes after getting a new battery.
    fn started() -> Self {
        let mut device = Self::new();
        assert!(device.wake(Boot::Reset, 4200) && device.wake(Boot::Timer, 4200));
        device
    }

    /// Returns whether the wake ended without an error.
    fn wake(&mut self, boot: Boot, millivolts: u16) -> bool {
        self.wake_with(self.sim.delay(), boot, millivolts)
    }

    fn wake_with(&mut self, delay: impl DelayNs, boot: Boot, millivolts: u16) -> bool {
        let sim = &self.sim;
        if boot == Boot::Timer {
            sim.advance(Duration::from_secs(wake::PERIOD_S.into()));
        }
        let link = FourWire::new(sim.spi(), sim.dc());
        let mut epd = Epd::new(Gdey042t81, link, sim.busy(), sim.reset(), delay);
        wake::wake(&mut epd, boot, millivolts, self.kept, |bytes| self.kept = bytes).is_ok()
    }

    #[track_caller]
    fn assert_asleep_showing(&self, minutes: u32, millivolts: u16) {
        let frame = Screen { minutes, millivolts }.draw();
        let expected =
            frame.bounding_box().points().map(|at| TriColor::from(frame.pixel(at).unwrap()));
        assert!(expected.eq(self.sim.glass().pixels().iter().copied()), "at minute {minutes}");
        assert_eq!(self.sim.power(), [Power::DeepSleep]);
        assert!(self.sim.levels().reset_high);
    }
}

#[test]
fn a_day_of_wakes() {
    let mut device = Device::started();
    device.assert_asleep_showing(5, 4200);
    for wake in 2..=288 {
        let millivolts = 4200 - 2 * wake;
        assert!(device.wake(Boot::Timer, millivolts));
        device.assert_asleep_showing(5 * u32::from(wake), millivolts);
    }
    // The vendor advises a full refresh after five fast ones.
    assert_eq!(device.sim.waveforms(), [Full, Fast, Fast, Fast, Fast, Fast].repeat(48));
    assert_eq!(device.sim.violations(), []);
}

#[test]
fn the_screen_shows_both_numbers() {
    let screen = |minutes, millivolts| Screen { minutes, millivolts }.draw();
    let bar = |millivolts| {
        let frame = screen(0, millivolts);
        (70..320).filter(|&x| frame.pixel(Point::new(x, 100)) == Some(Mono::Black)).count()
    };
    assert_eq!([0, 3300, 3750, 4200, u16::MAX].map(bar), [0, 0, 120, 240, 240]);
    assert_ne!(screen(0, 3000), screen(0, 3010));
    assert_ne!(screen(0, 3000), screen(5, 3000));
}

#[test]
fn a_failed_refresh_is_followed_by_a_full_one() {
    let mut device = Device::started();
    device.sim.adjust(|conditions| conditions.busy = BusyWire::StuckIdle);
    assert!(!device.wake(Boot::Timer, 3400));
    device.sim.adjust(|conditions| conditions.busy = BusyWire::Working);
    device.sim.clear_history();

    assert!(device.wake(Boot::Timer, 4100));
    device.assert_asleep_showing(15, 4100);
    assert_eq!(device.sim.waveforms(), [Full]);
}

/// A delay that stops the program, as a reset would, once the panel is refreshing.
struct BrownOut(Simulator);

impl DelayNs for BrownOut {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay().delay_ns(ns);
        if self.0.power() == [Power::HighVoltage] {
            panic::resume_unwind(Box::new(()));
        }
    }
}

#[test]
fn after_a_reset_in_mid_refresh_the_panel_rests_and_then_gets_a_full_one() {
    let mut device = Device::started();
    let brown_out = BrownOut(device.sim.clone());
    let wake = AssertUnwindSafe(|| device.wake_with(brown_out, Boot::Timer, 3400));
    assert!(panic::catch_unwind(wake).is_err());

    assert!(device.wake(Boot::Reset, 3400));
    assert_eq!(device.sim.power(), [Power::DeepSleep]);
    assert!(device.wake(Boot::Timer, 4100));
    device.assert_asleep_showing(15, 4100);
    assert_eq!(device.sim.waveforms(), [Full, Fast, Full]);
    assert_eq!(device.sim.violations(), []);
}

#[test]
fn a_brown_out_that_zeroes_the_memory_starts_no_refresh_at_once() {
    let mut device = Device::started();
    let brown_out = BrownOut(device.sim.clone());
    let wake = AssertUnwindSafe(|| device.wake_with(brown_out, Boot::Timer, 3600));
    assert!(panic::catch_unwind(wake).is_err());

    for _ in 0..3 {
        device.kept = [0; Record::BYTES];
        assert!(device.wake(Boot::Reset, 3600));
        assert_eq!(device.sim.power(), [Power::DeepSleep]);
        assert_eq!(device.sim.waveforms(), [Full, Fast]);
    }
    assert!(device.wake(Boot::Timer, 3600));
    device.assert_asleep_showing(5, 3600);
    assert_eq!(device.sim.waveforms(), [Full, Fast, Full]);
}

#[test]
fn a_weak_battery_gets_no_refresh() {
    let mut device = Device::started();
    for (boot, millivolts) in [(Boot::Timer, 3399), (Boot::Timer, 0), (Boot::Reset, 3000)] {
        assert!(device.wake(boot, millivolts));
        device.assert_asleep_showing(5, 4200);
    }
    assert!(device.wake(Boot::Timer, 3400));
    device.assert_asleep_showing(20, 3400);
    assert_eq!(device.sim.violations(), []);
}

#[test]
fn after_any_other_reset_the_glass_is_not_trusted() {
    let mut device = Device::started();
    assert!(device.wake(Boot::Reset, 4150) && device.wake(Boot::Timer, 4100));
    device.assert_asleep_showing(10, 4100);
    assert_eq!(device.sim.waveforms(), [Full, Full]);
}

#[test]
fn damaged_memory_starts_afresh() {
    let mut device = Device::started();
    assert!(device.wake(Boot::Timer, 4000));
    assert!(Record::from_bytes(device.kept).is_some());
    for bit in 0..8 * Record::BYTES {
        let mut damaged = device.kept;
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(Record::from_bytes(damaged), None);
    }
    device.kept[21] ^= 0xff;
    assert!(device.wake(Boot::Timer, 3900));
    device.assert_asleep_showing(5, 3900);
    assert_eq!(device.sim.waveforms(), [Full, Fast, Full]);
}
