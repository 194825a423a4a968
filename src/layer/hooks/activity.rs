//! Queries, transform feedback, video coding, per-tile execution, and commands that belong outside a pass.

hooks! {}
