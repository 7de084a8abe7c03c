//! Checks on the manual that its doctests cannot make.

mod files;
mod links;
mod snippets;
