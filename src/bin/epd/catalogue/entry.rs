//! One panel's facts, taken from its type and from its row in the table.

use std::fmt;

use gooddisplay_epd::sim::Model;
use gooddisplay_epd::{Panel, panels};

use super::inks::{HasInks, Inks};
use super::table::for_each_panel;

/// A panel.
#[derive(Debug)]
pub struct Entry {
    /// The model, such as `GDEY029T94`.
    pub name: &'static str,
    /// The type in `gooddisplay_epd::panels`, such as `Gdey029t94`.
    pub type_name: &'static str,
    pub width: u32,
    pub height: u32,
    /// The diagonal, written as the maker writes it.
    pub inches: &'static str,
    pub inks: Inks,
    pub controllers: usize,
    pub busy_idles_high: bool,
    /// Each refresh, with its usual time in seconds: one figure, the two ends of a range, or none.
    refreshes: &'static [(Refresh, &'static [f64])],
}

/// A kind of refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refresh {
    Full,
    Quick,
    Fast,
    Grey,
}

impl fmt::Display for Refresh {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Full => "full",
            Self::Quick => "quick",
            Self::Fast => "fast",
            Self::Grey => "grey",
        })
    }
}

impl Entry {
    /// The simulator's model of this panel.
    pub fn model(&self) -> Model {
        Model::named(self.name).expect("the simulator has a model of every panel")
    }

    pub fn refreshes(&self) -> impl Iterator<Item = Refresh> {
        self.refreshes.iter().map(|&(refresh, _)| refresh)
    }

    pub fn has(&self, refresh: Refresh) -> bool {
        self.refreshes().any(|own| own == refresh)
    }

    /// How long a refresh usually takes, such as "1.5 s" or "2 to 4 s", if that is known.
    pub fn usual_time_text(&self, refresh: Refresh) -> Option<String> {
        let (_, seconds) = self.refreshes.iter().find(|(own, _)| *own == refresh)?;
        let ends: Vec<String> = seconds.iter().map(f64::to_string).collect();
        (!ends.is_empty()).then(|| format!("{} s", ends.join(" to ")))
    }
}

/// The value that a word in the table stands for.
#[rustfmt::skip]
macro_rules! word {
    (one) => { 1 };
    (two) => { 2 };
    (low) => { false };
    (high) => { true };
    (full) => { Refresh::Full };
    (quick) => { Refresh::Quick };
    (fast) => { Refresh::Fast };
    (grey) => { Refresh::Grey };
}

macro_rules! entries {
    ($(
        $panel:ident, $controllers:ident, $inches:literal, $busy:ident,
        [$($refresh:ident $($seconds:literal)to*),+];
    )*) => {
        &[$(Entry {
            name: panels::$panel::NAME,
            type_name: stringify!($panel),
            width: panels::$panel::WIDTH as u32,
            height: panels::$panel::HEIGHT as u32,
            inches: $inches,
            inks: <panels::$panel as Panel>::Color::INKS,
            controllers: word!($controllers),
            busy_idles_high: word!($busy),
            refreshes: &[$((word!($refresh), &[$($seconds as f64),*])),+],
        }),*]
    };
}

/// Every panel, from the smallest to the largest.
pub static PANELS: &[Entry] = for_each_panel!(entries, with_facts);
