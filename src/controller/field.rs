//! From values in their units to register fields.
//!
//! A field is a `u32`. A value that has no code gives one above `0xff`, which stays above it through
//! shifts and ors, and so marks the whole command as out of range.

pub(super) const INVALID: u32 = 0x100;

/// The number of `step`s from `first` to `value`, on a scale that ends at `last`.
pub(super) const fn on_scale(value: i32, first: i32, step: i32, last: i32) -> u32 {
    let inside =
        if step > 0 { first <= value && value <= last } else { last <= value && value <= first };
    if inside && (value - first) % step == 0 { ((value - first) / step) as u32 } else { INVALID }
}

/// The place of `value` among `choices`.
pub(super) const fn one_of(value: u16, choices: &[u16]) -> u32 {
    let mut index = 0;
    while index < choices.len() {
        if choices[index] == value {
            return index as u32;
        }
        index += 1;
    }
    INVALID
}

/// `value` itself, if it is no more than `max`.
pub(super) const fn up_to(value: u16, max: u16) -> u32 {
    if value <= max { value as u32 } else { INVALID }
}

/// Nothing if `holds`, else the mark of a bad value.
pub(super) const fn require(holds: bool) -> u32 {
    if holds { 0 } else { INVALID }
}

/// The high byte of a value that is no more than `max`.
pub(super) const fn high(value: u16, max: u16) -> u32 {
    (value >> 8) as u32 | require(value <= max)
}

pub(super) const fn low(value: u16) -> u32 {
    value as u32 & 0xff
}
