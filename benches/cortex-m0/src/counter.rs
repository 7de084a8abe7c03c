//! Counts instructions under `qemu-system-arm -M mps2-an385 -icount shift=0`.

use core::sync::atomic::{AtomicU32, Ordering};

use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;

/// QEMU counts 1 ns for each instruction, and SysTick runs at 25 MHz.
const INSTRUCTIONS_A_TICK: u64 = 40;
const TICKS_A_WRAP: u32 = 1 << 24;

static WRAPS: AtomicU32 = AtomicU32::new(0);

/// The program's SysTick handler must call this.
pub fn wrapped() {
    WRAPS.store(WRAPS.load(Ordering::Relaxed) + 1, Ordering::Relaxed);
}

pub fn start() {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICKS_A_WRAP - 1);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
    while SYST::get_current() == 0 {}
}

fn ticks() -> u64 {
    loop {
        let (wraps, left) = (WRAPS.load(Ordering::Relaxed), SYST::get_current());
        if left > 0 && wraps == WRAPS.load(Ordering::Relaxed) {
            return u64::from(wraps) * u64::from(TICKS_A_WRAP) + u64::from(TICKS_A_WRAP - left);
        }
    }
}

/// Returns the mean instruction count of `runs` runs. With 40 runs the resolution is one instruction.
#[inline(never)]
pub fn instructions(runs: u32, job: &mut dyn FnMut()) -> u64 {
    let before = ticks();
    (0..runs).for_each(|_| job());
    (ticks() - before) * INSTRUCTIONS_A_TICK / u64::from(runs)
}
