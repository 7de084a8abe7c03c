//! The manual's table of panels says what the profiles say.

use std::any::type_name;

use gooddisplay_epd::panels::*;
use gooddisplay_epd::{Frame, QuadColor, TriColor};

/// The size, inks, pixels, type, refreshes, frame bytes and chip. The boards follow them.
type Cells = [String; 7];

fn last_segment<T>() -> &'static str {
    type_name::<T>().rsplit("::").next().unwrap()
}

/// A profile gives its diagonal only at the start of its doc comment.
fn diagonal<P: Panel>() -> String {
    let file = format!("{}/{}.rs", last_segment::<P::Chip>(), P::NAME).to_lowercase();
    let path = format!("{}/src/panels/{file}", env!("CARGO_MANIFEST_DIR"));
    let source = std::fs::read_to_string(path).unwrap();
    let mut starts = source.lines().filter_map(|line| line.strip_prefix("/// ")?.split(',').next());
    starts.find(|start| start.ends_with('"')).unwrap().to_owned()
}

fn from_profile<P: Panel>(refreshes: &[&str]) -> Cells {
    let inks = match type_name::<P::Color>() {
        color if color == type_name::<QuadColor>() => "black, red, yellow",
        color if color == type_name::<TriColor>() => "black, red",
        _ => "black",
    };
    [
        diagonal::<P>(),
        inks.to_owned(),
        format!("{}x{}", P::WIDTH, P::HEIGHT),
        format!("`{}`", last_segment::<P>()),
        refreshes.join(", "),
        format!("{},{:03}", Frame::<P>::BYTES / 1000, Frame::<P>::BYTES % 1000),
        last_segment::<P::Chip>().to_uppercase(),
    ]
}

fn from_manual() -> Vec<Cells> {
    let lines = include_str!("../../docs/reference/panels.md").lines();
    let rows = lines.skip_while(|line| !line.starts_with("|---")).skip(1);
    rows.take_while(|line| line.starts_with('|'))
        .map(|row| {
            let mut cells = row.split('|').skip(1);
            std::array::from_fn(|_| cells.next().unwrap().trim().to_owned())
        })
        .collect()
}

#[test]
fn the_table_has_one_true_row_for_each_panel() {
    let mut rows = from_manual();
    macro_rules! each {
        ($panel:ident, $controllers:ident, [$($mode:ident),*]) => {
            let expected = from_profile::<$panel>(&["full", $(stringify!($mode)),*]);
            let place = rows.iter().position(|row| row[3] == expected[3]);
            assert_eq!(place.map(|place| rows.remove(place)), Some(expected));
        };
    }
    for_each_panel!(each);
    assert_eq!(rows, Vec::<Cells>::new(), "rows without a panel");
}
