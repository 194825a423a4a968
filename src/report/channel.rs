//! How the processes under `passlint run` tell the command what they found.
//!
//! The command makes a private folder and names it in [`VARIABLE`]. It holds:
//!
//! | File | Content |
//! |---|---|
//! | `records.jsonl` | The records of all processes, each appended with one write |
//! | `intact` | Empty; removed by a process that cannot write, which takes no room on a full disk |
//! | `counts/NAME.page` | Counters that an instance has mapped |
//! | `counts/NAME.slots` | For each counter in that page, the record that it adds to |
//! | `record-passes` | Empty; there if a report wants each distinct pass and frame |
//!
//! Nothing is buffered, so a process may die at any moment.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

use super::counters::{self, DEVICES, DRAWS, LOST, PASSES_BEGUN, PASSES_CREATED, Page};
use super::json::json_line;
use super::pass::Begins;
use super::reader::parse_line;
use super::{PassCounts, Record, WorkCounts};

/// The environment variable that holds the folder's absolute path.
pub const VARIABLE: &str = "PASSLINT_CHANNEL";

const COUNTS_FOLDER: &str = "counts";
const RECORDS: &str = "records.jsonl";
const INTACT: &str = "intact";
const PAGE_EXTENSION: &str = "page";
const RECORD_PASSES: &str = "record-passes";
/// Enough for the record that has the most numbers.
const SLOTS_PER_COUNTER: usize = 3;

#[derive(Serialize, Deserialize)]
struct SlotOwner {
    slot: usize,
    record: Record,
}

/// The layer's end, where each instance has its own. A failure here is known at the other end.
pub struct Sender {
    folder: PathBuf,
    passes: Arc<Page>,
    /// The page that counters are taken from, and its path.
    newest: Mutex<(Arc<Page>, PathBuf)>,
}

/// Counts the repeats of one finding, the begins of one pass, or like frames.
#[derive(Clone)]
pub struct Counter {
    page: Arc<Page>,
    slot: usize,
}

impl Counter {
    pub fn add(&self, count: u64) {
        self.page.add(self.slot, count);
    }

    /// Undoes the adding of `count`.
    pub fn take_back(&self, count: u64) {
        self.page.add(self.slot, count.wrapping_neg());
    }

    pub fn add_begins(&self, Begins { count, bytes_loaded, bytes_stored }: Begins) {
        for (slot, amount) in (self.slot..).zip([count, bytes_loaded, bytes_stored]) {
            self.page.add(slot, amount);
        }
    }
}

impl Sender {
    #[inline(never)]
    pub fn open(folder: &Path) -> io::Result<Sender> {
        let (page, path) = new_page(folder).inspect_err(|_| mark_loss(folder))?;
        Ok(Sender { folder: folder.into(), passes: page.clone(), newest: Mutex::new((page, path)) })
    }

    pub fn send(&self, record: &Record) -> io::Result<()> {
        append(&self.folder.join(RECORDS), &record.json_line()).inspect_err(|_| self.mark_loss())
    }

    /// In two ways, since a process that has given up its rights can still count.
    fn mark_loss(&self) {
        self.passes.add(LOST, 1);
        mark_loss(&self.folder);
    }

    pub fn count_work(&self, work: WorkCounts) {
        self.passes.add(DEVICES, work.devices);
        self.passes.add(DRAWS, work.draws);
    }

    pub fn count(&self, passes: PassCounts) {
        self.passes.add(PASSES_CREATED, passes.created);
        self.passes.add(PASSES_BEGUN, passes.begun);
    }

    pub fn wants_passes(&self) -> bool {
        self.folder.join(RECORD_PASSES).exists()
    }

    /// The command gets `record` in the end, with the numbers that have been counted.
    pub fn counter(&self, record: Record) -> io::Result<Counter> {
        self.claim_counter(record).inspect_err(|_| self.mark_loss())
    }

    fn claim_counter(&self, record: Record) -> io::Result<Counter> {
        let mut newest = self.newest.lock();
        let slot = loop {
            match newest.0.claim(SLOTS_PER_COUNTER) {
                Some(slot) => break slot,
                None => *newest = new_page(&self.folder)?,
            }
        };
        append(&newest.1.with_extension("slots"), &json_line(&SlotOwner { slot, record }))?;
        Ok(Counter { page: newest.0.clone(), slot })
    }
}

fn mark_loss(folder: &Path) {
    // Either it is gone already, or there is no way left to tell.
    let _ = fs::remove_file(folder.join(INTACT));
}

/// The file is opened anew each time: programs fork, and close descriptors that are not theirs.
fn append(path: &Path, line: &str) -> io::Result<()> {
    // The first line feed ends whatever a killed process left unfinished.
    let mut file = File::options().append(true).create(true).open(path)?;
    file.write_all(format!("\n{line}").as_bytes())
}

fn new_page(folder: &Path) -> io::Result<(Arc<Page>, PathBuf)> {
    static SERIAL: AtomicU64 = AtomicU64::new(0);
    loop {
        let name =
            format!("{}-{}.{PAGE_EXTENSION}", std::process::id(), SERIAL.fetch_add(1, Relaxed));
        let path = folder.join(COUNTS_FOLDER).join(name);
        match Page::create(&path) {
            // An earlier process had the same id.
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            page => return Ok((Arc::new(page?), path)),
        }
    }
}

/// The command's end.
pub struct Receiver {
    folder: PathBuf,
    /// How many bytes of each file have been handed out.
    consumed: BTreeMap<PathBuf, u64>,
    problems: Vec<String>,
}

