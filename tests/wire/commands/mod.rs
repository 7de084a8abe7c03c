//! Checks every named command against the bytes in its datasheet, and checks that values just
//! outside each range are refused.

mod color_chips;
mod ssd16xx;
mod tables;
mod uc81xx;

use gooddisplay_epd::Refusal;
use gooddisplay_epd::controller::{
    Chip, Command, Jd7966x, OtpAcknowledgement, Spectra6, Ssd1677, Ssd1680, Ssd1681, Ssd1683,
    Uc8179, Uc8253,
};

const FOR_GOOD: OtpAcknowledgement =
    OtpAcknowledgement::i_accept_that_this_is_permanent_and_can_ruin_the_panel();

/// Parses hexadecimal bytes. `ab*3` stands for `ab ab ab`.
fn hex(text: &str) -> Vec<u8> {
    let bytes = |word: &str| {
        let (byte, times) = word.split_once('*').unwrap_or((word, "1"));
        vec![u8::from_str_radix(byte, 16).unwrap(); times.parse().unwrap()]
    };
    text.split(' ').flat_map(bytes).collect()
}

#[track_caller]
fn assert_bytes<C: Chip>(cases: &[(Command<'_, C>, &str)]) {
    for (command, expected) in cases {
        assert_eq!([&[command.opcode()], command.parameters()].concat(), hex(expected));
        assert_eq!(command.check(), Ok(()), "{expected}");
    }
}

/// Also checks that only the commands without parameters wait for BUSY, as the datasheet says of
/// these commands.
#[track_caller]
fn assert_bytes_and_waits<C: Chip>(cases: &[(Command<'_, C>, &str)]) {
    assert_bytes(cases);
    for (command, expected) in cases {
        let waits = command.then_wait() == *command;
        assert_eq!(waits, command.parameters().is_empty(), "{expected}");
    }
}

#[track_caller]
fn assert_refused<C: Chip>(commands: &[Command<'_, C>]) {
    for (index, command) in commands.iter().enumerate() {
        assert_eq!(
            command.check(),
            Err(Refusal::OutOfRange { opcode: command.opcode() }),
            "case {index}"
        );
    }
}

#[test]
fn raw_refuses_just_the_opcodes_that_program_the_otp() {
    fn refused<C: Chip>() -> Vec<u8> {
        (0..=0xff).filter(|&opcode| Command::<C>::raw(opcode, &[]).check().is_err()).collect()
    }
    for opcodes in [refused::<Ssd1680>(), refused::<Ssd1681>(), refused::<Ssd1677>()] {
        assert_eq!(opcodes, hex("08 2a 30 36 39"));
    }
    assert_eq!(refused::<Ssd1683>(), hex("08 16 17 2a 30 36 39"));
    assert_eq!([refused::<Uc8179>(), refused::<Uc8253>()], [hex("a0 a1"), hex("a0 a1")]);
    assert_eq!(refused::<Jd7966x>(), hex("90 91 a0 a1"));
    assert_eq!(refused::<Spectra6>(), hex("90 91 a0 a1"));
}

#[test]
fn the_docs_have_a_row_for_each_row_of_each_datasheet() {
    let tables = [
        (
            "jd79686",
            "00 01 02 03 04 05 06 07 10 11 12 13 14 15 16 20 21 22 23 24 25 26 30 40 41 42 43 50 51 60 61 62 70 71 80 81 82 A0 A1 A2 E5 E6 E7 E8 E9 EB EC ED EE EF F0 F1 F2 F3",
        ),
        (
            "uc8151",
            "00 01 02 03 04 05 06 07 10 11 12 13 20 21 22 23 24 30 40 41 42 43 50 51 60 61 70 71 80 81 82 90 91 92 A0 A1 A2 E3",
        ),
        (
            "uc8175",
            "00 01 02 03 04 05 06 07 10 11 12 13 17 23 24 2A 30 40 41 44 50 51 60 61 65 70 71 72 80 81 82 90 91 92 A0 A1 A2 E0 E3 E4 E5",
        ),
        (
            "ssd1619a",
            "01 03 04 0C 10 11 12 14 15 18 1A 1B 20 21 22 24 26 27 2B 2C 2D 2E 2F 32 36 38 39 3A 3B 3C 41 44 45 4E 4F 74 7E",
        ),
    ];
    for (chip, opcodes) in tables {
        let section = include_str!("../../../docs/reference/commands.md")
            .split("\n## ")
            .find(|section| section.starts_with(&format!("`{chip}`")))
            .unwrap();
        assert_eq!(
            opcodes.split(' ').find(|opcode| !section.contains(&format!("\n| {opcode}h |"))),
            None,
            "{chip}"
        );
    }
}
