//! Code that the benchmark programs share. The other drivers' code is kept out of this library. A program
//! would reuse the library's copy of a generic function, and not get one optimised for that program.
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
