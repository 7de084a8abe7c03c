//! Measures RAM under QEMU.

const RAM_START: usize = 0x2000_0000;
const PAINT: u32 = 0xa5c3_5a3c;

unsafe extern "C" {
    /// The linker puts this at the end of RAM.
    static _stack_start: u32;
}

/// The statics, and the stack from the top of RAM to its deepest point.
#[inline(always)]
pub fn ram_used_by(program: fn() -> bool) -> usize {
    let (statics_end, stack) =
        (cortex_m_rt::heap_start() as usize, cortex_m::register::msp::read() as usize);
    let mut address = stack;
    while address > statics_end {
        address -= 4;
        // SAFETY: nothing lives between the statics and the stack pointer, and no interrupt is on.
        unsafe { (address as *mut u32).write_volatile(PAINT) };
    }
    if !program() {
        crate::exit(false);
    }
    // SAFETY: as above.
    while unsafe { (address as *const u32).read_volatile() } == PAINT {
        address += 4;
    }
    statics_end - RAM_START + &raw const _stack_start as usize - address
}

/// Without `core::fmt`, so that the report adds no formatting code to the program.
#[inline(never)]
pub fn print_number(mut number: usize) {
    let mut text = *b"     \n\0";
    for digit in text[..5].iter_mut().rev() {
        (*digit, number) = (b'0' + (number % 10) as u8, number / 10);
    }
    // SAFETY: the text ends in a zero, as this call needs.
    unsafe {
        cortex_m_semihosting::syscall1(cortex_m_semihosting::nr::WRITE0, text.as_ptr() as usize)
    };
}
