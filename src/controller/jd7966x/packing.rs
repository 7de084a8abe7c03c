//! From a frame's two planes to the chip's one, which has two bits for each pixel.
//!
//! | Ink | First plane | Second plane | The chip's bits |
//! |---|---|---|---|
//! | Black | 1 | 0 | 00 |
//! | White | 0 | 0 | 01 |
//! | Yellow | 1 | 1 | 10 |
//! | Red | 0 | 1 | 11 |

/// The family's `Pack`.
pub(super) fn pack(first: &[u8], second: &[u8], skipped: usize, into: &mut [u8]) -> usize {
    let length = into.len().min((2 * first.len()).saturating_sub(skipped));
    let into = into.get_mut(..length).unwrap_or_default();
    // A packet may begin or end between the two bytes that eight pixels make.
    let (head, body) = into.split_at_mut_checked(skipped % 2).unwrap_or_default();
    let pair_at = |column: usize| match (first.get(column), second.get(column)) {
        (Some(first), Some(second)) => pair(*first, *second),
        _ => [0; 2],
    };
    if let [byte] = head {
        [_, *byte] = pair_at(skipped / 2);
    }
    if let (Some(byte), 1) = (body.last_mut(), (skipped + length) % 2) {
        [*byte, _] = pair_at((skipped + length) / 2);
    }
    let start = skipped.div_ceil(2);
    pack_pairs(
        first.get(start..).unwrap_or_default(),
        second.get(start..).unwrap_or_default(),
        body,
    );
    length
}

/// Out of line, where the loop has a small core's few registers to itself.
#[inline(never)]
fn pack_pairs(first: &[u8], second: &[u8], mut into: &mut [u8]) {
    for (first, second) in first.iter().zip(second) {
        let [left, right, rest @ ..] = into else { break };
        [*left, *right] = pair(*first, *second);
        into = rest;
    }
}

/// Eight pixels. The high bit of each is the second plane's, and the low bit the first's inverse.
#[inline(always)]
fn pair(first: u8, second: u8) -> [u8; 2] {
    (SPREAD[usize::from(second)] << 1 | SPREAD[usize::from(!first)]).to_be_bytes()
}

/// Each byte with a zero before each of its bits.
static SPREAD: [u16; 256] = {
    let (mut table, mut byte) = ([0; 256], 1);
    while byte < table.len() {
        table[byte] = table[byte / 2] << 2 | (byte % 2) as u16;
        byte += 1;
    }
    table
};
