//! Next-subpass and end commands.
