//! Breaks text into lines, with no buffer.

/// Splits `text` into lines of at most `columns` characters. Lines break at spaces, or inside a word
/// that is longer than a line.
pub fn lines(text: &str, columns: usize) -> impl Iterator<Item = &str> + Clone {
    text.lines().flat_map(move |paragraph| {
        let mut rest = Some(paragraph);
        std::iter::from_fn(move || {
            let (line, after) = first_line(rest?, columns);
            rest = Some(after).filter(|after| !after.is_empty());
            Some(line)
        })
    })
}

fn first_line(text: &str, columns: usize) -> (&str, &str) {
    let Some((end, next)) = text.char_indices().nth(columns) else { return (text, "") };
    let end = if next == ' ' { end } else { text[..end].rfind(' ').unwrap_or(end) };
    (text[..end].trim_end(), text[end..].trim_start())
}

#[test]
fn lines_break_at_spaces_and_inside_words_that_are_too_long() {
    let wrapped: Vec<_> = lines("ebb and flow  of\n\nhydrography é\r\nmarée haute", 7).collect();
    assert_eq!(wrapped, ["ebb and", "flow", "of", "", "hydrogr", "aphy é", "marée", "haute"]);
}
