//! The two manifests by which the Vulkan loader finds the layer, made from those in `json/`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::files;

/// The implicit manifest's switches.
pub const ENABLE_VARIABLE: &str = "PASSLINT";
pub const DISABLE_VARIABLE: &str = "PASSLINT_DISABLE";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ManifestKind {
    /// Names the layer and its library.
    Explicit,
    /// Turns the explicit layer on when `PASSLINT=1`.
    Implicit,
}

impl ManifestKind {
    pub const BOTH: [Self; 2] = [Self::Explicit, Self::Implicit];

    pub fn file_name(self) -> &'static str {
        match self {
            Self::Explicit => "VkLayer_passlint.json",
            Self::Implicit => "VkLayer_passlint_implicit.json",
        }
    }

    pub fn folder_under(self, data: &Path) -> PathBuf {
        data.join("vulkan").join(match self {
            Self::Explicit => "explicit_layer.d",
            Self::Implicit => "implicit_layer.d",
        })
    }

    pub fn path_under(self, data: &Path) -> PathBuf {
        self.folder_under(data).join(self.file_name())
    }

    /// Writes this manifest in its place under `data`, and returns its path.
    pub fn write(self, data: &Path, library: &Path) -> Result<PathBuf> {
        let text = match self {
            Self::Explicit => explicit_text(library)?,
            Self::Implicit => include_str!("../../../json/VkLayer_passlint_implicit.json").into(),
        };
        let path = self.path_under(data);
        files::replace(&path, text.as_bytes())?;
        Ok(path)
    }
}

fn explicit_text(library: &Path) -> Result<String> {
    let library = library.to_str().with_context(|| {
        format!("a manifest cannot name {}, because that path is not UTF-8", library.display())
    })?;
    let template = include_str!("../../../json/VkLayer_passlint.json");
    Ok(template.replace("\"./libpasslint.so\"", &Value::from(library).to_string()))
}

/// The library that the explicit manifest at `path` names.
pub fn library_named_by(path: &Path) -> Result<PathBuf> {
    let manifest: Value = serde_json::from_slice(&fs::read(path)?)?;
    let library = manifest["layer"]["library_path"].as_str().context("it has no library_path")?;
    Ok(path.parent().unwrap_or(path).join(library))
}
