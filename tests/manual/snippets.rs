//! The manual's Rust snippets are compiled, and a reader sees all of each one.

use std::fs;

use crate::files::files;

/// The lines inside a page's Rust code blocks.
fn rust_lines(page: &str) -> impl Iterator<Item = &str> {
    let blocks = page.split("```rust").skip(1);
    blocks.filter_map(|rest| rest.split("```").next()).flat_map(str::lines)
}

#[test]
fn every_page_with_rust_is_a_doctest() {
    let crate_root = include_str!("../../src/lib.rs");
    let mut pages = files("docs".as_ref(), "md");
    pages.retain(|page| rust_lines(&fs::read_to_string(page).unwrap()).next().is_some());
    assert!(!pages.is_empty());
    pages.retain(|page| {
        !crate_root.contains(&format!("/{}\",", page.file_name().unwrap().to_string_lossy()))
    });
    assert!(pages.is_empty(), "add these to the list in src/lib.rs: {pages:?}");
}

/// Rustdoc hides a line that starts with `#`, but a Markdown viewer shows it.
#[test]
fn no_snippet_has_a_hidden_line() {
    let is_hidden = |line: &str| line.split_whitespace().next() == Some("#");
    let mut pages = files("docs".as_ref(), "md");
    pages.retain(|page| rust_lines(&fs::read_to_string(page).unwrap()).any(is_hidden));
    assert!(pages.is_empty(), "these have hidden lines: {pages:?}");
}
