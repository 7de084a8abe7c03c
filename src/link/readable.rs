//! The wrapper that marks a link as able to read.

/// A link on a board that is wired to read from SDA. A link's `readable` method creates it.
/// `docs/reference/reading.md` shows the wiring.
#[derive(Debug)]
pub struct Readable<L>(pub(super) L);

impl<L> Readable<L> {
    /// Returns the wrapped link.
    #[must_use]
    pub fn release(self) -> L {
        self.0
    }
}
