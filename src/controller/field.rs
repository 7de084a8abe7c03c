//! Converts values in physical units to register fields.
//!
//! A field is a `u32`. A value that the register cannot hold becomes a field above `0xff`. That
//! field stays above `0xff` through left shifts and bitwise ORs, so the whole command ends up
//! marked as out of range.

pub(super) const INVALID: u32 = 0x100;

/// The number of `step`s from `first` to `value`. It is invalid if `value` lies outside `first` to
/// `last`, or between two steps.
pub(super) const fn on_scale(value: i32, first: i32, step: i32, last: i32) -> u32 {
    let inside =
        if step > 0 { first <= value && value <= last } else { last <= value && value <= first };
    if inside && (value - first) % step == 0 { ((value - first) / step) as u32 } else { INVALID }
}

/// The index of `value` in `choices`. It is invalid if `value` is not one of them.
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

/// `value` itself. It is invalid if `value` is above `max`.
pub(super) const fn up_to(value: u16, max: u16) -> u32 {
    if value <= max { value as u32 } else { INVALID }
}

/// Zero if `holds` is true, and otherwise invalid. OR it into a field to add a condition.
pub(super) const fn require(holds: bool) -> u32 {
    if holds { 0 } else { INVALID }
}

/// The high byte of `value`. It is invalid if `value` is above `max`.
pub(super) const fn high(value: u16, max: u16) -> u32 {
    (value >> 8) as u32 | require(value <= max)
}

pub(super) const fn low(value: u16) -> u32 {
    value as u32 & 0xff
}
