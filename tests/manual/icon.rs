//! The label recipe's icon is what the recipe's own command makes.

use std::fs;
use std::path::Path;
use std::process::Command;

const RECIPES: &str = include_str!("../../docs/guide/recipes.md");

#[test]
fn the_icon_and_the_code_that_loads_it_come_from_epd_bitmap() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual-icon");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("leaf.png"), include_bytes!("../../docs/guide/leaf.png")).unwrap();
    fs::write(folder.join("leaf.bin"), []).unwrap();

    let command = RECIPES.lines().find(|line| line.starts_with("epd bitmap ")).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_epd"))
        .args(command.split_whitespace().skip(1))
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    assert_eq!(
        fs::read(folder.join("leaf.bin")).unwrap(),
        include_bytes!("../../docs/guide/leaf.bin")
    );

    // The recipe has its own name for the variable, and uses `?` in place of `unwrap`.
    let printed = String::from_utf8(output.stdout).unwrap();
    let (_, expression) = printed.trim_end().split_once(" = ").unwrap();
    let line = format!("let leaf = {}", expression.replace(".unwrap()", "?"));
    assert!(RECIPES.contains(&line), "the recipe lacks: {line}");
}
