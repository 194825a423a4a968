//! Custom resolves, and Android's external formats.

hooks! {}
