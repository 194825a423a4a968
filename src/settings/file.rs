//! Finding and reading `vk_layer_settings.txt`, which all layers share.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::{Assignment, Source, Warning, key_names, values};
use crate::platform;
use crate::report::{TextFile, nearest};

const FILE_NAME: &str = "vk_layer_settings.txt";
const PATH_VARIABLE: &str = "VK_LAYER_SETTINGS_PATH";
const PREFIX: &str = "passlint_render_pass";
const MAX_BYTES: u64 = 1 << 20;

/// The one file that applies, in the order in which Khronos' layers look.
pub fn find(warnings: &mut Vec<Warning>) -> Option<PathBuf> {
    let file_at = |path: PathBuf| {
        Some(if path.is_dir() { path.join(FILE_NAME) } else { path }).filter(|it| it.is_file())
    };
    if let Some(path) = platform::user_settings_paths().into_iter().find_map(file_at) {
        return Some(path);
    }
    if let Some(named) = env::var_os(PATH_VARIABLE).filter(|it| !it.is_empty()).map(PathBuf::from) {
        if !named.exists() {
            warnings.push(Warning {
                message: format!("{} does not exist", named.display()),
                help: format!("name a settings file, or the folder that holds {FILE_NAME}"),
                source: Source::Environment { variable: PATH_VARIABLE.to_owned() },
            });
        } else if let Some(path) = file_at(named) {
            return Some(path);
        }
    }
    file_at(FILE_NAME.into())
}

/// Our lines of the file. Of several for one key, the last comes first, and so wins.
#[inline(never)]
pub fn read(path: &Path, warnings: &mut Vec<Warning>) -> Vec<Assignment> {
    let source = |line| Source::File { path: path.to_owned(), line };
    let text = match read_bounded(path) {
        Ok(bytes) => TextFile::decode(&bytes),
        Err(error) => {
            warnings.push(Warning {
                message: format!("the settings file was not read: {error}"),
                help: "make it a readable text file of at most 1 MiB".to_owned(),
                source: source(None),
            });
            return Vec::new();
        }
    };
    let mut assignments = Vec::new();
    for (number, line) in text.lines() {
        let source = source(Some(number));
        match parse_line(&text, without_comment(line)) {
            Ok(Some((key, value))) => assignments.push(Assignment { key, value, source }),
            Ok(None) => {}
            Err((message, help)) => warnings.push(Warning { message, help, source }),
        }
    }
    assignments.reverse();
    assignments
}

fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    Ok(bytes)
}

/// A comment starts at a `#` that is outside quotes and not in the middle of a word.
fn without_comment(line: &str) -> &str {
    let (mut quoted, mut previous) = (false, ' ');
    for (index, character) in line.char_indices() {
        let starts_word = previous.is_whitespace() || previous == '=';
        if character == '#' && !quoted && starts_word {
            return line.split_at(index).0;
        }
        // The apostrophe in a path such as /home/o'neil opens nothing, and closes nothing.
        if values::QUOTES.contains(&character) {
            let word_goes_on = line[index..].chars().nth(1).is_some_and(char::is_alphanumeric);
            quoted = if quoted { word_goes_on } else { starts_word };
        }
        previous = character;
    }
    line
}

/// The key and value; `None` for another layer's line; or a message and its help.
fn parse_line(text: &TextFile, line: &str) -> Result<Option<(String, String)>, (String, String)> {
    let (name, value) = line.split_once('=').map_or((line, None), |(n, v)| (n, Some(v)));
    let name = values::word(name);
    let (layer, key) = name.split_once('.').unwrap_or(("", &name));
    let (layer, key) = (layer.trim().trim_start_matches("vk_layer_"), key.trim());
    if layer != PREFIX {
        let is_misspelled = layer.starts_with("passlint") || nearest(layer, [PREFIX]).is_some();
        let is_missing = layer.is_empty() && key_names().any(|it| it == key);
        if !is_misspelled && !is_missing {
            return Ok(None);
        }
        let message = format!("`{name}` does not start with `{PREFIX}.`");
        return Err((message, format!("did you mean `{PREFIX}.{key}`?")));
    }
    match value {
        None => {
            let message = format!("`{}` has no `=`", line.trim());
            Err((message, format!("write `{PREFIX}.key = value`")))
        }
        Some(value) if text.is_damaged(value) => {
            let message = format!("the value of `{key}` is not valid Unicode");
            Err((message, "save the file as UTF-8".to_owned()))
        }
        Some(value) => Ok(Some((key.to_owned(), value.to_owned()))),
    }
}
