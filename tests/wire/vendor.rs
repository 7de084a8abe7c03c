//! The expected commands of each refresh. `..` stands for a plane's bytes. A command goes to every
//! controller unless it starts with `cs1` or `cs2`.

pub const GDEM1085Z51: &str = "4d 55, a6 38, b4 5d, b6 80, b7 00, f7 02, cs2 ae a0, e0 01,
    00 8f 4d, 06 57 24 28 32 08 48, 61 02 a8 01 e0, 62 00 00 00 00, 60 31, 50 77, e8 01, 04, wait,
    cs1 10 .., cs1 13 .., cs2 10 .., cs2 13 .., 12, wait, 02, wait, 07 a5";

pub const GDEM1085T51: &str = "4d 55, a6 38, b4 5d, b6 80, b7 00, f7 02, cs2 ae a0, e0 01,
    00 9f 0d, 06 57 24 28 32 08 48, 61 02 a8 01 e0, 62 00 00 00 00, 60 31, 50 97, e8 01, 04, wait,
    cs1 10 .., cs1 13 .., cs2 10 .., cs2 13 .., 12, wait, 02, wait, 07 a5";

pub const GDEM1085T51_FAST: &str = "4d 55, a6 38, b4 5d, b6 80, b7 00, f7 02, cs2 ae a0, e0 01,
    00 9f 0d, 06 57 24 28 32 08 48, 61 02 a8 01 e0, 62 00 00 00 00, 82 12, 60 31, 50 97, 50 97,
    e0 03, e5 64, 04, wait, cs1 10 .., cs1 13 .., cs2 10 .., cs2 13 .., 12, wait, 02, wait, 07 a5";

/// This leaves out the 71h that the vendor's code sends before each wait.
pub const GDEW026Z39: &str = "06 17 17 17, 04, wait, 00 0f 0d, 61 98 01 28, 50 77,
    10 .., 13 .., 12, wait, 50 f7, 02, wait, 07 a5";

/// This leaves out the 71h that the vendor's code sends before each wait.
pub const GDEW0102I4F: &str =
    "00 5f, 2a 00 00, 04, wait, 10 .., 13 .., 12, wait, 50 f7, 02, wait, 07 a5";

pub const GDEW0102I4F_FAST: &str = "d2 3f, 00 6f, 01 03 00 26 26, 06 3f, 2a 00 00, 30 13, 50 f2,
    60 22, 82 12, e3 33,
    23 600101000001 800f00000001 000000000000 000000000000 000000000000 000000000000 000000000000,
    24 900101000001 400f00000001 000000000000 000000000000 000000000000 000000000000 000000000000,
    04, wait, 10 .., 13 .., 12, wait, 50 f7, 02, wait, 07 a5";

/// This has the datasheet's 0Ch, 3Ah and 3Bh, and the rows of each plane count up from (0, 0).
pub const GDEH042Z96: &str = "12, wait, 74 54, 7e 3b, 2b 04 63, 0c 8e 8c 85 3f, 01 2b 01 00,
    3a 2c, 3b 0a, 11 03, 44 00 31, 45 00 00 2b 01, 3c 01, 18 80, 22 b1, 20, wait,
    4e 00, 4f 00 00, 24 .., 4e 00, 4f 00 00, 26 .., 22 c7, 20, wait, 10 01";

pub struct Step {
    /// The command's bytes, or `None` for a wait.
    pub bytes: Option<Vec<u8>>,
    pub takes_plane: bool,
    only: Option<&'static str>,
}

impl Step {
    pub fn reaches(&self, select: &str) -> bool {
        self.only.is_none_or(|only| only == select)
    }
}

pub fn steps(script: &str) -> impl Iterator<Item = Step> {
    script.split(',').map(str::trim).map(|text| {
        let only = ["cs1", "cs2"].into_iter().find(|select| text.starts_with(select));
        let digits: String =
            text[only.map_or(0, str::len)..].chars().filter(char::is_ascii_alphanumeric).collect();
        let bytes = (0..digits.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap());
        Step {
            bytes: (text != "wait").then(|| bytes.collect()),
            takes_plane: text.ends_with(".."),
            only,
        }
    })
}
