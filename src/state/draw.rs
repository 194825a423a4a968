//! What a draw depends on: the bound pipeline or shaders, and dynamic state.

/// The part that binds and draws reach without the recording's lock.
#[derive(Default)]
pub struct Bound {}

impl Bound {
    /// Something that draws are checked against has changed.
    #[inline]
    pub fn invalidate(&self) {}

    /// The recording starts afresh, or a secondary has left the state undefined.
    pub fn reset(&self) {}
}

#[derive(Default)]
pub struct DrawState {}

impl DrawState {
    /// The recording starts afresh, or a secondary has left the state undefined.
    pub fn reset(&mut self) {}
}
