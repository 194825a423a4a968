//! Settings from environment variables.

use super::{Assignment, DEBUG_VARIABLE, Source, Warning, key_names};
use crate::report::nearest;

pub const FULL_PREFIX: &str = "VK_PASSLINT_RENDER_PASS_";
const SHORT_PREFIX: &str = "PASSLINT_";

/// The full name of a variable comes before its short one, and so wins.
pub fn read(warnings: &mut Vec<Warning>) -> Vec<Assignment> {
    let mut variables: Vec<_> = std::env::vars_os()
        .filter_map(|(name, value)| {
            let name = name.into_string().ok()?;
            Some((key_of(&name)?, name, value))
        })
        .collect();
    variables.sort_unstable_by_key(|(_, name, _)| (!name.starts_with(['V', 'v']), name.clone()));

    let assignments = variables.into_iter().filter_map(|(key, variable, value)| {
        let source = Source::Environment { variable };
        let Ok(value) = value.into_string() else {
            let message = format!("the value of `{key}` is not valid Unicode");
            warnings.push(Warning { message, help: "give it in UTF-8".to_owned(), source });
            return None;
        };
        (!value.is_empty()).then_some(Assignment { key, value, source })
    });
    assignments.collect()
}

fn key_of(variable: &str) -> Option<String> {
    let variable = variable.to_ascii_uppercase();
    if let Some(key) = variable.strip_prefix(FULL_PREFIX) {
        return Some(key.to_ascii_lowercase());
    }
    // Scripts have variables such as PASSLINT_VERSION: only what resembles a key is a setting.
    let key = variable.strip_prefix(SHORT_PREFIX)?.to_ascii_lowercase();
    let is_switch = variable == DEBUG_VARIABLE;
    (!is_switch && nearest(&key, key_names()).is_some()).then_some(key)
}
