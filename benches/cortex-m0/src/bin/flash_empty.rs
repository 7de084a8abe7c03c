//! An empty program. Its size is subtracted from the other programs' flash sizes.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    bench::exit(core::hint::black_box(true))
}
