//! Finds a panel by the name on the command line. The Raspberry Pi example shares this file.

/// A panel, and the program's jobs for it.
pub struct Choice<J> {
    pub name: &'static str,
    pub plain: J,
    /// `None` on a panel without a grey refresh.
    pub grey: Option<J>,
}

pub fn choose<J: Copy>(choices: &[Choice<J>], name: &str, grey: bool) -> Result<J, String> {
    let Some(choice) = choices.iter().find(|choice| choice.name.eq_ignore_ascii_case(name)) else {
        return Err(format!("unknown panel `{name}`\n{}", usage(choices)));
    };
    if !grey {
        return Ok(choice.plain);
    }
    choice.grey.ok_or_else(|| {
        format!(
            "{} cannot show shades of grey: leave out --grey to get a pattern of dots\n{}",
            choice.name,
            grey_usage(choices)
        )
    })
}

pub fn usage<J>(choices: &[Choice<J>]) -> String {
    format!("PANEL is one of:\n{}\n{}", names(choices.iter()), grey_usage(choices))
}

fn grey_usage<J>(choices: &[Choice<J>]) -> String {
    format!("--grey works on:\n{}", names(choices.iter().filter(|choice| choice.grey.is_some())))
}

fn names<'a, J: 'a>(choices: impl Iterator<Item = &'a Choice<J>>) -> String {
    let mut names: Vec<String> = choices.map(|choice| choice.name.to_lowercase()).collect();
    names.sort();
    let lines: Vec<String> = names.chunks(6).map(|line| format!("  {}", line.join(" "))).collect();
    lines.join("\n")
}
