//! Binds, dynamic state and draws.

hooks! {}
