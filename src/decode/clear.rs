//! `vkCmdClearAttachments`.
