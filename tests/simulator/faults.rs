//! The faults that a test can inject on the wires.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use gooddisplay_epd::sim::{BusyWire, Conditions, Interface, Model, Simulator};

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// An idle panel, whose BUSY is high.
fn idle(change: impl FnOnce(&mut Conditions)) -> Simulator {
    let sim = Simulator::new(Model::GDEM1085T51, Interface::ThreeWire);
    sim.adjust(change);
    sim
}

/// Reads BUSY once every millisecond, and returns the levels as a string of 0 and 1.
fn samples(sim: &Simulator, count: usize) -> String {
    let sample = |_| {
        let high = sim.busy().is_high().unwrap();
        sim.advance(ms(1));
        if high { '1' } else { '0' }
    };
    (0..count).map(sample).collect()
}

#[test]
fn spikes_wrong_reads_and_hum() {
    assert_eq!(samples(&idle(|c| c.busy_spikes = vec![ms(1)..ms(3), ms(5)..ms(6)]), 7), "1001101");
    let sim = idle(|c| c.wrong_busy_look = Some(2));
    assert_eq!((samples(&sim, 5).as_str(), sim.counts().busy_looks), ("11011", 5));
    assert_eq!(samples(&idle(|c| c.busy = BusyWire::Humming), 22), "1111111111000000000011");
    let sim = idle(|c| (c.busy, c.hum_period) = (BusyWire::Humming, ms(4)));
    assert_eq!(samples(&sim, 7), "1100110");
}

#[test]
fn only_the_delay_rounds_up() {
    let sim = idle(|c| c.delay_tick = ms(10));
    sim.delay().delay_ns(500);
    sim.delay().delay_ms(20);
    sim.delay().delay_ms(0);
    sim.advance(ms(1));
    sim.clear_history();
    assert_eq!(sim.now(), ms(31));
}

#[test]
fn levels_follow_the_pins() {
    let sim = idle(|_| {});
    let levels = || {
        let levels = sim.levels();
        [levels.reset_high, levels.dc_high, levels.cs_high, levels.cs2_high]
    };
    assert_eq!(levels(), [true, false, true, true]);
    sim.reset().set_low().and(sim.dc().set_high()).and(sim.cs2().set_low()).unwrap();
    assert_eq!(levels(), [false, true, true, false]);
}

#[cfg(feature = "async")]
mod asynch {
    use std::pin::pin;
    use std::task::{Context, Waker};

    use embedded_hal::digital::InputPin;
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::digital::Wait;
    use embedded_hal_async::spi::SpiDevice;
    use gooddisplay_epd::sim::{BusyWire, block_on};

    use super::{idle, ms};

    #[test]
    fn a_wait_wakes_on_hum_a_spike_or_a_wrong_read() {
        let sim = idle(|c| c.busy = BusyWire::Humming);
        block_on(sim.busy().wait_for_rising_edge()).unwrap();
        assert_eq!(sim.now(), ms(20));

        for (latches, woken, high) in [(false, 5, false), (true, 6, true)] {
            let sim = idle(|c| c.latches_edges = latches);
            sim.adjust(|c| c.busy_spikes.push(ms(5)..ms(6)));
            block_on(sim.busy().wait_for_low()).unwrap();
            assert_eq!((sim.now(), sim.busy().is_high()), (ms(woken), Ok(high)));
        }

        let sim = idle(|c| (c.wrong_busy_look, c.delay_tick) = (Some(0), ms(10)));
        block_on(sim.busy().wait_for_low()).unwrap();
        block_on(sim.delay().delay_us(1));
        assert_eq!(sim.now(), ms(10));
    }

    #[test]
    fn a_dropped_transfer_can_leave_chip_select_low() {
        // Command 92h, and seven bits of padding.
        const WORD: [u8; 2] = [0x49, 0x00];
        for (leaves_low, raises, second) in
            [(false, false, "92"), (true, true, "92"), (true, false, "01")]
        {
            let sim = idle(|c| c.drop_leaves_select_low = leaves_low);
            let mut spi = sim.spi2();
            {
                let mut write = pin!(spi.write(&WORD));
                for _ in 0..2 {
                    assert!(
                        write.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending()
                    );
                }
            }
            assert_eq!(sim.levels().cs2_high, !leaves_low);
            if raises {
                block_on(SpiDevice::<u8>::transaction(&mut spi, &mut [])).unwrap();
            }
            block_on(spi.write(&WORD)).unwrap();
            assert!(sim.levels().cs2_high);
            assert_eq!(
                sim.trace().to_string().lines().nth(2),
                Some(&*format!("command cs2 {second}"))
            );
        }
    }
}
