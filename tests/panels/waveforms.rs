//! Custom waveforms, in each kind of refresh and in each LUT layout.

use gooddisplay_epd::controller::Level::{Ground, High, Low};
use gooddisplay_epd::controller::ssd16xx::{self, Table, TableGroup};
use gooddisplay_epd::controller::{
    Group, Level, Lut, Ssd1677, Ssd1680, Ssd1683, Uc8176, Uc8179, Waveform, ssd1683, uc8176, uc8179,
};
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Simulator, WaveformKind};
use gooddisplay_epd::{Cause, Epd, NoBusy, Options, Refusal};

use crate::support::*;

/// An SSD16xx waveform that drives each pixel to its new colour. It also works as a fast refresh.
const TO_NEW: [TableGroup; 1] = [TableGroup::new([([High, Low, High, Low], 12)], 1)];
/// Drives every pixel to white, and then darkens each shade for a different number of frames.
const SHADES: [TableGroup; 1] = [TableGroup::new(
    [
        ([Low; 4], 12),
        ([Ground, High, High, High], 3),
        ([Ground, Ground, High, High], 4),
        ([Ground, Ground, Ground, High], 5),
    ],
    1,
)];
const SSD1680: Waveform<Ssd1680> =
    ssd16xx::waveform(&Table::new(TO_NEW)).with_registers(&[ssd16xx::vcom(-700)]);
const SSD1680_GREY: Waveform<Ssd1680> = ssd16xx::waveform(&Table::new(SHADES));
const SSD1677: Waveform<Ssd1677> = ssd16xx::waveform(&Table::new(TO_NEW));
const SSD1677_GREY: Waveform<Ssd1677> = ssd16xx::waveform(&Table::new(SHADES));

const fn to<const BYTES: usize>(level: Level) -> Lut<BYTES> {
    Lut::new([Group::new([(level, 12)], 1)])
}

const fn shade<const BYTES: usize>(frames: u8) -> Lut<BYTES> {
    Lut::new([Group::new([(Low, 12), (High, frames)], 1)])
}

const UC8176: Waveform<Uc8176> =
    uc8176::waveform(&to::<44>(Ground), &to(Low), &to(Low), &to(High), &to(High));
const UC8176_GREY: Waveform<Uc8176> =
    uc8176::waveform(&to::<42>(Ground), &shade(0), &shade(7), &shade(3), &shade(12))
        .with_registers(&[uc8176::vcom(-700)]);
const UC8179: Waveform<Uc8179> =
    uc8179::waveform::<42>(&to(Ground), &to(Low), &to(Low), &to(High), &to(High));
const UC8179_GREY: Waveform<Uc8179> =
    uc8179::waveform::<42>(&to(Ground), &shade(0), &shade(3), &shade(7), &shade(12));
const SSD1683: Waveform<Ssd1683> = ssd1683::waveform(&ssd1683::Table::black_and_white(
    &to(Ground),
    &to(Low),
    &to(Low),
    &to(High),
    &to(High),
    50_000,
));
const SSD1683_GREY: Waveform<Ssd1683> = ssd1683::waveform(&ssd1683::Table::black_and_white(
    &to(Ground),
    &shade(0),
    &shade(7),
    &shade(3),
    &shade(12),
    50_000,
));
const SSD1683_INKS: Waveform<Ssd1683> = ssd1683::waveform(&ssd1683::Table::three_color(
    &to(Ground),
    &to(Level::Red),
    &to(Low),
    &to(High),
    50_000,
));

fn last(sim: &Simulator, opcode: u8) -> Vec<u8> {
    let [sent, _] = traffic(sim);
    sent.into_iter().rfind(|command| command[0] == opcode).unwrap()
}

/// Runs the three kinds of refresh. The history of the returned simulator has only the grey one.
fn full_fast_and_grey<P: FastUpdate + GreyRefresh>(
    panel: P,
    mono: &'static Waveform<P::Chip>,
    grey: &'static Waveform<P::Chip>,
) -> Simulator {
    let options =
        Options::new().with_waveform(mono).with_fast_waveform(mono).with_grey_waveform(grey);
    let ((sim, mut epd), mut picture) =
        (rig_with(panel, Wiring::Four, options.with_standby(true)), noise::<P>(1));
    epd.show(&picture).unwrap();
    assert_shows(&sim, &picture);
    for x in [3, 40, 70] {
        let next = inverted(&picture, rect(x, x, 20, 20));
        epd.update(&picture, &next).unwrap();
        assert_shows(&sim, &next);
        picture = next;
    }
    assert_eq!(sim.waveforms(), [WaveformKind::Custom; 4], "{sim:?}");
    sim.clear_history();
    epd.show_grey(&grey_noise::<P>(1)).unwrap();
    assert_shows_grey::<P>(&sim, &grey_noise::<P>(1));
    assert_eq!(sim.waveforms(), [WaveformKind::Custom]);
    sim
}

fn quick<P: QuickRefresh>(panel: P, waveform: &'static Waveform<P::Chip>) -> Simulator {
    let (sim, mut epd) =
        rig_with(panel, Wiring::Four, Options::new().with_quick_waveform(waveform));
    epd.show(&noise::<P>(1)).unwrap();
    epd.show_quick(&noise::<P>(2)).unwrap();
    assert_shows(&sim, &noise::<P>(2));
    assert_eq!(sim.waveforms(), [WaveformKind::Full, WaveformKind::Custom]);
    sim
}

