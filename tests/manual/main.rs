//! Checks on the manual that its doctests cannot make.

mod files;
#[cfg(feature = "cli")]
mod icon;
mod links;
mod snippets;
