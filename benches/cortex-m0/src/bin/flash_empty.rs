//! The program whose flash is taken off the others'.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    bench::exit(core::hint::black_box(true))
}
