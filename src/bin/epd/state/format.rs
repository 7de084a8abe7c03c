//! The bytes of a state file, which `docs/reference/formats.md#the-state-file` describes.
//!
//! Every later version of `epd` must read version 1.

/// It starts with a byte that no text file does.
const MAGIC: &[u8; 8] = b"\x89EPDSTAT";
const VERSION: u8 = 1;

const IN_DOUBT: u8 = 1;
const GREY: u8 = 2;
const SIMULATED: u8 = 4;

/// What a panel shows, and how it got there.
#[derive(Clone, Debug)]
pub struct State {
    pub panel: String,
    pub frame: Vec<u8>,
    pub care: [u8; 12],
    /// A refresh to `frame` began, and was not seen to end.
    pub in_doubt: bool,
    pub is_grey: bool,
    /// The picture went to the simulator, so no real panel shows it.
    pub is_simulated: bool,
}

/// Whether these bytes are a state file, or what is left of one. An empty file counts.
pub fn is_state_file(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC) || MAGIC.starts_with(bytes)
}

impl State {
    pub fn to_bytes(&self) -> Vec<u8> {
        let flag = |is_set: bool, bit: u8| if is_set { bit } else { 0 };
        let flags = flag(self.in_doubt, IN_DOUBT)
            | flag(self.is_grey, GREY)
            | flag(self.is_simulated, SIMULATED);
        let name = self.panel.as_bytes();
        let mut bytes =
            [&MAGIC[..], &[VERSION, flags], &self.care, &[name.len() as u8], name, &self.frame]
                .concat();
        bytes.extend(hash(&bytes).to_le_bytes());
        bytes
    }

    /// Returns `None` for a file that is damaged, or of a later version.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (content, &stored_hash) = bytes.split_last_chunk()?;
        let (&[version, flags], rest) = content.strip_prefix(MAGIC)?.split_first_chunk()?;
        if version != VERSION || hash(content) != u32::from_le_bytes(stored_hash) {
            return None;
        }
        let (&care, rest) = rest.split_first_chunk()?;
        let (&name_length, rest) = rest.split_first()?;
        let (name, frame) = rest.split_at_checked(name_length.into())?;
        Some(Self {
            panel: String::from_utf8(name.to_vec()).ok()?,
            frame: frame.to_vec(),
            care,
            in_doubt: flags & IN_DOUBT != 0,
            is_grey: flags & GREY != 0,
            is_simulated: flags & SIMULATED != 0,
        })
    }
}

fn hash(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
