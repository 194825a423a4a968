//! `vkCmdClearAttachments`.

hooks! {}
