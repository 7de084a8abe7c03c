//! Converts a frame's three planes to the six-colour chips' format, which has four bits a pixel.
//!
//! | Ink | First plane | Second plane | Third plane | The chip's code |
//! |---|---|---|---|---|
//! | Black | 1 | 0 | 0 | 0 |
//! | White | 0 | 0 | 0 | 1 |
//! | Yellow | 1 | 1 | ignored | 2 |
//! | Red | 0 | 1 | ignored | 3 |
//! | Blue | 1 | 0 | 1 | 5 |
//! | Green | 0 | 0 | 1 | 6 |
//!
//! Every combination of bits maps to one of these six codes, so no other code is ever sent.

/// The `Pack` function of the six-colour chips.
pub(super) fn pack(planes: &[u8], skipped: usize, into: &mut [u8]) -> usize {
    let columns = planes.len() / 3;
    let from_column = |column: usize| {
        let plane = |number: usize| planes.get(number * columns + column..(number + 1) * columns);
        [0, 1, 2].map(|number| plane(number).unwrap_or_default())
    };
    let length = into.len().min((4 * columns).saturating_sub(skipped));
    let mut filled = 0;
    while let Some(room @ [_, ..]) = into.get_mut(filled..length) {
        let (column, offset) = ((skipped + filled) / 4, (skipped + filled) % 4);
        if offset == 0 && room.len() >= 4 {
            pack_columns(from_column(column), room);
            filled += room.len() / 4 * 4;
        } else {
            // A packet may begin or end within the four bytes that eight pixels make.
            let mut four = [0; 4];
            pack_columns(from_column(column), &mut four);
            for (byte, packed) in room.iter_mut().zip(four.into_iter().skip(offset)) {
                *byte = packed;
                filled += 1;
            }
        }
    }
    length
}

/// Packs one byte of each plane into four bytes, for as long as the planes and `into` last.
///
/// It is not inlined, so that the loop has a small core's few registers to itself.
#[inline(never)]
fn pack_columns([first, second, third]: [&[u8]; 3], into: &mut [u8]) {
    for (four, ((first, second), third)) in
        into.chunks_exact_mut(4).zip(first.iter().zip(second).zip(third))
    {
        let indices = spread(*first) << 4 | spread(*second) << 2 | spread(*third);
        let packed = |shift: u32| PACKED[(indices >> shift & 0x3f) as usize];
        if let [a, b, c, d] = four {
            [*a, *b, *c, *d] = [packed(24), packed(16), packed(8), packed(0)];
        }
    }
}

/// Moves each pair of bits to the bottom of a byte of its own, keeping their order.
#[inline(always)]
fn spread(bits: u8) -> u32 {
    let halves = u32::from(bits) << 12 | u32::from(bits);
    (halves << 6 | halves) & 0x0303_0303
}

/// The chip's byte for two pixels. The index is their two bits of the first plane, then of the
/// second, then of the third.
static PACKED: [u8; 64] = {
    let (mut table, mut index) = ([0; 64], 0);
    while index < table.len() {
        table[index] = code(index >> 1) << 4 | code(index);
        index += 1;
    }
    table
};

/// The code of the right-hand pixel of an index into `PACKED`.
const fn code(index: usize) -> u8 {
    match (index >> 4 & 1, index >> 2 & 1, index & 1) {
        (1, 0, 0) => 0,
        (0, 0, 0) => 1,
        (1, 1, _) => 2,
        (0, 1, _) => 3,
        (1, 0, _) => 5,
        _ => 6,
    }
}