#[test]
fn a_custom_waveform_replaces_the_waveform_in_the_otp() {
    full_fast_and_grey(Gdey0213b74, &SSD1680, &SSD1680_GREY);
    full_fast_and_grey(Gdem0397t81p, &SSD1677, &SSD1677_GREY);
    full_fast_and_grey(Gdey042t81, &SSD1683, &SSD1683_GREY);
    full_fast_and_grey(Gdey075t7, &UC8179, &UC8179_GREY);
    full_fast_and_grey(Gdey0583t81, &UC8179, &UC8179_GREY);
    quick(Gdey0213b74, &SSD1680);
    quick(Gdem0397t81p, &SSD1677);
    quick(Gdey075t7, &UC8179);
}

#[test]
fn a_custom_waveform_replaces_the_luts_and_registers_of_a_profile() {
    let sim = full_fast_and_grey(Gdew042t2, &UC8176, &UC8176_GREY);
    assert_eq!(
        (&last(&sim, 0x23)[..7], last(&sim, 0x82)),
        (&hex("23 90 0c 03 00 00 01")[..], hex("82 0c"))
    );

    let sim = full_fast_and_grey(Gdem029t94, &SSD1680, &SSD1680_GREY);
    // The custom waveform sets no VCOM, so the profile's value is kept.
    assert_eq!(
        (&last(&sim, 0x32)[61..66], last(&sim, 0x2c)),
        (&[12, 3, 0, 4, 5][..], hex("2c 28"))
    );
    assert_eq!(last(&quick(Gdem029t94, &SSD1680), 0x2c), hex("2c 1c"));
}

#[test]
fn a_custom_waveform_follows_each_load_from_the_otp_even_in_standby() {
    fn second_update<P: FastUpdate<Chip = Ssd1680>>(panel: P) -> String {
        let options = Options::new().with_fast_waveform(&SSD1680).with_standby(true);
        let (sim, mut epd) = rig_with(panel, Wiring::Four, options);
        epd.update(&white(), &noise(1)).unwrap();
        sim.clear_history();
        epd.update(&noise(1), &noise(2)).unwrap();
        outline(&sim)
    }
    for sent in [second_update(Gdem029t94), second_update(Gdey0213b74)] {
        assert!(sent.contains("22 b1, 20, 2c 1c, 32..") && sent.contains("22 cf, 20"), "{sent}");
    }
}

#[test]
fn an_ssd1683_runs_a_table_in_the_mode_that_it_is_for_or_refuses_it() {
    assert_eq!(last(&quick(Gdey042t81, &SSD1683), 0x22), hex("22 cf"));
    assert_eq!(last(&quick(Gdey042t81, &SSD1683_INKS), 0x22), hex("22 c7"));
    assert_eq!(last(&quick(Gdey042z98, &SSD1683_INKS), 0x22), hex("22 c7"));

    fn assert_refused<P: Panel>(panel: P, options: Options<P>, refusal: Refusal) {
        let (sim, mut epd) = rig_with(panel, Wiring::Four, options);
        assert_eq!(epd.show(&white()).unwrap_err().cause, Cause::Refused(refusal));
        assert_eq!(sim.counts().operations, 0);
    }
    let mode = Refusal::WaveformColorMode;
    assert_refused(Gdey042t81, Options::new().with_fast_waveform(&SSD1683_INKS), mode);
    assert_refused(Gdey042t81, Options::new().with_grey_waveform(&SSD1683_INKS), mode);
    assert_refused(Gdey042z98, Options::new().with_quick_waveform(&SSD1683), mode);

    const LONG: Waveform<Uc8179> =
        uc8179::waveform::<60>(&to(Ground), &to(Low), &to(Low), &to(High), &to(High));
    assert_refused(Gdey075t7, Options::new().with_quick_waveform(&LONG), Refusal::WaveformNeedsRed);
}

/// How long a full refresh takes on a board without BUSY.
fn seconds_without_busy<P: Panel>(panel: P, options: Options<P>) -> u64 {
    let sim = simulator::<P>(Wiring::Four);
    let epd = Epd::new(panel, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    epd.with_options(options).show(&noise::<P>(1)).unwrap();
    assert_shows(&sim, &noise::<P>(1));
    sim.counts().time.as_secs()
}

#[test]
fn without_busy_a_long_table_is_waited_out() {
    const SLOW: Table<153> = Table::new([TableGroup::new([([High, Low, High, Low], 200)], 10)]);
    const WAVEFORM: Waveform<Ssd1680> = ssd16xx::waveform(&SLOW);
    // The wait is 2,000 frames at 25 Hz, plus a margin of a quarter, plus half a second for each of
    // a few commands.
    assert!(
        (100..105)
            .contains(&seconds_without_busy(Gdem029t94, Options::new().with_waveform(&WAVEFORM)))
    );

    #[derive(Clone, Copy)]
    struct Slow;
    impl Panel for Slow {
        type Chip = Ssd1680;
        type Color = gooddisplay_epd::Mono;
        type Controllers = OneController;
        type Storage = <Gdem029t94 as Panel>::Storage;

        const NAME: &'static str = Gdem029t94::NAME;
        const WIDTH: u16 = 128;
        const HEIGHT: u16 = 296;
        const FULL: Sequence<Ssd1680> = Gdem029t94::QUICK.with_prepare(&[ssd16xx::table(&SLOW)]);
    }
    assert!((100..105).contains(&seconds_without_busy(Slow, Options::new())));

    // 200 frames at 5 Hz.
    const WHITE: Lut = Lut::new([Group::new([(Low, 200)], 1)]);
    const AT_5_HZ: Waveform<Uc8179> =
        uc8179::waveform(&to(Ground), &WHITE, &WHITE, &to(High), &to(High))
            .with_registers(&[uc8179::frame_rate(5)]);
    assert!(
        (50..55).contains(&seconds_without_busy(Gdey075t7, Options::new().with_waveform(&AT_5_HZ)))
    );
}
