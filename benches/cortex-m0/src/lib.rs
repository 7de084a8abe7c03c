//! What the benchmark's programs share. No other driver's code is here, since a program would reuse
//! this crate's copy of a generic function in place of one that is fitted to it.
#![no_std]

pub mod book;
pub mod counter;
pub mod dashboard;
pub mod ram;
pub mod wires;

use core::panic::PanicInfo;

use cortex_m_semihosting::debug;

/// Ends QEMU.
pub fn exit(passed: bool) -> ! {
    debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(false)
}
