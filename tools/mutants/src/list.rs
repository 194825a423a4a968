//! The mutants that cargo-mutants proposes, those inside `rules!` included.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Context, Result};
use proc_macro2::TokenTree;
use serde::Deserialize;
use syn::spanned::Spanned;

use crate::hosts::host_of;
use crate::tree::Tree;

const FOLDERS: [&str; 3] = ["src/rules", "src/history", "src/shader"];

pub struct Mutant {
    /// Its file, line and column, and what it changes.
    pub name: String,
    pub file: PathBuf,
    pub span: Range<usize>,
    pub replacement: String,
    /// The expression or function body around `span`, in whose place a switch can stand.
    pub host: Range<usize>,
}

impl Mutant {
    /// `part` of the file's `text`, as this mutant has it.
    pub fn applied_to(&self, text: &str, part: Range<usize>) -> String {
        let (before, mut after) =
            (&text[part.start..self.span.start], &text[self.span.end..part.end]);
        // The span of a deleted field leaves out its comma.
        if self.replacement.is_empty() {
            after = after.strip_prefix(',').unwrap_or(after);
        }
        format!("{before} {} {after}", self.replacement)
    }
}

#[derive(Deserialize)]
struct Listed {
    name: String,
    file: PathBuf,
    genre: String,
    replacement: String,
    span: ListedSpan,
}

#[derive(Deserialize)]
struct ListedSpan {
    start: Place,
    end: Place,
}

/// Both count from one, and the column in characters.
#[derive(Deserialize)]
struct Place {
    line: usize,
    column: usize,
}

impl Place {
    fn offset_in(&self, text: &str) -> usize {
        let start: usize = text.split_inclusive('\n').take(self.line - 1).map(str::len).sum();
        start + text[start..].chars().take(self.column - 1).map(char::len_utf8).sum::<usize>()
    }

    fn at(offset: usize, text: &str) -> Self {
        let lines = text[..offset].split('\n');
        let column = lines.clone().next_back().map_or(0, |it| it.chars().count()) + 1;
        Self { line: lines.count(), column }
    }
}

/// Turns each `rules!` into a constant of the same length, since cargo-mutants reads no macro.
fn with_rules_opened(text: &str) -> Result<String> {
    let mut opened = text.to_owned();
    for item in syn::parse_file(text)?.items {
        let syn::Item::Macro(item) = item else { continue };
        let is_rule = |it: &TokenTree| matches!(it, TokenTree::Ident(it) if it == "Rule");
        let first = item.mac.tokens.clone().into_iter().find(is_rule);
        let Some(first) = first.filter(|_| item.mac.path.is_ident("rules")) else { continue };
        let (whole, first) = (item.span().byte_range(), first.span().byte_range().start);
        let head = format!("{:1$}", "const _:()=[", first - whole.start);
        opened.replace_range(whole.start..first, &head);
        opened.replace_range(whole.end - 2..whole.end, "];");
    }
    Ok(opened)
}

pub fn all(tree: &Tree) -> Result<Vec<Mutant>> {
    let mut opened = BTreeMap::new();
    for (file, text) in tree.sources().filter(|(it, _)| FOLDERS.iter().any(|f| it.starts_with(f))) {
        let text = with_rules_opened(text).with_context(|| file.display().to_string())?;
        tree.write(file, &text)?;
        opened.insert(file, (syn::parse_file(&text)?, text));
    }
    let mut cargo = tree.cargo(&["mutants", "--list", "--json"]);
    FOLDERS.iter().for_each(|it| _ = cargo.arg("--file").arg(format!("{it}/**")));
    let listed: Vec<Listed> = serde_json::from_slice(&cargo.output()?.stdout)
        .context("cargo-mutants gave no list; try `cargo install --locked cargo-mutants`")?;

    let mutant = |it: Listed| {
        let (syntax, text) = &opened[it.file.as_path()];
        let span = it.span.start.offset_in(text)..it.span.end.offset_in(text);
        let Place { line, column } = Place::at(span.start, tree.source(&it.file));
        let change = it.name.split_once(": ").map_or(&*it.name, |(_, change)| change);
        let host = if it.genre == "FnValue" { None } else { host_of(&span, syntax) };
        Mutant {
            name: format!("{}:{line}:{column}: {change}", it.file.display()),
            host: host.unwrap_or(span.clone()),
            file: it.file,
            span,
            replacement: it.replacement,
        }
    };
    Ok(listed.into_iter().map(mutant).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_opened_rule_stays_where_it_was() {
        let text = "rules!(\n  Set,\n  &Pass,\n  Rule { check: |é| é < 2 },\n);\nfn after() {}";
        let opened = with_rules_opened(text).unwrap();
        assert!(matches!(syn::parse_file(&opened).unwrap().items[0], syn::Item::Const(_)));
        let offset = text.find('<').unwrap();
        assert_eq!((opened.find('<'), opened.len()), (Some(offset), text.len()));
        let place = Place::at(offset, text);
        assert_eq!((place.line, place.column, place.offset_in(text)), (4, 23, offset));
    }
}
