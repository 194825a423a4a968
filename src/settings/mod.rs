//! The settings, merged from their three sources.
