//! The declaration that a board can read.

/// A link whose board can read SDA, made by its `readable` method. `docs/reference/reading.md` has the wiring.
#[derive(Debug)]
pub struct Readable<L>(pub(super) L);

impl<L> Readable<L> {
    /// Gives the plain link back.
    #[must_use]
    pub fn release(self) -> L {
        self.0
    }
}
