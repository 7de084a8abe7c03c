//! What the benchmark's programs share.
#![no_std]

pub mod contenders;
pub mod counter;
pub mod dashboard;
pub mod pictures;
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
