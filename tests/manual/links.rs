//! Every relative link leads to a file that exists, and to a heading that the file has.

use std::fs;
use std::path::Path;

use crate::files::{ROOT, files};

/// The lines of a Markdown page that are outside its code blocks.
fn prose(page: &str) -> impl Iterator<Item = &str> {
    let mut is_code = false;
    page.lines().filter(move |line| {
        is_code ^= line.trim_start().starts_with("```");
        !is_code
    })
}

/// The targets of a page's links and images, other than web addresses.
fn links(page: &str) -> Vec<&str> {
    let mut targets = Vec::new();
    for line in prose(page) {
        for (open, close) in [("](", ')'), ("src=\"", '"')] {
            targets.extend(line.split(open).skip(1).filter_map(|rest| rest.split(close).next()));
        }
    }
    targets.retain(|target| !target.contains("://"));
    targets
}

/// The anchors that GitHub gives to a page's headings.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let mut words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.retain(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_'));
        words
    };
    prose(page).filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// Whether `link`, written in the file `from`, leads somewhere.
fn resolves(from: &Path, link: &str) -> bool {
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if path.is_empty() { from.to_owned() } else { from.parent().unwrap().join(path) };
    if anchor.is_empty() {
        return target.exists();
    }
    fs::read_to_string(target).is_ok_and(|page| anchors(&page).iter().any(|found| found == anchor))
}

/// Every path that starts with `docs/` in a source file.
fn manual_paths(source: &str) -> impl Iterator<Item = &str> {
    let ends_path = |letter: char| !letter.is_alphanumeric() && !"/-_.#".contains(letter);
    source
        .match_indices("docs/")
        .filter_map(move |(start, _)| source[start..].split(ends_path).next())
        .map(|path| path.trim_end_matches('.'))
}

#[test]
fn every_link_in_the_manual_resolves() {
    let mut pages = ["README.md", "CHANGELOG.md"].map(|name| Path::new(ROOT).join(name)).to_vec();
    pages.extend(["docs", "examples"].iter().flat_map(|folder| files(folder.as_ref(), "md")));
    let mut broken = Vec::new();
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let dead_links = links(&text).into_iter().filter(|link| !resolves(&page, link));
        broken.extend(dead_links.map(|link| format!("{}: {link}", page.display())));
    }
    assert!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
}

#[test]
fn every_page_that_the_source_names_exists() {
    let readme = Path::new(ROOT).join("README.md");
    let mut broken = Vec::new();
    for file in files("src".as_ref(), "rs") {
        let source = fs::read_to_string(&file).unwrap();
        let dead_paths = manual_paths(&source).filter(|path| !resolves(&readme, path));
        broken.extend(dead_paths.map(|path| format!("{}: {path}", file.display())));
    }
    assert!(broken.is_empty(), "missing pages:\n{}", broken.join("\n"));
}

#[test]
fn links_and_anchors_are_found_outside_code_blocks() {
    let page = "# No RES# wire\n[a](a.md#b), [c](https://c.org), <img src=\"d.png\">\n\
                ```sh\n# [e](e.md)\n```\n## 1. The 10.85\" `panels`\n";
    assert_eq!(links(page), ["a.md#b", "d.png"]);
    assert_eq!(anchors(page), ["no-res-wire", "1-the-1085-panels"]);
    let paths: Vec<_> = manual_paths("/// `docs/a.md#b` and docs/c/d.md.").collect();
    assert_eq!(paths, ["docs/a.md#b", "docs/c/d.md"]);
}

#[test]
fn a_missing_file_or_heading_does_not_resolve() {
    let readme = Path::new(ROOT).join("README.md");
    assert!(resolves(&readme, "#manual"));
    assert!(!resolves(&readme, "#no-such-heading"));
    assert!(!resolves(&readme, "docs/no-such-page.md"));
}