impl Receiver {
    /// Makes `folder`, in a place that the caller keeps private and removes afterwards.
    pub fn new(folder: &Path) -> io::Result<Receiver> {
        let folder = std::path::absolute(folder)?;
        fs::create_dir_all(folder.join(COUNTS_FOLDER))?;
        fs::write(folder.join(INTACT), "")?;
        Ok(Receiver { folder, consumed: BTreeMap::new(), problems: Vec::new() })
    }

    /// Has the layer describe each distinct pass, and send all its advice.
    pub fn ask_for_passes(&self) -> io::Result<()> {
        fs::write(self.folder.join(RECORD_PASSES), "")
    }

    /// The variable to set for the program, and its value.
    pub fn environment(&self) -> (&'static str, &Path) {
        (VARIABLE, &self.folder)
    }

    /// The records that were completed since the last call, in order within each process.
    pub fn poll(&mut self) -> Vec<Record> {
        let mut records = Vec::new();
        for path in self.files(self.folder.clone(), "jsonl") {
            if let Err(error) = self.read_new_lines(&path, &mut records) {
                self.note(&path, error);
            }
        }
        records
    }

    /// Call once, when the program has ended: the last records, then what was counted.
    pub fn finish(&mut self) -> Vec<Record> {
        let mut records = self.poll();
        for (path, consumed) in self.consumed.clone() {
            if fs::metadata(&path).is_ok_and(|file| file.len() > consumed) {
                self.note(&path, "the last record is cut short");
            }
        }
        let mut totals = Totals::default();
        for path in self.files(self.folder.join(COUNTS_FOLDER), PAGE_EXTENSION) {
            if let Err(error) = read_page(&path, &mut totals, &mut records) {
                self.note(&path, error);
            }
        }
        if totals.has_loss || !self.folder.join(INTACT).exists() {
            let folder = self.folder.clone();
            self.note(&folder, "a process could not write here; is the disk full?");
        }
        records.extend([Record::Passes(totals.passes), Record::Work(totals.work)]);
        records
    }

    /// What could not be read so far. If there is anything, findings may be missing.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    fn note(&mut self, path: &Path, problem: impl std::fmt::Display) {
        /// One is enough to fail the run.
        const MOST_PROBLEMS: usize = 16;
        let problem = format!("{}: {problem}", path.display());
        if self.problems.len() < MOST_PROBLEMS && !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
    }

    fn files(&mut self, folder: PathBuf, extension: &str) -> Vec<PathBuf> {
        let listing = fs::read_dir(&folder).inspect_err(|error| self.note(&folder, error));
        let paths = listing.into_iter().flatten().flatten().map(|entry| entry.path());
        let mut paths: Vec<_> =
            paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect();
        paths.sort_unstable();
        paths
    }

    fn read_new_lines(&mut self, path: &Path, records: &mut Vec<Record>) -> io::Result<()> {
        let start = self.consumed.get(path).copied().unwrap_or(0);
        // Stopping at today's length keeps a flooding process from holding up the caller.
        let unread = fs::metadata(path)?.len().saturating_sub(start);
        if unread == 0 {
            return Ok(());
        }
        let mut file = File::open(path)?;
        file.seek(SeekFrom::Start(start))?;
        let lines = complete_lines(io::Read::take(file, unread))?;
        let length: usize = lines.iter().map(Vec::len).sum();
        self.consumed.insert(path.to_owned(), start + length as u64);
        for line in lines.iter().map(|line| line.trim_ascii()).filter(|line| !line.is_empty()) {
            match parse_line(&String::from_utf8_lossy(line)) {
                Ok(record) => records.push(record),
                Err(problem) => self.note(path, problem),
            }
        }
        Ok(())
    }
}

/// The lines that have their line feed, with it.
fn complete_lines(file: impl io::Read) -> io::Result<Vec<Vec<u8>>> {
    let mut file = BufReader::new(file);
    let mut lines = Vec::new();
    loop {
        let mut line = Vec::new();
        file.read_until(b'\n', &mut line)?;
        if !line.ends_with(b"\n") {
            return Ok(lines);
        }
        lines.push(line);
    }
}

#[derive(Default)]
struct Totals {
    passes: PassCounts,
    work: WorkCounts,
    has_loss: bool,
}

fn read_page(path: &Path, totals: &mut Totals, records: &mut Vec<Record>) -> io::Result<()> {
    let counts = counters::read(path)?;
    let count = |slot: usize| counts.get(slot).copied().unwrap_or(0);
    totals.passes += PassCounts { created: count(PASSES_CREATED), begun: count(PASSES_BEGUN) };
    totals.work += WorkCounts { devices: count(DEVICES), draws: count(DRAWS) };
    totals.has_loss |= count(LOST) > 0;

    let owners = match File::open(path.with_extension("slots")) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
        file => complete_lines(file?)?,
    };
    for line in owners.iter().filter(|line| !line.trim_ascii().is_empty()) {
        let SlotOwner { slot, mut record } = serde_json::from_slice(line)?;
        let [count, bytes_loaded, bytes_stored] =
            [0, 1, 2].map(|at| count(slot.saturating_add(at)));
        match &mut record {
            Record::Repeats { count: place, .. }
            | Record::Advice { count: place, .. }
            | Record::Frames { count: place, .. } => *place = count,
            Record::Begins { begins, .. } => *begins = Begins { count, bytes_loaded, bytes_stored },
            Record::Poison { count: place, .. } => *place = count,
            _ => {}
        }
        records.extend((count > 0).then_some(record));
    }
    Ok(())
}
