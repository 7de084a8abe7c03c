//! The reset by command of the UC81xx-style chips, which boards without RES# depend on.

use gooddisplay_epd::controller::Command;
use gooddisplay_epd::panels::{FastUpdate, Gdem1085t51, Gdeq031t10, Gdew029t5d, Gdew0102i4f};
use gooddisplay_epd::sim::{Busy, Delay, Simulator};
use gooddisplay_epd::{NoReset, Options, Panel, Rotation};

use crate::Epd;
use crate::support::*;

type Resetless<P> = Epd<P, AnyLink<<P as Panel>::Controllers>, Busy, NoReset, Delay, Options<P>>;

fn resetless<P: Panel>(panel: P, sim: &Simulator) -> Resetless<P> {
    Epd::new(panel, any_link(sim, Wiring::Four), sim.busy(), NoReset, sim.delay())
        .with_options(Options::new())
}

#[track_caller]
fn assert_no_window_is_open(sim: &Simulator) {
    let [sent, _] = traffic(sim);
    assert!(sent.contains(&vec![0x91]));
    let last = sent.iter().rfind(|command| matches!(command[..], [0x91 | 0x92]));
    assert_eq!(last, Some(&vec![0x92]));
}

/// A chip may hold BUSY for as long as `RST_N` is clear. GxEPD2 waits a fixed 2 ms.
#[test]
fn busy_is_not_read_while_the_reset_bit_is_clear() {
    let sim = simulator::<Gdem1085t51>(Wiring::Four);
    go!(resetless(Gdem1085t51, &sim).show(&white())).unwrap();
    let trace = sim.trace().to_string();
    let between: Vec<&str> = (trace.lines())
        .skip_while(|line| !line.ends_with("9e"))
        .take_while(|line| !line.ends_with("9f"))
        .filter(|line| !line.starts_with("command") && !line.starts_with("data"))
        .collect();
    assert_eq!(between, ["delay 2"]);
}

#[test]
fn the_window_of_an_area_is_closed_even_after_a_restart() {
    fn test<P: FastUpdate>(panel: P) {
        let (sim, [a, b]) = (simulator::<P>(Wiring::Four), [1, 2].map(noise::<P>));
        go!(resetless(panel, &sim).update_area(&white(), &a, rect(8, 8, 24, 24))).unwrap();
        go!(resetless(panel, &sim).show(&b)).unwrap();
        assert_no_window_is_open(&sim);
        assert_shows(&sim, &b);
    }
    test(Gdew029t5d);
    test(Gdew0102i4f);
}

#[test]
fn a_window_that_the_users_commands_opened_is_closed() {
    let sim = simulator::<Gdeq031t10>(Wiring::Four);
    go!(resetless(Gdeq031t10, &sim).send(&[Command::raw(0x91, &[])])).unwrap();
    assert_no_window_is_open(&sim);
}

#[test]
fn a_window_that_an_error_left_open_is_closed() {
    let (sim, mut scratch) = (simulator::<Gdeq031t10>(Wiring::Four), [0; 3000]);
    let mut epd = resetless(Gdeq031t10, &sim);
    let mut pages = epd.show_pages(&mut scratch, Rotation::Deg0);
    go!(pages.next_page()).unwrap();
    // This operation lies among the first page's pixels.
    sim.adjust(|conditions| conditions.fail_operation = Some(15));
    assert!(go!(pages.next_page()).is_err());
    assert_no_window_is_open(&sim);
}
