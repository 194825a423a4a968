//! From what the user names to descriptions: files, folders, and profiles within a file.

use std::fmt;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::description::Description;
use super::json::Parsed;
use super::{profiles, reports};
use crate::report::TextFile;

/// The largest real ones have a quarter of a MiB.
const MOST_MEBIBYTES: u64 = 16;
const DIGEST_VERSION: u64 = 1;

#[derive(Debug)]
pub struct Refusal {
    path: PathBuf,
    problem: String,
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "cannot use {} as a device: {}", self.path.display(), self.problem)
    }
}

#[derive(Default)]
pub struct Named {
    /// No two have the same name.
    pub devices: Vec<Description>,
    pub refusals: Vec<Refusal>,
    /// The files that were read.
    pub paths: Vec<PathBuf>,
}

/// What `passlint run` has read, for the processes under it.
#[derive(Serialize, Deserialize)]
struct Digest {
    passlint_devices: u64,
    devices: Vec<Description>,
}

/// The text of a file that `read` takes, and that is far shorter than those that gave `devices`.
pub fn digest(devices: Vec<Description>) -> serde_json::Result<String> {
    serde_json::to_string(&Digest { passlint_devices: DIGEST_VERSION, devices })
}

struct Source {
    path: PathBuf,
    /// From `FILE#NAME`.
    profile: Option<String>,
    json: Value,
}

/// Each of `given` is a file, a folder of them, or `FILE#NAME`.
#[inline(never)]
pub fn read(given: &[PathBuf]) -> Named {
    let (mut named, mut sources) = (Named::default(), Vec::new());
    for (path, profile) in given.iter().map(|it| split_profile(it)) {
        let paths = files_at(&path).unwrap_or_else(|problem| {
            named.refusals.push(Refusal { path, problem });
            Vec::new()
        });
        for path in paths {
            match json_in(&path) {
                Ok(json) => sources.push(Source { path, profile: profile.clone(), json }),
                Err(problem) => named.refusals.push(Refusal { path, problem }),
            }
        }
    }
    let all: Vec<&Value> = sources.iter().map(|it| &it.json).collect();
    for source in &sources {
        let path = source.path.clone();
        match source.describe(&all) {
            Ok(devices) => devices.into_iter().for_each(|it| named.add(it, source)),
            Err(problem) => named.refusals.push(Refusal { path: path.clone(), problem }),
        }
        named.paths.push(path);
    }
    named
}

impl Named {
    /// Two reports of one model are told apart by their files.
    fn add(&mut self, mut device: Description, source: &Source) {
        let plain = device.name.clone();
        for attempt in 1.. {
            match self.devices.iter().find(|it| it.name == device.name) {
                None => return self.devices.push(device),
                Some(namesake) if *namesake == device => return,
                Some(_) if attempt == 1 => {
                    device.name = format!("{plain} ({})", source.file_name())
                }
                Some(_) => device.name = format!("{plain} ({}, {attempt})", source.file_name()),
            }
        }
    }
}

impl Source {
    fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    fn describe(&self, all: &[&Value]) -> Parsed<Vec<Description>> {
        let json = &self.json;
        if profiles::has_profiles(json) {
            let chosen = self.chosen_profiles()?.into_iter();
            return chosen.map(|name| profiles::describe(json, name, all)).collect();
        }
        match &self.profile {
            None if reports::is_report(json) => {
                Ok(vec![reports::describe(json, &self.file_name())?])
            }
            None if json["passlint_devices"] == DIGEST_VERSION => {
                Digest::deserialize(json).map(|it| it.devices).map_err(|it| it.to_string())
            }
            Some(name) if reports::is_report(json) => {
                Err(format!("it is the report of one device, so leave out #{name}"))
            }
            _ => {
                Err("it is neither Vulkan Profiles JSON, with \"profiles\" and \"capabilities\", \
                      nor a hardware report, with \"properties\" and \"formats\""
                    .to_owned())
            }
        }
    }

    fn chosen_profiles(&self) -> Parsed<Vec<&str>> {
        let names: Vec<&str> = profiles::names(&self.json).collect();
        match self.profile.as_deref() {
            _ if names.is_empty() => Err("it has no profile".to_owned()),
            None => Ok(names),
            Some(name) if names.contains(&name) => Ok(vec![name]),
            Some(name) => Err(format!("it has no profile {name}, only {}", names.join(", "))),
        }
    }
}

/// A file's own name may have a `#` in it.
fn split_profile(given: &Path) -> (PathBuf, Option<String>) {
    match given.to_str().and_then(|it| it.rsplit_once('#')).filter(|_| !given.exists()) {
        Some((path, name)) => (path.into(), Some(name.to_owned())),
        None => (given.into(), None),
    }
}

fn files_at(path: &Path) -> Parsed<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let entries = fs::read_dir(path).and_then(|it| it.map(|it| Ok(it?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|it| it.to_string())?;
    // macOS leaves a hidden `._NAME` beside each file that it copies.
    let is_hidden =
        |it: &Path| it.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
    paths.retain(|it| {
        it.extension().is_some_and(|it| it.eq_ignore_ascii_case("json")) && !is_hidden(it)
    });
    paths.sort();
    if paths.is_empty() { Err("the folder has no .json file".to_owned()) } else { Ok(paths) }
}

fn json_in(path: &Path) -> Parsed<Value> {
    let (most, mut bytes) = (MOST_MEBIBYTES << 20, Vec::new());
    let read = File::open(path).and_then(|it| it.take(most + 1).read_to_end(&mut bytes));
    if read.map_err(|it| it.to_string())? as u64 > most {
        return Err(format!("it is larger than {MOST_MEBIBYTES} MiB"));
    }
    let file = TextFile::decode(&bytes);
    serde_json::from_str(file.whole()).map_err(|cause| match cause.is_eof() {
        true if file.whole().is_empty() => "it is empty".to_owned(),
        true => format!("it is cut short at line {}", cause.line()),
        false => format!("it is not JSON: {cause}"),
    })
}
